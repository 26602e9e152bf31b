let map f list = List.map f list
let count (test : string -> bool) list = List.length (List.filter test list)
let longest (size : string -> int) list = List.fold_left (fun most s -> max most (size s)) 0 list
let twice f (x : int) = f (f x)
let fold f start list = List.fold_left f start list
let total (f : int -> int -> int) = f 1 2
let later (make : unit -> 'a) (use : 'a -> unit) (finish : unit -> unit) = use (make ()); finish ()
let three (f : int -> char -> float -> string) = f 1 'b' 0.5
let accented (f : string -> string) = f "é" = "é€"

type 'a stream = [%java "java.util.stream.Stream"]
type rule = [%java "demo.Main.Rule"]
type ('a, 'b) jfunction = [%java "java.util.function.Function"]

external stream : 'a Java.jlist -> 'a stream = "java.util.List.stream"
external filter : 'a stream -> ('a -> bool) -> 'a stream = "java.util.stream.Stream.filter"
external map_stream : 'a stream -> ('a -> 'b) -> 'b stream = "java.util.stream.Stream.map"
external sorted : 'a stream -> ('a -> 'a -> int) -> 'a stream = "java.util.stream.Stream.sorted"
external reduce : 'a stream -> ('a -> 'a -> 'a) -> 'a option = "java.util.stream.Stream.reduce"
external to_list : 'a stream -> 'a list = "java.util.stream.Stream.toList"
external run : (unit -> unit) -> unit = "demo.Main.run"
external narrow : (int -> int) -> int = "demo.Main.narrow"
external nested : (int list -> int option) -> int = "demo.Main.nested"
external wide : (int -> int -> int -> int -> int -> float -> string) -> string = "demo.Main.wide"
external negate : unit -> int -> int = "demo.Main.negate"
external numbers : unit -> int Java.jlist = "demo.Main.numbers"
external replace_all : 'a Java.jlist -> ('a -> 'a) -> unit = "java.util.List.replaceAll"
external apply : ('a, 'b) jfunction -> 'a -> 'b = "java.util.function.Function.apply"

let passes () =
  let words = stream [ "ccc"; "é"; "dd"; "" ] in
  let kept = sorted (filter words (( <> ) "")) compare in
  assert (to_list (map_stream kept (fun s -> s ^ "€")) = [ "ccc€"; "dd€"; "é€" ]);
  assert (reduce (stream (numbers ())) ( + ) = Some 3);
  let ran = ref false in
  run (fun () -> ran := true);
  assert (!ran && narrow succ = 2 && nested (fun l -> List.nth_opt l 1) = 2 && negate () 4 = -4);
  assert ((try narrow (fun _ -> 1 lsl 40) with Invalid_argument _ -> 0) = 0);
  assert ((try narrow (fun _ -> raise Exit) with Exit -> 0) = 0);
  assert (apply (fun s -> s ^ s) "é" = "éé" && apply int_of_string "4" = 4);
  wide (fun a b c d e x -> string_of_float (float (a + b + c + d + e) +. x))

let doubled () = let list = numbers () in replace_all list (fun n -> 2 * n); list
let rule = Rule ((fun s -> s <> ""), String.length)

type 'a predicate = [%java "java.util.function.Predicate"]

let condition (Rule (applies, _)) : Java.obj predicate = applies
