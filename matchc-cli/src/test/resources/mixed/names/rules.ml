(* Each name means what it would if matchc knew less about Java. *)
type words = [%java "java.lang.String[]"]

external split : string -> words = "demo.Main.split"
external of_words : words -> string = "demo.Main.kind"
external of_array : string array -> string = "demo.Main.kind"
external of_list : int list -> string = "demo.Main.kind"
external of_function : (int -> int) -> string = "demo.Main.kind"
external spelled : string array -> string = "demo.Main.kind(Object[])"

let overloads () =
  String.concat " " [ of_words (split "a"); of_array [| "a" |]; of_list [ 1 ]; of_function succ; spelled [| "a" |] ]

module Own = struct type t = Method of int | Constructor end
open Own

module Reflect = struct type executable = [%java "java.lang.reflect.Executable"] end
open Reflect

let own = function Method n -> n | Constructor -> 0
let java : executable -> string = function Method _ -> "method" | Constructor _ -> "constructor"
let map f list = List.map f list
