(* Characters. *)

type t = char

external code : char -> int = "%int.of.char"
external unsafe_chr : int -> char = "%char.of.int"
external escaped : char -> string = "lib/Escapes.character(C)Ljava/lang/String;" [@@pure] [@@total]
external equal : char -> char -> bool = "%poly.eq"

let chr n = if n < 0 || n > 255 then invalid_arg "Char.chr" else unsafe_chr n
let compare a b = code a - code b
let lowercase_ascii c = if c >= 'A' && c <= 'Z' then unsafe_chr (code c + 32) else c
let uppercase_ascii c = if c >= 'a' && c <= 'z' then unsafe_chr (code c - 32) else c
let lowercase c = lowercase_ascii c
let uppercase c = uppercase_ascii c
