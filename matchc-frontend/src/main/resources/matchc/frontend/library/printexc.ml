(* Exceptions as text. Raising records no backtrace, so every backtrace is empty. *)

external to_string : exn -> string = "lib/Exceptions.toText(Ljava/lang/Throwable;)Ljava/lang/String;"
external to_string_default : exn -> string
  = "lib/Exceptions.toDefaultText(Ljava/lang/Throwable;)Ljava/lang/String;" [@@reads] [@@total]
external register_printer : (exn -> string option) -> unit = "lib/Exceptions.register(Lmatchc/runtime/Closure;)V" [@@io]

let print f x =
  try f x with failure -> prerr_endline ("Uncaught exception: " ^ to_string failure); raise failure

let record_backtrace (_ : bool) = ()
let backtrace_status () = false
let get_backtrace () = ""
let print_backtrace (_ : out_channel) = ()
