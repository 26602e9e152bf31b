(* Polymorphic variants, extensible variants and sized integers. *)
type primary = [ `Red | `Green | `Blue ]
type colour = [ primary | `Grey of int | `Mix of colour * colour ]
let primary : primary -> string = function `Red -> "red" | `Green -> "green" | `Blue -> "blue"
let rec name : colour -> string = function
  | #primary as p -> primary p
  | `Grey 0 -> "black"
  | `Grey n -> "grey" ^ string_of_int n
  | `Mix (`Red, `Green) | `Mix (`Green, `Red) -> "yellow"
  | `Mix (a, b) -> name a ^ "+" ^ name b
let all : primary list = [ `Red; `Green; `Blue ]
let () = List.iter (fun c -> print_endline (name c)) (`Mix (`Grey 0, `Mix (`Green, `Red)) :: `Grey 3 :: (all :> colour list))

(* Tags are ordered and hashed by their names, whatever type they are in. *)
let () =
  print_endline (String.concat " " (List.map name (List.sort compare [ `Grey 2; `Red; `Mix (`Red, `Red); `Blue; `Grey 1; `Green ])));
  Printf.printf "%b %b %b %b\n" (`Red < `Blue) (`Zebra < `Aardvark) (`Grey 1 = `Grey 1) (`Red == `Red);
  Printf.printf "%d %d %d\n" (Hashtbl.hash `Red) (Hashtbl.hash `Aardvark) (Hashtbl.hash (`Mix (`Red, `Grey 1)))

(* One tag with arguments of several types, and with none. *)
let wrap x = `Box x
let () =
  (match wrap 1.5 with `Box f -> print_float f);
  (match wrap "s" with `Box s -> print_string s);
  (match `Box with `Box -> print_endline " empty" | _ -> ())

let eval self = function `Int n -> n | `Add (a, b) -> self a + self b
let rec eval_more = function `Neg e -> -eval_more e | (`Int _ | `Add _) as e -> eval eval_more e
let () = Printf.printf "%d\n" (eval_more (`Add (`Neg (`Int 2), `Int 10)))

type 'a event = ..
type 'a event += Key of char | Data of 'a
module Mouse = struct type 'a event += Click of { x : int; y : int } | Press = Key end
let describe = function
  | Key c -> String.make 1 c
  | Data s -> s
  | Mouse.Click { x; y } -> string_of_int (x * y)
  | _ -> "other"
type 'a event += Tick
let () = List.iter (fun e -> print_endline (describe e)) [ Mouse.Press 'k'; Data "d"; Mouse.Click { x = 2; y = 3 }; Tick ]

let size = function 0l, _ -> "zero" | -1l, 1L -> "minus" | 0x7fffffffl, _ | _, 0x7fffffffffffffffL -> "most" | _ -> "other"
let () = List.iter (fun p -> print_endline (size p)) [ (0l, 0L); (0xffffffffl, 1L); (1l, 9223372036854775807L); (2l, 2L) ]
let () = print_endline (match 5n with 4n -> "four" | 5n -> "five" | _ -> "many")

type 'p pair = 'a * 'b constraint 'p = 'a * 'b
external code : char -> int = "%identity"
external plus : int -> int -> int = "%addint"
external first : 'a * 'b -> 'a = "%field0"
let () = let p : (char * int) pair = ('a', 1) in Printf.printf "%d\n" (plus (code (first p)) (snd p))
