(* Integers. *)

type t = int

external neg : int -> int = "%int.neg" [@@wraps]
external add : int -> int -> int = "%int.add" [@@wraps]
external sub : int -> int -> int = "%int.sub" [@@wraps]
external mul : int -> int -> int = "%int.mul" [@@wraps]
external div : int -> int -> int = "%int.div" [@@wraps]
external rem : int -> int -> int = "%int.mod"
external logand : int -> int -> int = "%int.and"
external logor : int -> int -> int = "%int.or"
external logxor : int -> int -> int = "%int.xor"
external shift_left : int -> int -> int = "%int.lsl" [@@wraps]
external shift_right : int -> int -> int = "%int.asr"
external shift_right_logical : int -> int -> int = "%int.lsr" [@@wraps]
external equal : int -> int -> bool = "%poly.eq"
external compare : int -> int -> int = "%poly.compare"
external to_float : int -> float = "%float.of.int"
external of_float : float -> int = "%int.of.float" [@@wraps]

let zero = 0
let one = 1
let minus_one = -1
let max_int = max_int
let min_int = min_int
let succ n = succ n
let pred n = pred n
let abs n = abs n
let lognot n = lnot n
let min (a : int) b = if a <= b then a else b
let max (a : int) b = if a >= b then a else b
let to_string n = string_of_int n
