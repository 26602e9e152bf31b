(* Integers of 64 bits. *)

type t = int64

external neg : int64 -> int64 = "%int.neg"
external add : int64 -> int64 -> int64 = "%int.add"
external sub : int64 -> int64 -> int64 = "%int.sub"
external mul : int64 -> int64 -> int64 = "%int.mul"
external div : int64 -> int64 -> int64 = "%int.div"
external rem : int64 -> int64 -> int64 = "%int.mod"
external logand : int64 -> int64 -> int64 = "%int.and"
external logor : int64 -> int64 -> int64 = "%int.or"
external logxor : int64 -> int64 -> int64 = "%int.xor"
external shift_left : int64 -> int -> int64 = "%int.lsl"
external shift_right : int64 -> int -> int64 = "%int.asr"
external shift_right_logical : int64 -> int -> int64 = "%int.lsr"
external of_int : int -> int64 = "%identity"
external to_int : int64 -> int = "%identity"
external of_float : float -> int64 = "%int.of.float"
external to_float : int64 -> float = "%float.of.int"
external compare : t -> t -> int = "%poly.compare"
external equal : t -> t -> bool = "%poly.eq"
external to_string : t -> string = "lib/Numbers.stringOfInt(J)Ljava/lang/String;" [@@pure] [@@total]
external __divide_unsigned : t -> t -> t = "lib/SizedIntegers.divideUnsigned(JJ)J" [@@pure]
external of_int32 : int32 -> t = "%identity"
external __to_int32 : t -> int32 = "%identity"
external of_nativeint : nativeint -> t = "%identity"
external to_nativeint : t -> nativeint = "%identity"
external bits_of_float : float -> t = "lib/SizedIntegers.bitsOfDouble(D)J" [@@pure] [@@total]
external float_of_bits : t -> float = "lib/Floats.ofBits(J)D" [@@pure] [@@total]

let unsigned_div a b = __divide_unsigned a b
(*exact let to_int n = to_int n + 0 *)
let unsigned_to_int n = if n >= 0L && n <= of_int max_int then Some (to_int n) else None
let to_int32 n = __to_int32 (shift_right (shift_left n 32) 32)

let zero = 0L
let one = 1L
let minus_one = -1L
let max_int = 9223372036854775807L
let min_int = -9223372036854775808L
let succ n = add n 1L
let pred n = sub n 1L
let abs n = if n < 0L then neg n else n
let lognot n = logxor n (-1L)
let min (a : t) b = if a <= b then a else b
let max (a : t) b = if a >= b then a else b
let unsigned_compare a b = compare (logxor a min_int) (logxor b min_int)
let unsigned_rem a b = sub a (mul (unsigned_div a b) b)
let of_string s = of_int (__sized_of_string s 64 "Int64.of_string")
let of_string_opt s = try Some (of_string s) with Failure _ -> None
