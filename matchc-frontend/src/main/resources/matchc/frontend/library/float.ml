(* Floats of 64 bits. *)

type t = float
type nonrec fpclass = fpclass = FP_normal | FP_subnormal | FP_zero | FP_infinite | FP_nan

external neg : float -> float = "%float.neg"
external add : float -> float -> float = "%float.add"
external sub : float -> float -> float = "%float.sub"
external mul : float -> float -> float = "%float.mul"
external div : float -> float -> float = "%float.div"
external of_int : int -> float = "%float.of.int"
external to_int : float -> int = "%int.of.float" [@@wraps]
external compare : float -> float -> int = "%poly.compare"
external fma : float -> float -> float -> float = "lib/Floats.fma(DDD)D" [@@pure] [@@total]
external cbrt : float -> float = "lib/Floats.cbrt(D)D" [@@pure] [@@total]
external exp2 : float -> float = "lib/Floats.exp2(D)D" [@@pure] [@@total]
external log2 : float -> float = "lib/Floats.log2(D)D" [@@pure] [@@total]
external erf : float -> float = "lib/Floats.erf(D)D" [@@pure] [@@total]
external erfc : float -> float = "lib/Floats.erfc(D)D" [@@pure] [@@total]
external round : float -> float = "lib/Floats.round(D)D" [@@pure] [@@total]
external next_after : float -> float -> float = "lib/Floats.nextAfter(DD)D" [@@pure] [@@total]
external min : float -> float -> float = "lib/Floats.min(DD)D" [@@pure] [@@total]
external max : float -> float -> float = "lib/Floats.max(DD)D" [@@pure] [@@total]
external hash : float -> int = "lib/Hashing.hash(Ljava/lang/Object;)J" [@@reads] [@@total]

let zero = 0.0
let one = 1.0
let minus_one = -1.0
let pi = 3.141592653589793
let infinity = infinity
let neg_infinity = neg_infinity
let nan = nan
let max_float = max_float
let min_float = min_float
let epsilon = epsilon_float
let equal x y = compare x y = 0
let is_nan (x : float) = x <> x
let is_finite x = abs_float x <= max_float
let is_infinite x = abs_float x > max_float
let is_integer x = is_finite x && __trunc x = x
let sign_bit x = copysign 1.0 x < 0.0
let succ x = next_after x infinity
let pred x = next_after x neg_infinity
let min_max x y = (min x y, max x y)
let min_num x y = if is_nan x then y else if is_nan y then x else min x y
let max_num x y = if is_nan x then y else if is_nan y then x else max x y
let min_max_num x y = (min_num x y, max_num x y)

(* Other names for functions of Stdlib *)

let of_string s = float_of_string s
let of_string_opt s = float_of_string_opt s
let to_string x = string_of_float x
let abs x = abs_float x
let trunc x = __trunc x
let rem x y = mod_float x y
let pow x y = x ** y
let copy_sign x y = copysign x y
let atan2 y x = atan2 y x
let hypot x y = hypot x y
let ldexp x n = ldexp x n
let classify_float x = classify_float x
let frexp x = frexp x
let modf x = modf x
let sqrt x = sqrt x
let exp x = exp x
let log x = log x
let log10 x = log10 x
let expm1 x = expm1 x
let log1p x = log1p x
let cos x = cos x
let sin x = sin x
let tan x = tan x
let acos x = acos x
let asin x = asin x
let atan x = atan x
let cosh x = cosh x
let sinh x = sinh x
let tanh x = tanh x
let acosh x = acosh x
let asinh x = asinh x
let atanh x = atanh x
let ceil x = ceil x
let floor x = floor x

module Array = FloatArray
module ArrayLabels = FloatArrayLabels
