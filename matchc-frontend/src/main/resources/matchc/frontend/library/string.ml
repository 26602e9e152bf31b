(* Strings. *)

type t = string

external length : string -> int = "%string.length"
external get : string -> int -> char = "%string.get"
external unsafe_get : string -> int -> char = "%string.get"
external make : int -> char -> string = "lib/Text.make(JC)Ljava/lang/String;" [@@pure]
external sub : string -> int -> int -> string = "lib/Text.sub(Ljava/lang/String;JJ)Ljava/lang/String;" [@@pure]
external cat : string -> string -> string
  = "lib/Text.concat(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;" [@@pure] [@@total]
external trim : string -> string = "lib/Text.trim(Ljava/lang/String;)Ljava/lang/String;" [@@pure] [@@total]
external escaped : string -> string = "lib/Escapes.string(Ljava/lang/String;)Ljava/lang/String;" [@@pure] [@@total]
external uppercase_ascii : string -> string
  = "lib/Text.uppercase(Ljava/lang/String;)Ljava/lang/String;" [@@pure] [@@total]
external lowercase_ascii : string -> string
  = "lib/Text.lowercase(Ljava/lang/String;)Ljava/lang/String;" [@@pure] [@@total]
external capitalize_ascii : string -> string
  = "lib/Text.capitalize(Ljava/lang/String;)Ljava/lang/String;" [@@pure] [@@total]
external uncapitalize_ascii : string -> string
  = "lib/Text.uncapitalize(Ljava/lang/String;)Ljava/lang/String;" [@@pure] [@@total]
external equal : string -> string -> bool = "%poly.eq"
external compare : string -> string -> int
  = "lib/Text.compare(Ljava/lang/String;Ljava/lang/String;)J" [@@pure] [@@total]
external of_bytes : bytes -> string = "lib/Chars.toText([C)Ljava/lang/String;" [@@reads] [@@total]
external to_bytes : string -> bytes = "lib/Chars.ofText(Ljava/lang/String;)[C" [@@io]
external create : int -> bytes = "lib/Chars.create(J)[C" [@@io]
external set : bytes -> int -> char -> unit = "lib/Chars.set([CJC)V" [@@io]
external blit : string -> int -> bytes -> int -> int -> unit = "lib/Chars.blitText(Ljava/lang/String;J[CJJ)V" [@@io]
external fill : bytes -> int -> int -> char -> unit = "lib/Chars.fill([CJJC)V" [@@io]

let unsafe_set b i c = set b i c
let unsafe_blit s from b at n = if n > 0 then blit s from b at n
let unsafe_fill b at n c = if n > 0 then fill b at n c
let empty = ""
let copy (s : string) = s
let uppercase s = uppercase_ascii s
let lowercase s = lowercase_ascii s
let capitalize s = capitalize_ascii s
let uncapitalize s = uncapitalize_ascii s

let init n f =
  let made = create n in
  for i = 0 to n - 1 do set made i (f i) done;
  of_bytes made

let concat separator = function
  | [] -> ""
  | first :: rest ->
      let joined = Buffer.create 64 in
      Buffer.add_string joined first;
      List.iter (fun s -> Buffer.add_string joined separator; Buffer.add_string joined s) rest;
      Buffer.contents joined

(* Iterators *)

let iter f s = for i = 0 to length s - 1 do f (get s i) done
let iteri f s = for i = 0 to length s - 1 do f i (get s i) done
let map f s = init (length s) (fun i -> f (get s i))
let mapi f s = init (length s) (fun i -> f i (get s i))
let fold_left f start s = __fold_up f start (length s) (fun i -> get s i)
let fold_right f s start = __fold_down f start (length s) (fun i -> get s i)
let exists test s = __some_index (length s) (fun i -> test (get s i))
let for_all test s = not (__some_index (length s) (fun i -> not (test (get s i))))

(* Searching. The runtime answers -1 where it finds nothing, and raises with the complaint for a bad start. *)

external __forward : string -> string -> int -> char -> int
  = "lib/Text.indexFrom(Ljava/lang/String;Ljava/lang/String;JC)J" [@@pure]
external __backward : string -> string -> int -> char -> int
  = "lib/Text.lastIndexFrom(Ljava/lang/String;Ljava/lang/String;JC)J" [@@pure]

let __found i = if i < 0 then raise Not_found else i
let __found_opt i = if i < 0 then None else Some i
let index_from s start c = __found (__forward "String.index_from / Bytes.index_from" s start c)
let index_from_opt s start c = __found_opt (__forward "String.index_from_opt / Bytes.index_from_opt" s start c)
let rindex_from s start c = __found (__backward "String.rindex_from / Bytes.rindex_from" s start c)
let rindex_from_opt s start c = __found_opt (__backward "String.rindex_from_opt / Bytes.rindex_from_opt" s start c)
let contains_from s start c = __forward "String.contains_from / Bytes.contains_from" s start c >= 0
let index s c = index_from s 0 c
let index_opt s c = index_from_opt s 0 c
let rindex s c = rindex_from s (length s - 1) c
let rindex_opt s c = rindex_from_opt s (length s - 1) c
let contains s c = contains_from s 0 c

let rcontains_from s start c =
  let complaint = "String.rcontains_from / Bytes.rcontains_from" in
  if start < 0 then invalid_arg complaint else __backward complaint s start c >= 0

external starts_with : prefix:string -> string -> bool
  = "lib/Text.startsWith(Ljava/lang/String;Ljava/lang/String;)Z" [@@positional] [@@pure] [@@total]
external ends_with : suffix:string -> string -> bool
  = "lib/Text.endsWith(Ljava/lang/String;Ljava/lang/String;)Z" [@@positional] [@@pure] [@@total]

let split_on_char separator s =
  let rec cut stop pieces =
    let at = __backward "" s (stop - 1) separator in
    let pieces = sub s (at + 1) (stop - at - 1) :: pieces in
    if at < 0 then pieces else cut at pieces
  in
  cut (length s) []

(* Sequences *)

let to_seq s = Seq.__indexed (fun () -> length s) (fun i -> get s i)
let to_seqi s = Seq.__indexed (fun () -> length s) (fun i -> (i, get s i))
let of_seq seq = Buffer.contents (Buffer.of_seq seq)

(* Binary integers *)

let get_uint8 s i = int_of_char (get s i) land 0xFF
let get_uint16_le s i = get_uint8 s i lor (get_uint8 s (i + 1) lsl 8)
let get_uint16_be s i = (get_uint8 s i lsl 8) lor get_uint8 s (i + 1)
let get_uint16_ne s i = get_uint16_le s i
let get_int8 s i = (get_uint8 s i lxor 0x80) - 0x80
let get_int16_le s i = (get_uint16_le s i lxor 0x8000) - 0x8000
let get_int16_be s i = (get_uint16_be s i lxor 0x8000) - 0x8000
let get_int16_ne s i = get_int16_le s i

external __int32 : int -> int32 = "%identity"
external __of_halves : int32 -> int32 -> int64 = "lib/SizedIntegers.ofHalves(JJ)J" [@@pure] [@@total]

let get_int32_le s i = __int32 (get_uint16_le s i lor (get_int16_le s (i + 2) lsl 16))
let get_int32_be s i = __int32 ((get_int16_be s i lsl 16) lor get_uint16_be s (i + 2))
let get_int32_ne s i = get_int32_le s i
let get_int64_le s i = __of_halves (get_int32_le s (i + 4)) (get_int32_le s i)
let get_int64_be s i = __of_halves (get_int32_be s i) (get_int32_be s (i + 4))
let get_int64_ne s i = get_int64_le s i
