(* OCaml's serialization, which needs OCaml's layout of values. Each function is a warning where it is used, and
   fails. *)

type extern_flags = No_sharing | Closures | Compat_32

external to_channel : out_channel -> 'a -> extern_flags list -> unit = "caml_output_value"
external to_bytes : 'a -> extern_flags list -> bytes = "caml_output_value_to_bytes"
external to_string : 'a -> extern_flags list -> string = "caml_output_value_to_string"
external to_buffer : bytes -> int -> int -> 'a -> extern_flags list -> int = "caml_output_value_to_buffer"
external from_channel : in_channel -> 'a = "caml_input_value"
external from_bytes : bytes -> int -> 'a = "caml_input_value_from_bytes"
external from_string : string -> int -> 'a = "caml_input_value_from_bytes"
external data_size : bytes -> int -> int = "caml_marshal_data_size"
external total_size : bytes -> int -> int = "caml_marshal_data_size"

let header_size = 20
