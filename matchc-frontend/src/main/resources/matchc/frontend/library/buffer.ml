(* Strings that grow at their end. *)

type t [@@runtime "matchc/runtime/lib/Buffer"]

external create : int -> t = "lib/Buffer.create(J)Lmatchc/runtime/lib/Buffer;" [@@io]
external contents : t -> string
  = "lib/Buffer.contents(Lmatchc/runtime/lib/Buffer;)Ljava/lang/String;" [@@reads] [@@total]
external length : t -> int = "lib/Buffer.length(Lmatchc/runtime/lib/Buffer;)J" [@@reads] [@@total]
external sub : t -> int -> int -> string = "lib/Buffer.sub(Lmatchc/runtime/lib/Buffer;JJ)Ljava/lang/String;" [@@reads]
external nth : t -> int -> char = "lib/Buffer.nth(Lmatchc/runtime/lib/Buffer;J)C" [@@reads]
external blit : t -> int -> bytes -> int -> int -> unit = "lib/Buffer.blit(Lmatchc/runtime/lib/Buffer;J[CJJ)V" [@@io]
external truncate : t -> int -> unit = "lib/Buffer.truncate(Lmatchc/runtime/lib/Buffer;J)V" [@@io]
external reset : t -> unit = "lib/Buffer.reset(Lmatchc/runtime/lib/Buffer;)V" [@@io]
external add_char : t -> char -> unit = "lib/Buffer.addChar(Lmatchc/runtime/lib/Buffer;C)V" [@@io]
external add_string : t -> string -> unit
  = "lib/Buffer.addString(Lmatchc/runtime/lib/Buffer;Ljava/lang/String;)V" [@@io]
external add_substring : t -> string -> int -> int -> unit
  = "lib/Buffer.addSubstring(Lmatchc/runtime/lib/Buffer;Ljava/lang/String;JJ)V" [@@io]
external add_subbytes : t -> bytes -> int -> int -> unit
  = "lib/Buffer.addSubbytes(Lmatchc/runtime/lib/Buffer;[CJJ)V" [@@io]
external add_utf_8_uchar : t -> Uchar.t -> unit = "lib/Buffer.addCodePoint(Lmatchc/runtime/lib/Buffer;J)V" [@@io]
external add_channel : t -> in_channel -> int -> unit
  = "lib/Buffer.addChannel(Lmatchc/runtime/lib/Buffer;Lmatchc/runtime/lib/InChannel;J)V" [@@io]
external add_substitute : t -> (string -> string) -> string -> unit
  = "lib/Buffer.addSubstitute(Lmatchc/runtime/lib/Buffer;Lmatchc/runtime/Closure;Ljava/lang/String;)V"
external __bytes : string -> bytes = "lib/Chars.ofText(Ljava/lang/String;)[C" [@@io]
external __string : bytes -> string = "lib/Chars.toText([C)Ljava/lang/String;" [@@reads] [@@total]

let clear buffer = truncate buffer 0
let to_bytes buffer = __bytes (contents buffer)
let add_bytes buffer b = add_string buffer (__string b)
let add_buffer buffer other = add_string buffer (contents other)
let output_buffer channel buffer = output_string channel (contents buffer)

(* Sequences *)

let to_seq buffer = Seq.__indexed (fun () -> length buffer) (fun i -> nth buffer i)
let to_seqi buffer = Seq.__indexed (fun () -> length buffer) (fun i -> (i, nth buffer i))
let add_seq buffer seq = Seq.iter (fun c -> add_char buffer c) seq
let of_seq seq = let buffer = create 32 in add_seq buffer seq; buffer

(* Binary integers *)

let add_uint8 buffer n = add_char buffer (__char (n land 0xFF))
let add_uint16_le buffer n = add_uint8 buffer n; add_uint8 buffer (n asr 8)
let add_uint16_be buffer n = add_uint8 buffer (n asr 8); add_uint8 buffer n
let add_uint16_ne buffer n = add_uint16_le buffer n
let add_int8 buffer n = add_uint8 buffer n
let add_int16_le buffer n = add_uint16_le buffer n
let add_int16_be buffer n = add_uint16_be buffer n
let add_int16_ne buffer n = add_uint16_le buffer n

external __of_int32 : int32 -> int = "%identity"
external __of_int64 : int64 -> int = "%identity"

let add_int32_le buffer n = for k = 0 to 3 do add_uint8 buffer (__of_int32 n asr (8 * k)) done
let add_int32_be buffer n = for k = 3 downto 0 do add_uint8 buffer (__of_int32 n asr (8 * k)) done
let add_int32_ne buffer n = add_int32_le buffer n
let add_int64_le buffer n = for k = 0 to 7 do add_uint8 buffer (__of_int64 n asr (8 * k)) done
let add_int64_be buffer n = for k = 7 downto 0 do add_uint8 buffer (__of_int64 n asr (8 * k)) done
let add_int64_ne buffer n = add_int64_le buffer n

let __add_utf_16 add buffer u =
  let n = Uchar.to_int u - 0x10000 in
  if n < 0 then add buffer (Uchar.to_int u)
  else (add buffer (0xD800 lor (n lsr 10)); add buffer (0xDC00 lor (n land 0x3FF)))

let add_utf_16le_uchar buffer u = __add_utf_16 add_uint16_le buffer u
let add_utf_16be_uchar buffer u = __add_utf_16 add_uint16_be buffer u

(*exact
let add_utf_8_uchar buffer u =
  let text = create 2 in add_utf_8_uchar text u; add_string buffer (__of_host (contents text))
*)
