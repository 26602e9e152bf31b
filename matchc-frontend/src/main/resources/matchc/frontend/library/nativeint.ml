(* Integers of the size of a machine word, which here is always 64 bits. *)

type t = nativeint

external neg : nativeint -> nativeint = "%int.neg"
external add : nativeint -> nativeint -> nativeint = "%int.add"
external sub : nativeint -> nativeint -> nativeint = "%int.sub"
external mul : nativeint -> nativeint -> nativeint = "%int.mul"
external div : nativeint -> nativeint -> nativeint = "%int.div"
external rem : nativeint -> nativeint -> nativeint = "%int.mod"
external logand : nativeint -> nativeint -> nativeint = "%int.and"
external logor : nativeint -> nativeint -> nativeint = "%int.or"
external logxor : nativeint -> nativeint -> nativeint = "%int.xor"
external shift_left : nativeint -> int -> nativeint = "%int.lsl"
external shift_right : nativeint -> int -> nativeint = "%int.asr"
external shift_right_logical : nativeint -> int -> nativeint = "%int.lsr"
external of_int : int -> nativeint = "%identity"
external to_int : nativeint -> int = "%identity"
external of_float : float -> nativeint = "%int.of.float"
external to_float : nativeint -> float = "%float.of.int"
external compare : t -> t -> int = "%poly.compare"
external equal : t -> t -> bool = "%poly.eq"
external to_string : t -> string = "lib/Numbers.stringOfInt(J)Ljava/lang/String;" [@@pure] [@@total]
external __divide_unsigned : t -> t -> t = "lib/SizedIntegers.divideUnsigned(JJ)J" [@@pure]
external of_int32 : int32 -> t = "%identity"
external __to_int32 : t -> int32 = "%identity"

let size = 64
let unsigned_div a b = __divide_unsigned a b
(*exact let to_int n = to_int n + 0 *)
let unsigned_to_int n = if n >= 0n && n <= of_int max_int then Some (to_int n) else None
let to_int32 n = __to_int32 (shift_right (shift_left n 32) 32)

let zero = 0n
let one = 1n
let minus_one = -1n
let max_int = 9223372036854775807n
let min_int = -9223372036854775808n
let succ n = add n 1n
let pred n = sub n 1n
let abs n = if n < 0n then neg n else n
let lognot n = logxor n (-1n)
let min (a : t) b = if a <= b then a else b
let max (a : t) b = if a >= b then a else b
let unsigned_compare a b = compare (logxor a min_int) (logxor b min_int)
let unsigned_rem a b = sub a (mul (unsigned_div a b) b)
let of_string s = of_int (__sized_of_string s 64 "Nativeint.of_string")
let of_string_opt s = try Some (of_string s) with Failure _ -> None
