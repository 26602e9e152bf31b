(* Integers of 32 bits. Each is held in 64, with its sign extended. *)

type t = int32

external neg : int32 -> int32 = "%int.neg"
external add : int32 -> int32 -> int32 = "%int.add"
external sub : int32 -> int32 -> int32 = "%int.sub"
external mul : int32 -> int32 -> int32 = "%int.mul"
external div : int32 -> int32 -> int32 = "%int.div"
external rem : int32 -> int32 -> int32 = "%int.mod"
external logand : int32 -> int32 -> int32 = "%int.and"
external logor : int32 -> int32 -> int32 = "%int.or"
external logxor : int32 -> int32 -> int32 = "%int.xor"
external shift_left : int32 -> int -> int32 = "%int.lsl"
external shift_right : int32 -> int -> int32 = "%int.asr"
external shift_right_logical : int32 -> int -> int32 = "%int.lsr"
external of_int : int -> int32 = "%identity"
external to_int : int32 -> int = "%identity"
external of_float : float -> int32 = "%int.of.float"
external to_float : int32 -> float = "%float.of.int"
external compare : t -> t -> int = "%poly.compare"
external equal : t -> t -> bool = "%poly.eq"
external to_string : t -> string = "lib/Numbers.stringOfInt(J)Ljava/lang/String;" [@@pure] [@@total]
external __divide_unsigned : t -> t -> t = "lib/SizedIntegers.divideUnsigned(JJ)J" [@@pure]
external bits_of_float : float -> t = "lib/SizedIntegers.bitsOfFloat(D)J" [@@pure] [@@total]
external float_of_bits : t -> float = "lib/SizedIntegers.floatOfBits(J)D" [@@pure] [@@total]

let __wrap n = shift_right (shift_left n 32) 32
let __unsigned n = shift_right_logical (shift_left n 32) 32
let neg n = __wrap (neg n)
let add a b = __wrap (add a b)
let sub a b = __wrap (sub a b)
let mul a b = __wrap (mul a b)
let div a b = __wrap (div a b)
let shift_left n count = __wrap (shift_left n count)
let shift_right_logical n count = __wrap (shift_right_logical (__unsigned n) count)
let of_int n = __wrap (of_int n)
let of_float x = __wrap (of_float x)
let unsigned_div a b = __wrap (__divide_unsigned (__unsigned a) (__unsigned b))
let unsigned_to_int n = Some (to_int (__unsigned n))

let zero = 0l
let one = 1l
let minus_one = -1l
let max_int = 2147483647l
let min_int = -2147483648l
let succ n = add n 1l
let pred n = sub n 1l
let abs n = if n < 0l then neg n else n
let lognot n = logxor n (-1l)
let min (a : t) b = if a <= b then a else b
let max (a : t) b = if a >= b then a else b
let unsigned_compare a b = compare (logxor a min_int) (logxor b min_int)
let unsigned_rem a b = sub a (mul (unsigned_div a b) b)
let of_string s = of_int (__sized_of_string s 32 "Int32.of_string")
let of_string_opt s = try Some (of_string s) with Failure _ -> None
