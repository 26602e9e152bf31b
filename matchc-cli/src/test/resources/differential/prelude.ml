(* What stands before the random matches: their types, a digest of each type, their guards and their driver. *)

type color = Red | Green | Blue | Black | White
type tree = Leaf | One of tree | Two of tree * int * tree | Stop | Tag of { key : char; sub : tree }
type entry = { count : int; mutable color : color; tree : tree }
type plain = [ `Dark | `Light | `Tint of int ]
type shade = [ plain | `Mix of shade * color | `Clear ]
type 'a move = [> `Dark | `Tint of char | `Up ] as 'a

type _ term =
  | Zero : int term
  | Yes : bool term
  | Lit : 'a -> 'a term
  | Less : int term * int term -> bool term
  | If : bool term * 'a term -> 'a term

type number = int term
type truth = bool term
type event = ..
type event += Quit | Key of char | Then of event * event

exception Plain
exception Code of int

let mix a b = ((a * 31) + b + 1) mod 997
let of_int n = abs (n mod 997)
let of_char c = Char.code c
let[@inline never] of_string s = String.fold_left (fun sum c -> mix sum (of_char c)) 0 s
let[@inline never] of_float x = of_string (string_of_float x)
let of_bool b = if b then 1 else 0
let of_unit () = 0
let[@inline never] of_color = function Red -> 1 | Green -> 2 | Blue -> 3 | Black -> 4 | White -> 5

let rec of_tree = function
  | Leaf -> 1
  | Stop -> 2
  | One t -> mix 3 (of_tree t)
  | Two (l, n, r) -> mix (mix (of_tree l) (of_int n)) (of_tree r)
  | Tag { key; sub } -> mix (of_char key) (of_tree sub)

let[@inline never] of_entry e = mix (mix (of_int e.count) (of_color e.color)) (of_tree e.tree)
let of_int32 n = of_int (Int32.to_int n)
let of_int64 n = of_int (Int64.to_int (Int64.rem n 997L))
let[@inline never] of_move = function `Dark -> 1 | `Tint c -> of_char c | _ -> 2

let rec of_shade : shade -> int = function
  | `Tint n -> of_int n
  | `Mix (s, c) -> mix (of_shade s) (of_color c)
  | `Dark -> 1
  | `Light | `Clear -> 2

let rec of_term : type a. (a -> int) -> a term -> int = fun f -> function
  | Zero | Yes -> 1
  | Lit x -> f x
  | Less (a, b) -> mix (of_term of_int a) (of_term of_int b)
  | If (c, t) -> mix (of_term of_bool c) (of_term f t)

let of_number t = of_term of_int t
let of_truth t = of_term of_bool t
let rec of_event = function Key c -> of_char c | Then (a, b) -> mix (of_event a) (of_event b) | _ -> 1
let[@inline never] of_exn = function Plain -> 1 | Code n -> mix 2 (of_int n) | Failure s -> of_string s | _ -> 3
let[@inline never] of_list f l = List.fold_left (fun sum x -> mix sum (f x)) 0 l
let of_option f o = of_list f (Option.to_list o)
let of_array f a = of_list f (Array.to_list a)
let of_ref f r = f !r
let of_lazy_t f l = f (Lazy.force l)
let[@inline never] of_2 f g (a, b) = mix (f a) (g b)
let[@inline never] of_3 f g h (a, b, c) = mix (of_2 f g (a, b)) (h c)
let[@inline never] of_4 f g h i (a, b, c, d) = mix (of_3 f g h (a, b, c)) (i d)

let delay x = Lazy.from_fun (fun () -> x)
let odd digest = digest land 1 = 1

(* A guard that shows itself, and whose answer depends on how many guards have run. *)
let guards_run = ref 0

let[@inline never] noisy clause digest =
  incr guards_run;
  Printf.printf "guard%d:%d " clause digest;
  (digest + !guards_run) mod 3 = 0

(* Not inlined, so that each match stays a function of its own, with its own budget for splitting. *)
let[@inline never] run f values =
  guards_run := 0;
  let outcome v =
    match f v with
    | n -> string_of_int n
    | exception Match_failure (_, _, column) -> "fail" ^ string_of_int column
    | exception e -> "raise" ^ string_of_int (of_exn e)
  in
  List.iter (fun v -> print_string (outcome v ^ ";")) values;
  print_newline ();;
