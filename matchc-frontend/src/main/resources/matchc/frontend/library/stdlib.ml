(* The module that every program has open. A name that begins with two underscores is hidden from programs.
   Throughout the library, a comment that begins with the word "exact" is code under --exact. *)

(* Exceptions *)

exception Exit
exception Match_failure = Match_failure
exception Assert_failure = Assert_failure
exception Invalid_argument = Invalid_argument
exception Failure = Failure
exception Not_found = Not_found
exception Out_of_memory = Out_of_memory
exception Stack_overflow = Stack_overflow
exception Sys_error = Sys_error
exception End_of_file = End_of_file
exception Division_by_zero = Division_by_zero
exception Sys_blocked_io = Sys_blocked_io
exception Undefined_recursive_module = Undefined_recursive_module

external raise : exn -> 'a = "%raise"
external raise_notrace : exn -> 'a = "%raise"
let failwith message = raise (Failure message)
let invalid_arg message = raise (Invalid_argument message)

(* Comparison *)

external ( = ) : 'a -> 'a -> bool = "%poly.eq"
external ( <> ) : 'a -> 'a -> bool = "%poly.ne"
external ( < ) : 'a -> 'a -> bool = "%poly.lt"
external ( > ) : 'a -> 'a -> bool = "%poly.gt"
external ( <= ) : 'a -> 'a -> bool = "%poly.le"
external ( >= ) : 'a -> 'a -> bool = "%poly.ge"
external compare : 'a -> 'a -> int = "%poly.compare"
external ( == ) : 'a -> 'a -> bool = "%same"
external ( != ) : 'a -> 'a -> bool = "%not.same"
external __same_key : 'a -> 'a -> bool = "lib/Structure.sameKey(Ljava/lang/Object;Ljava/lang/Object;)Z" [@@reads]
external min : 'a -> 'a -> 'a = "%poly.min"
external max : 'a -> 'a -> 'a = "%poly.max"

(* Booleans, functions and pairs *)

external not : bool -> bool = "%not"
external ( && ) : bool -> bool -> bool = "%and"
external ( & ) : bool -> bool -> bool = "%and"
external ( || ) : bool -> bool -> bool = "%or"
external ( or ) : bool -> bool -> bool = "%or"
external ( |> ) : 'a -> ('a -> 'b) -> 'b = "%revapply"
external ( @@ ) : ('a -> 'b) -> 'a -> 'b = "%apply"
external ignore : 'a -> unit = "%ignore"
external fst : 'a * 'b -> 'a = "%fst"
external snd : 'a * 'b -> 'b = "%snd"

(* References and results *)

type 'a ref = { mutable contents : 'a }

external ref : 'a -> 'a ref = "%ref"
external ( ! ) : 'a ref -> 'a = "%deref"
external ( := ) : 'a ref -> 'a -> unit = "%assign"
external incr : int ref -> unit = "%incr"
external decr : int ref -> unit = "%decr"

type ('a, 'b) result = Ok of 'a | Error of 'b

(* Integers *)

external ( ~- ) : int -> int = "%int.neg" [@@wraps]
external ( ~+ ) : int -> int = "%identity"
external ( + ) : int -> int -> int = "%int.add" [@@wraps]
external ( - ) : int -> int -> int = "%int.sub" [@@wraps]
external ( * ) : int -> int -> int = "%int.mul" [@@wraps]
external ( / ) : int -> int -> int = "%int.div" [@@wraps]
external ( mod ) : int -> int -> int = "%int.mod"
external ( land ) : int -> int -> int = "%int.and"
external ( lor ) : int -> int -> int = "%int.or"
external ( lxor ) : int -> int -> int = "%int.xor"
external ( lsl ) : int -> int -> int = "%int.lsl" [@@wraps]
external ( lsr ) : int -> int -> int = "%int.lsr" [@@wraps]
external ( asr ) : int -> int -> int = "%int.asr"
let succ n = n + 1
let pred n = n - 1
let abs n = if n < 0 then 0 - n else n
let lnot n = n lxor (-1)
let __int_size = 64
let max_int = 9223372036854775807
let min_int = -9223372036854775808

(*exact
let __int_size = 63
let max_int = 4611686018427387903
let min_int = -4611686018427387904
*)

(* Floats *)

external ( ~-. ) : float -> float = "%float.neg"
external ( ~+. ) : float -> float = "%identity"
external ( +. ) : float -> float -> float = "%float.add"
external ( -. ) : float -> float -> float = "%float.sub"
external ( *. ) : float -> float -> float = "%float.mul"
external ( /. ) : float -> float -> float = "%float.div"
external float : int -> float = "%float.of.int"
external float_of_int : int -> float = "%float.of.int"
external truncate : float -> int = "%int.of.float" [@@wraps]
external int_of_float : float -> int = "%int.of.float" [@@wraps]
external ( ** ) : float -> float -> float = "lib/Floats.pow(DD)D" [@@pure] [@@total]
external sqrt : float -> float = "lib/Floats.sqrt(D)D" [@@pure] [@@total]
external exp : float -> float = "lib/Floats.exp(D)D" [@@pure] [@@total]
external log : float -> float = "lib/Floats.log(D)D" [@@pure] [@@total]
external log10 : float -> float = "lib/Floats.log10(D)D" [@@pure] [@@total]
external expm1 : float -> float = "lib/Floats.expm1(D)D" [@@pure] [@@total]
external log1p : float -> float = "lib/Floats.log1p(D)D" [@@pure] [@@total]
external cos : float -> float = "lib/Floats.cos(D)D" [@@pure] [@@total]
external sin : float -> float = "lib/Floats.sin(D)D" [@@pure] [@@total]
external tan : float -> float = "lib/Floats.tan(D)D" [@@pure] [@@total]
external acos : float -> float = "lib/Floats.acos(D)D" [@@pure] [@@total]
external asin : float -> float = "lib/Floats.asin(D)D" [@@pure] [@@total]
external atan : float -> float = "lib/Floats.atan(D)D" [@@pure] [@@total]
external cosh : float -> float = "lib/Floats.cosh(D)D" [@@pure] [@@total]
external sinh : float -> float = "lib/Floats.sinh(D)D" [@@pure] [@@total]
external tanh : float -> float = "lib/Floats.tanh(D)D" [@@pure] [@@total]
external acosh : float -> float = "lib/Floats.acosh(D)D" [@@pure] [@@total]
external asinh : float -> float = "lib/Floats.asinh(D)D" [@@pure] [@@total]
external atanh : float -> float = "lib/Floats.atanh(D)D" [@@pure] [@@total]
external ceil : float -> float = "lib/Floats.ceil(D)D" [@@pure] [@@total]
external floor : float -> float = "lib/Floats.floor(D)D" [@@pure] [@@total]
external abs_float : float -> float = "lib/Floats.abs(D)D" [@@pure] [@@total]
external atan2 : float -> float -> float = "lib/Floats.atan2(DD)D" [@@pure] [@@total]
external hypot : float -> float -> float = "lib/Floats.hypot(DD)D" [@@pure] [@@total]
external copysign : float -> float -> float = "lib/Floats.copySign(DD)D" [@@pure] [@@total]
external mod_float : float -> float -> float = "lib/Floats.remainder(DD)D" [@@pure] [@@total]
external ldexp : float -> int -> float = "lib/Floats.scale(DJ)D" [@@pure] [@@total]
external __exponent : float -> int = "lib/Floats.exponent(D)J" [@@pure] [@@total]
external __trunc : float -> float = "lib/Floats.trunc(D)D" [@@pure] [@@total]
external __fraction : float -> float = "lib/Floats.fraction(D)D" [@@pure] [@@total]
external __of_bits : int -> float = "lib/Floats.ofBits(J)D" [@@pure] [@@total]
let frexp x = let e = __exponent x in (ldexp x (0 - e), e)
let modf x = (__fraction x, __trunc x)
let infinity = __of_bits 0x7FF0_0000_0000_0000
let neg_infinity = __of_bits (-0x10_0000_0000_0000)
let nan = __of_bits 0x7FF8_0000_0000_0000
let max_float = 1.7976931348623157e308
let min_float = 2.2250738585072014e-308
let epsilon_float = 2.220446049250313e-16

type floatarray = float array

type fpclass = FP_normal | FP_subnormal | FP_zero | FP_infinite | FP_nan

let classify_float x =
  let size = abs_float x in
  if size > max_float then FP_infinite
  else if size >= min_float then FP_normal
  else if size > 0.0 then FP_subnormal
  else if size = 0.0 then FP_zero
  else FP_nan

(* Characters, strings and conversions *)

external ( ^ ) : string -> string -> string
  = "lib/Text.concat(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;" [@@pure] [@@total]
external int_of_char : char -> int = "%int.of.char"
external __char : int -> char = "%char.of.int"
let char_of_int n = if n < 0 || n > 255 then invalid_arg "char_of_int" else __char n
let string_of_bool b = if b then "true" else "false"
let bool_of_string_opt = function "true" -> Some true | "false" -> Some false | _ -> None
let bool_of_string = function "true" -> true | "false" -> false | _ -> invalid_arg "bool_of_string"
external string_of_int : int -> string = "lib/Numbers.stringOfInt(J)Ljava/lang/String;" [@@pure] [@@total]
external string_of_float : float -> string = "lib/Numbers.stringOfFloat(D)Ljava/lang/String;" [@@pure] [@@total]
external __length : string -> int = "%string.length"
external __char_at : string -> int -> char = "%string.get"
let valid_float_lexem s =
  let rec is_whole i = i >= __length s || match __char_at s i with '0' .. '9' | '-' -> is_whole (i + 1) | _ -> false in
  if is_whole 0 then s ^ "." else s
external int_of_string : string -> int = "lib/Numbers.intOfString(Ljava/lang/String;)J" [@@pure]
external float_of_string : string -> float = "lib/Numbers.floatOfString(Ljava/lang/String;)D" [@@pure]
external __sized_of_string : string -> int -> string -> int
  = "lib/SizedIntegers.ofString(Ljava/lang/String;JLjava/lang/String;)J" [@@pure]
(*exact let int_of_string s = __sized_of_string s 63 "int_of_string" *)
let int_of_string_opt s = try Some (int_of_string s) with Failure _ -> None
let float_of_string_opt s = try Some (float_of_string s) with Failure _ -> None

(* Lists *)

let rec __rev_append front back = match front with [] -> back | x :: rest -> __rev_append rest (x :: back)

external __append : 'a list -> 'a list -> 'a list
  = "lib/Lists.append(Lmatchc/runtime/MlList;Lmatchc/runtime/MlList;)Lmatchc/runtime/MlList;" [@@io] [@@total]

let ( @ ) front back = match front, back with _, [] -> front | [], _ -> back | _ -> __append front back

(* Loops over the elements at 0 to [n - 1], for arrays, strings and bytes *)

let __fold_up f start n element =
  let rec walk total i = if i < n then walk (f total (element i)) (i + 1) else total in
  walk start 0

let __fold_down f start n element =
  let rec walk total i = if i >= 0 then walk (f (element i) total) (i - 1) else total in
  walk start (n - 1)

let __some_index n test =
  let rec walk i = if i >= n then false else if test i then true else walk (i + 1) in
  walk 0

(* Text that goes to the system or comes from it: names of files, arguments, the environment and complaints *)

external __to_host : string -> string = "%identity"
external __of_host : string -> string = "%identity"

(*exact
external __to_host : string -> string = "lib/Utf8.textOf(Ljava/lang/String;)Ljava/lang/String;" [@@pure]
external __of_host : string -> string = "lib/Utf8.bytesOf(Ljava/lang/String;)Ljava/lang/String;" [@@pure]

let __on_file act name = try act (__to_host name) with Sys_error complaint -> raise (Sys_error (__of_host complaint))
*)

(* Channels *)

type in_channel [@@runtime "matchc/runtime/lib/InChannel"]
type out_channel [@@runtime "matchc/runtime/lib/OutChannel"]

type open_flag =
  | Open_rdonly | Open_wronly | Open_append | Open_creat | Open_trunc
  | Open_excl | Open_binary | Open_text | Open_nonblock

(* The set of bits that the runtime's OpenFlags reads. *)
let rec __flag_bits = function
  | [] -> 0
  | Open_append :: rest -> 1 lor __flag_bits rest
  | Open_creat :: rest -> 2 lor __flag_bits rest
  | Open_trunc :: rest -> 4 lor __flag_bits rest
  | Open_excl :: rest -> 8 lor __flag_bits rest
  | Open_binary :: rest -> 16 lor __flag_bits rest
  | _ :: rest -> __flag_bits rest

external __stdin : unit -> in_channel = "lib/InChannel.stdin()Lmatchc/runtime/lib/InChannel;" [@@pure] [@@total]
external __stdout : unit -> out_channel = "lib/OutChannel.stdout()Lmatchc/runtime/lib/OutChannel;" [@@pure] [@@total]
external __stderr : unit -> out_channel = "lib/OutChannel.stderr()Lmatchc/runtime/lib/OutChannel;" [@@pure] [@@total]

(*exact
external __stdin : unit -> in_channel = "lib/ByteStreams.stdin()Lmatchc/runtime/lib/InChannel;" [@@pure] [@@total]
external __stdout : unit -> out_channel = "lib/ByteStreams.stdout()Lmatchc/runtime/lib/OutChannel;" [@@pure] [@@total]
external __stderr : unit -> out_channel = "lib/ByteStreams.stderr()Lmatchc/runtime/lib/OutChannel;" [@@pure] [@@total]
*)

let stdin = __stdin ()
let stdout = __stdout ()
let stderr = __stderr ()

external __open_out : int -> int -> string -> out_channel
  = "lib/OutChannel.open(JJLjava/lang/String;)Lmatchc/runtime/lib/OutChannel;" [@@io]
let open_out_gen flags permissions name = __open_out (__flag_bits flags) permissions name
(*exact let open_out_gen flags permissions name = __on_file (open_out_gen (Open_binary :: flags) permissions) name *)
let open_out name = open_out_gen [ Open_creat; Open_trunc ] 0o666 name
let open_out_bin name = open_out_gen [ Open_creat; Open_trunc; Open_binary ] 0o666 name
external flush : out_channel -> unit = "lib/OutChannel.flush(Lmatchc/runtime/lib/OutChannel;)V" [@@io]
external flush_all : unit -> unit = "lib/OutChannel.flushAll()V" [@@io]
external output_char : out_channel -> char -> unit
  = "lib/OutChannel.outputChar(Lmatchc/runtime/lib/OutChannel;C)V" [@@io]
external output_string : out_channel -> string -> unit
  = "lib/OutChannel.outputString(Lmatchc/runtime/lib/OutChannel;Ljava/lang/String;)V" [@@io]
external output_bytes : out_channel -> bytes -> unit
  = "lib/OutChannel.outputBytes(Lmatchc/runtime/lib/OutChannel;[C)V" [@@io]
external output : out_channel -> bytes -> int -> int -> unit
  = "lib/OutChannel.output(Lmatchc/runtime/lib/OutChannel;[CJJ)V" [@@io]
external output_substring : out_channel -> string -> int -> int -> unit
  = "lib/OutChannel.outputSubstring(Lmatchc/runtime/lib/OutChannel;Ljava/lang/String;JJ)V" [@@io]
external output_byte : out_channel -> int -> unit
  = "lib/OutChannel.outputByte(Lmatchc/runtime/lib/OutChannel;J)V" [@@io]
external output_binary_int : out_channel -> int -> unit
  = "lib/OutChannel.outputBinaryInt(Lmatchc/runtime/lib/OutChannel;J)V" [@@io]
external seek_out : out_channel -> int -> unit = "lib/OutChannel.seek(Lmatchc/runtime/lib/OutChannel;J)V" [@@io]
external pos_out : out_channel -> int = "lib/OutChannel.position(Lmatchc/runtime/lib/OutChannel;)J" [@@io]
external out_channel_length : out_channel -> int = "lib/OutChannel.length(Lmatchc/runtime/lib/OutChannel;)J" [@@io]
external close_out : out_channel -> unit = "lib/OutChannel.close(Lmatchc/runtime/lib/OutChannel;)V" [@@io]
let close_out_noerr channel = try close_out channel with Sys_error _ -> ()
external set_binary_mode_out : out_channel -> bool -> unit
  = "lib/OutChannel.setBinary(Lmatchc/runtime/lib/OutChannel;Z)V" [@@io]

external __open_in : int -> int -> string -> in_channel
  = "lib/InChannel.open(JJLjava/lang/String;)Lmatchc/runtime/lib/InChannel;" [@@io]
let open_in_gen flags permissions name = __open_in (__flag_bits flags) permissions name
(*exact let open_in_gen flags permissions name = __on_file (open_in_gen (Open_binary :: flags) permissions) name *)
let open_in name = open_in_gen [] 0 name
let open_in_bin name = open_in_gen [ Open_binary ] 0 name
external input_char : in_channel -> char = "lib/InChannel.inputChar(Lmatchc/runtime/lib/InChannel;)C" [@@io]
external input_line : in_channel -> string
  = "lib/InChannel.inputLine(Lmatchc/runtime/lib/InChannel;)Ljava/lang/String;" [@@io]
external input : in_channel -> bytes -> int -> int -> int
  = "lib/InChannel.input(Lmatchc/runtime/lib/InChannel;[CJJ)J" [@@io]
external really_input : in_channel -> bytes -> int -> int -> unit
  = "lib/InChannel.reallyInput(Lmatchc/runtime/lib/InChannel;[CJJ)V" [@@io]
let unsafe_really_input channel b start n = really_input channel b start n
external really_input_string : in_channel -> int -> string
  = "lib/InChannel.reallyInputString(Lmatchc/runtime/lib/InChannel;J)Ljava/lang/String;" [@@io]
external input_byte : in_channel -> int = "lib/InChannel.inputByte(Lmatchc/runtime/lib/InChannel;)J" [@@io]
external input_binary_int : in_channel -> int = "lib/InChannel.inputBinaryInt(Lmatchc/runtime/lib/InChannel;)J" [@@io]
external seek_in : in_channel -> int -> unit = "lib/InChannel.seek(Lmatchc/runtime/lib/InChannel;J)V" [@@io]
external pos_in : in_channel -> int = "lib/InChannel.position(Lmatchc/runtime/lib/InChannel;)J" [@@io]
external in_channel_length : in_channel -> int = "lib/InChannel.length(Lmatchc/runtime/lib/InChannel;)J" [@@io]
external close_in : in_channel -> unit = "lib/InChannel.close(Lmatchc/runtime/lib/InChannel;)V" [@@io]
let close_in_noerr channel = try close_in channel with Sys_error _ -> ()
external set_binary_mode_in : in_channel -> bool -> unit
  = "lib/InChannel.setBinary(Lmatchc/runtime/lib/InChannel;Z)V" [@@io]

external output_value : out_channel -> 'a -> unit = "caml_output_value"
external input_value : in_channel -> 'a = "caml_input_value"

(*exact
let __set_binary_out channel binary = set_binary_mode_out channel binary
let __set_binary_in channel binary = set_binary_mode_in channel binary
let set_binary_mode_out (_ : out_channel) (_ : bool) = ()
let set_binary_mode_in (_ : in_channel) (_ : bool) = ()
*)

module LargeFile = struct
  external seek_out : out_channel -> int64 -> unit = "lib/OutChannel.seek(Lmatchc/runtime/lib/OutChannel;J)V" [@@io]
  external pos_out : out_channel -> int64 = "lib/OutChannel.position(Lmatchc/runtime/lib/OutChannel;)J" [@@io]
  external out_channel_length : out_channel -> int64 = "lib/OutChannel.length(Lmatchc/runtime/lib/OutChannel;)J" [@@io]
  external seek_in : in_channel -> int64 -> unit = "lib/InChannel.seek(Lmatchc/runtime/lib/InChannel;J)V" [@@io]
  external pos_in : in_channel -> int64 = "lib/InChannel.position(Lmatchc/runtime/lib/InChannel;)J" [@@io]
  external in_channel_length : in_channel -> int64 = "lib/InChannel.length(Lmatchc/runtime/lib/InChannel;)J" [@@io]
end

external __output_line : out_channel -> string -> unit
  = "lib/OutChannel.outputLine(Lmatchc/runtime/lib/OutChannel;Ljava/lang/String;)V" [@@io]
let print_char c = output_char (__stdout ()) c
let print_string s = output_string (__stdout ()) s
let print_bytes b = output_bytes (__stdout ()) b
let print_int n = print_string (string_of_int n)
let print_float x = print_string (string_of_float x)
let print_endline s = __output_line (__stdout ()) s
let print_newline () = print_endline ""
let prerr_char c = output_char (__stderr ()) c
let prerr_string s = output_string (__stderr ()) s
let prerr_bytes b = output_bytes (__stderr ()) b
let prerr_int n = prerr_string (string_of_int n)
let prerr_float x = prerr_string (string_of_float x)
let prerr_endline s = __output_line (__stderr ()) s
let prerr_newline () = prerr_endline ""
let read_line () = flush (__stdout ()); input_line (__stdin ())
let read_int () = int_of_string (read_line ())
let read_int_opt () = int_of_string_opt (read_line ())
let read_float () = float_of_string (read_line ())
let read_float_opt () = float_of_string_opt (read_line ())

(* Formats. At run time a format is its text. *)

type nonrec ('a, 'b, 'c, 'd, 'e, 'f) format6 = ('a, 'b, 'c, 'd, 'e, 'f) format6
type ('a, 'b, 'c, 'd) format4 = ('a, 'b, 'c, 'c, 'c, 'd) format6
type ('a, 'b, 'c) format = ('a, 'b, 'c, 'c) format4

external string_of_format : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> string = "%identity"
external format_of_string : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> ('a, 'b, 'c, 'd, 'e, 'f) format6 = "%identity"
external ( ^^ ) :
  ('a, 'b, 'c, 'd, 'e, 'f) format6 -> ('f, 'b, 'c, 'e, 'g, 'h) format6 -> ('a, 'b, 'c, 'd, 'g, 'h) format6
  = "lib/Formats.concat(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;" [@@pure] [@@total]

external __takes_arguments : ('a, 'b, 'c, 'd) format4 -> bool = "lib/Formats.takesArguments(Ljava/lang/String;)Z" [@@pure]
external __cast : 'a -> 'b = "%identity"

(* [print k format], with a tail call to [k]. For a format without arguments, the runtime could not make it one. *)
let __continuing (print : ('r -> 'd) -> ('a, 'b, 'c, 'd) format4 -> 'a) k format : 'a =
  if __takes_arguments format then print k format else __cast (k (__cast (print __cast format)))

(* The end of the program *)

external at_exit : (unit -> unit) -> unit = "lib/Program.atExit(Lmatchc/runtime/Closure;)V" [@@io]
external exit : int -> 'a = "lib/Program.exit(J)Ljava/lang/Object;"
external do_at_exit : unit -> unit = "lib/Program.runAtExit()V"
external __on_uncaught : (exn -> unit) -> unit = "lib/Program.onUncaught(Lmatchc/runtime/Closure;)V" [@@io]

(*exact
external __fatal_text : exn -> string = "lib/Exceptions.toFatalText(Ljava/lang/Throwable;)Ljava/lang/String;"

let () = __on_uncaught (fun failure -> prerr_endline ("Fatal error: exception " ^ __fatal_text failure))
*)
