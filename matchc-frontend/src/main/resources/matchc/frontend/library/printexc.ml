(* Exceptions as text. Raising records no backtrace, so every backtrace is empty. *)

type t = exn = ..

external to_string : exn -> string = "lib/Exceptions.toText(Ljava/lang/Throwable;)Ljava/lang/String;"
external to_string_default : exn -> string
  = "lib/Exceptions.toDefaultText(Ljava/lang/Throwable;)Ljava/lang/String;" [@@reads] [@@total]
external register_printer : (exn -> string option) -> unit = "lib/Exceptions.register(Lmatchc/runtime/Closure;)V" [@@io]
external use_printers : exn -> string option
  = "lib/Exceptions.byAnyPrinter(Ljava/lang/Throwable;)Lmatchc/runtime/Option;"
external exn_slot_id : exn -> int = "lib/Shapes.constructorNumber(Ljava/lang/Throwable;)J" [@@pure]
external exn_slot_name : exn -> string = "lib/Shapes.constructorName(Ljava/lang/Throwable;)Ljava/lang/String;" [@@pure]

let print f x =
  try f x with failure -> prerr_endline ("Uncaught exception: " ^ to_string failure); raise failure

let catch f x = try print f x with _ -> exit 2

(* Backtraces *)

type raw_backtrace = { __entries : unit }
type raw_backtrace_entry = private int
type raw_backtrace_slot
type backtrace_slot
type location = { filename : string; line_number : int; start_char : int; end_char : int }

let record_backtrace (_ : bool) = ()
let backtrace_status () = false
let get_backtrace () = ""
let print_backtrace (_ : out_channel) = ()
let get_raw_backtrace () = { __entries = () }
let get_callstack (_ : int) = get_raw_backtrace ()
let print_raw_backtrace (_ : out_channel) (_ : raw_backtrace) = ()
let raw_backtrace_to_string (_ : raw_backtrace) = ""
let raw_backtrace_length (_ : raw_backtrace) = 0
let raw_backtrace_entries (_ : raw_backtrace) : raw_backtrace_entry array = [||]
let raise_with_backtrace failure (_ : raw_backtrace) = raise failure
let backtrace_slots (_ : raw_backtrace) : backtrace_slot array option = None
let backtrace_slots_of_raw_entry (_ : raw_backtrace_entry) : backtrace_slot array option = None
let get_raw_backtrace_next_slot (_ : raw_backtrace_slot) : raw_backtrace_slot option = None
let convert_raw_backtrace_slot (_ : raw_backtrace_slot) : backtrace_slot = failwith "No debug information available"

let get_raw_backtrace_slot (_ : raw_backtrace) (_ : int) : raw_backtrace_slot =
  invalid_arg "Printexc.get_raw_backtrace_slot: index out of bounds"

module Slot = struct
  type t = backtrace_slot

  let is_raise (_ : t) = false
  let is_inline (_ : t) = false
  let location (_ : t) : location option = None
  let name (_ : t) : string option = None
  let format (_ : int) (_ : t) : string option = None
end

(* Uncaught exceptions *)

let default_uncaught_exception_handler failure (_ : raw_backtrace) =
  prerr_endline ("Fatal error: exception " ^ to_string failure)

let set_uncaught_exception_handler (handler : exn -> raw_backtrace -> unit) =
  __on_uncaught (fun failure -> handler failure (get_raw_backtrace ()))
