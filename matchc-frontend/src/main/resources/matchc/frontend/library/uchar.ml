(* Unicode scalar values, which are ints at run time. *)

type t

external to_int : t -> int = "%identity"
external unsafe_of_int : int -> t = "%identity"
external __convert : string -> int -> int -> char -> int -> string
  = "lib/Conversions.ofInt(Ljava/lang/String;JJCJ)Ljava/lang/String;" [@@pure] [@@total]

let __hex digits n = __convert "" 0 digits 'X' n
let min = unsafe_of_int 0
let max = unsafe_of_int 0x10FFFF
let bom = unsafe_of_int 0xFEFF
let rep = unsafe_of_int 0xFFFD
let is_valid n = (n >= 0 && n < 0xD800) || (n >= 0xE000 && n <= 0x10FFFF)

let of_int n =
  if is_valid n then unsafe_of_int n else invalid_arg (__hex 0 n ^ " is not an Unicode scalar value")

let succ u =
  match to_int u with
  | 0xD7FF -> unsafe_of_int 0xE000
  | 0x10FFFF -> invalid_arg "U+10FFFF has no successor"
  | n -> unsafe_of_int (n + 1)

let pred u =
  match to_int u with
  | 0xE000 -> unsafe_of_int 0xD7FF
  | 0 -> invalid_arg "U+0000 has no predecessor"
  | n -> unsafe_of_int (n - 1)

let is_char u = to_int u < 256
let unsafe_to_char u = __char (to_int u)
let of_char c = unsafe_of_int (int_of_char c)

let to_char u =
  if is_char u then __char (to_int u) else invalid_arg ("U+" ^ __hex 4 (to_int u) ^ " is not a latin1 character")

let equal a b = to_int a = to_int b
let compare a b = compare (to_int a) (to_int b)
let hash u = to_int u
