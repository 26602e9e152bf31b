(* MD5 digests. A digest is a string of 16 characters below 256. *)

type t = string

external string : string -> t = "lib/Digests.ofText(Ljava/lang/String;)Ljava/lang/String;" [@@pure]
external __of_channel : in_channel -> int -> t
  = "lib/Digests.ofChannel(Lmatchc/runtime/lib/InChannel;J)Ljava/lang/String;" [@@io]
(*exact external string : string -> t = "lib/Digests.ofBytes(Ljava/lang/String;)Ljava/lang/String;" [@@pure] *)

let compare (one : t) other = String.compare one other
let equal (one : t) other = String.equal one other
let bytes b = string (Bytes.to_string b)

let substring s start n =
  if start < 0 || n < 0 || start > String.length s - n then invalid_arg "Digest.substring"
  else string (String.sub s start n)

let subbytes b start n = substring (Bytes.to_string b) start n
let channel input n = __of_channel input n
let file name =
  let input = open_in_bin name in Fun.protect ~finally:(fun () -> close_in input) (fun () -> channel input (-1))
let output channel (digest : t) = String.iter (fun c -> output_byte channel (Char.code c)) digest
let input channel : t = String.init 16 (fun _ -> Char.unsafe_chr (input_byte channel))

let to_hex (digest : t) =
  if String.length digest <> 16 then invalid_arg "Digest.to_hex"
  else String.init 32 (fun i -> "0123456789abcdef".[(Char.code digest.[i / 2] lsr (4 * (1 - (i mod 2)))) land 15])

let from_hex s : t =
  let digit i =
    match String.index_opt "0123456789abcdef" (Char.lowercase_ascii s.[i]) with
    | Some value -> value
    | None -> invalid_arg "Digest.from_hex"
  in
  if String.length s <> 32 then invalid_arg "Digest.from_hex"
  else String.init 16 (fun i -> Char.unsafe_chr ((16 * digit (2 * i)) + digit ((2 * i) + 1)))
