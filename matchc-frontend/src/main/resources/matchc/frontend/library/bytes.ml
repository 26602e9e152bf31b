(* Mutable strings. *)

type t = bytes

external length : bytes -> int = "lib/Chars.length([C)J" [@@pure] [@@total]
external get : bytes -> int -> char = "lib/Chars.get([CJ)C" [@@reads]
external set : bytes -> int -> char -> unit = "lib/Chars.set([CJC)V" [@@io]
external unsafe_get : bytes -> int -> char = "lib/Chars.get([CJ)C" [@@reads]
external unsafe_set : bytes -> int -> char -> unit = "lib/Chars.set([CJC)V" [@@io]
external create : int -> bytes = "lib/Chars.create(J)[C" [@@io]
external of_string : string -> bytes = "lib/Chars.ofText(Ljava/lang/String;)[C" [@@io]
external to_string : bytes -> string = "lib/Chars.toText([C)Ljava/lang/String;" [@@reads] [@@total]
external unsafe_of_string : string -> bytes = "lib/Chars.ofText(Ljava/lang/String;)[C" [@@io]
external unsafe_to_string : bytes -> string = "lib/Chars.toText([C)Ljava/lang/String;" [@@reads] [@@total]
external sub : bytes -> int -> int -> bytes = "lib/Chars.sub([CJJ)[C" [@@io]
external fill : bytes -> int -> int -> char -> unit = "lib/Chars.fill([CJJC)V" [@@io]
external blit : bytes -> int -> bytes -> int -> int -> unit = "lib/Chars.blit([CJ[CJJ)V" [@@io]
external blit_string : string -> int -> bytes -> int -> int -> unit
  = "lib/Chars.blitText(Ljava/lang/String;J[CJJ)V" [@@io]
external compare : bytes -> bytes -> int = "lib/Chars.compare([C[C)J" [@@reads] [@@total]

let empty = create 0
let equal left right = compare left right = 0
let copy b = sub b 0 (length b)
let sub_string b start n = to_string (sub b start n)
let make n c = let made = create n in fill made 0 n c; made

let init n f =
  let made = create n in
  for i = 0 to n - 1 do set made i (f i) done;
  made

let extend b left right =
  let made = create (left + length b + right) in
  let source = max 0 (0 - left) and target = max 0 left in
  let n = min (length b - source) (length made - target) in
  if n > 0 then blit b source made target n;
  made

let cat left right = of_string (to_string left ^ to_string right)
let concat separator pieces = of_string (String.concat (to_string separator) (List.map to_string pieces))
let split_on_char separator b = List.map of_string (String.split_on_char separator (to_string b))
let[@positional] starts_with ~prefix b = String.starts_with ~prefix:(to_string prefix) (to_string b)
let[@positional] ends_with ~suffix b = String.ends_with ~suffix:(to_string suffix) (to_string b)
let trim b = of_string (String.trim (to_string b))
let escaped b = of_string (String.escaped (to_string b))
let uppercase_ascii b = of_string (String.uppercase_ascii (to_string b))
let lowercase_ascii b = of_string (String.lowercase_ascii (to_string b))
let capitalize_ascii b = of_string (String.capitalize_ascii (to_string b))
let uncapitalize_ascii b = of_string (String.uncapitalize_ascii (to_string b))
let uppercase b = uppercase_ascii b
let lowercase b = lowercase_ascii b
let capitalize b = capitalize_ascii b
let uncapitalize b = uncapitalize_ascii b
let unsafe_blit source from b at n = if n > 0 then blit source from b at n
let unsafe_blit_string s from b at n = if n > 0 then blit_string s from b at n
let unsafe_fill b at n c = if n > 0 then fill b at n c

(* Iterators *)

let iter f b = for i = 0 to length b - 1 do f (get b i) done
let iteri f b = for i = 0 to length b - 1 do f i (get b i) done
let map f b = init (length b) (fun i -> f (get b i))
let mapi f b = init (length b) (fun i -> f i (get b i))
let fold_left f start b = __fold_up f start (length b) (fun i -> get b i)
let fold_right f b start = __fold_down f start (length b) (fun i -> get b i)
let exists test b = __some_index (length b) (fun i -> test (get b i))
let for_all test b = not (__some_index (length b) (fun i -> not (test (get b i))))

(* Searching, by the conventions of String *)

external __forward : string -> bytes -> int -> char -> int = "lib/Chars.indexFrom(Ljava/lang/String;[CJC)J" [@@reads]
external __backward : string -> bytes -> int -> char -> int
  = "lib/Chars.lastIndexFrom(Ljava/lang/String;[CJC)J" [@@reads]

let index_from b start c = String.__found (__forward "String.index_from / Bytes.index_from" b start c)
let rindex_from b start c = String.__found (__backward "String.rindex_from / Bytes.rindex_from" b start c)

let index_from_opt b start c =
  String.__found_opt (__forward "String.index_from_opt / Bytes.index_from_opt" b start c)

let rindex_from_opt b start c =
  String.__found_opt (__backward "String.rindex_from_opt / Bytes.rindex_from_opt" b start c)

let contains_from b start c = __forward "String.contains_from / Bytes.contains_from" b start c >= 0
let index b c = index_from b 0 c
let index_opt b c = index_from_opt b 0 c
let rindex b c = rindex_from b (length b - 1) c
let rindex_opt b c = rindex_from_opt b (length b - 1) c
let contains b c = contains_from b 0 c

let rcontains_from b start c =
  let complaint = "String.rcontains_from / Bytes.rcontains_from" in
  if start < 0 then invalid_arg complaint else __backward complaint b start c >= 0

(* Sequences *)

let to_seq b = Seq.__indexed (fun () -> length b) (fun i -> get b i)
let to_seqi b = Seq.__indexed (fun () -> length b) (fun i -> (i, get b i))
let of_seq seq = Buffer.to_bytes (Buffer.of_seq seq)

(* Binary integers *)

let get_uint8 b i = int_of_char (get b i) land 0xFF
let get_uint16_le b i = get_uint8 b i lor (get_uint8 b (i + 1) lsl 8)
let get_uint16_be b i = (get_uint8 b i lsl 8) lor get_uint8 b (i + 1)
let get_uint16_ne b i = get_uint16_le b i
let get_int8 b i = (get_uint8 b i lxor 0x80) - 0x80
let get_int16_le b i = (get_uint16_le b i lxor 0x8000) - 0x8000
let get_int16_be b i = (get_uint16_be b i lxor 0x8000) - 0x8000
let get_int16_ne b i = get_int16_le b i
let set_uint8 b i n = set b i (__char (n land 0xFF))

(* Both places are checked before either is written. *)
let __set_pair b i first second = ignore (get b (i + 1)); set_uint8 b i first; set_uint8 b (i + 1) second

let set_uint16_le b i n = __set_pair b i n (n asr 8)
let set_uint16_be b i n = __set_pair b i (n asr 8) n
let set_uint16_ne b i n = set_uint16_le b i n
let set_int8 b i n = set_uint8 b i n
let set_int16_le b i n = set_uint16_le b i n
let set_int16_be b i n = set_uint16_be b i n
let set_int16_ne b i n = set_uint16_le b i n

let get_int32_le b i = String.__int32 (get_uint16_le b i lor (get_int16_le b (i + 2) lsl 16))
let get_int32_be b i = String.__int32 ((get_int16_be b i lsl 16) lor get_uint16_be b (i + 2))
let get_int32_ne b i = get_int32_le b i
let get_int64_le b i = String.__of_halves (get_int32_le b (i + 4)) (get_int32_le b i)
let get_int64_be b i = String.__of_halves (get_int32_be b i) (get_int32_be b (i + 4))
let get_int64_ne b i = get_int64_le b i

let __set_wide b i size big_endian n =
  ignore (get b i, get b (i + size - 1));
  for k = 0 to size - 1 do set_uint8 b (i + k) (n asr (8 * if big_endian then size - 1 - k else k)) done

let set_int32_le b i n = __set_wide b i 4 false (Buffer.__of_int32 n)
let set_int32_be b i n = __set_wide b i 4 true (Buffer.__of_int32 n)
let set_int32_ne b i n = set_int32_le b i n
let set_int64_le b i n = __set_wide b i 8 false (Buffer.__of_int64 n)
let set_int64_be b i n = __set_wide b i 8 true (Buffer.__of_int64 n)
let set_int64_ne b i n = set_int64_le b i n

(* OCaml's primitives %bswap16, %bswap_int32 and %bswap_int64. *)
let __swap16 n = ((n land 0xff) lsl 8) lor ((n lsr 8) land 0xff)
let __swap32 n = let b = create 4 in set_int32_le b 0 n; get_int32_be b 0
let __swap64 n = let b = create 8 in set_int64_le b 0 n; get_int64_be b 0
