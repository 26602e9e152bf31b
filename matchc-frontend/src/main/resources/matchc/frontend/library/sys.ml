(* The system that the program runs on. *)

external opaque_identity : 'a -> 'a = "%opaque"
external time : unit -> float = "lib/Host.processorTime()D" [@@io]
external getenv : string -> string = "lib/Host.variable(Ljava/lang/String;)Ljava/lang/String;" [@@io]
external getcwd : unit -> string = "lib/Host.workingDirectory()Ljava/lang/String;" [@@io]
external file_exists : string -> bool = "lib/Disk.exists(Ljava/lang/String;)Z" [@@io]
external is_directory : string -> bool = "lib/Disk.isDirectory(Ljava/lang/String;)Z" [@@io]
external readdir : string -> string array = "lib/Disk.entries(Ljava/lang/String;)[Ljava/lang/Object;" [@@io]
external remove : string -> unit = "lib/Disk.remove(Ljava/lang/String;)V" [@@io]
external rename : string -> string -> unit = "lib/Disk.rename(Ljava/lang/String;Ljava/lang/String;)V" [@@io]
external mkdir : string -> int -> unit = "lib/Disk.makeDirectory(Ljava/lang/String;J)V" [@@io]
external rmdir : string -> unit = "lib/Disk.removeDirectory(Ljava/lang/String;)V" [@@io]
external chdir : string -> unit = "lib/Host.changeDirectory(Ljava/lang/String;)V" [@@io]
external command : string -> int = "lib/Processes.command(Ljava/lang/String;)J" [@@io]
external __arguments : unit -> string array = "lib/Program.arguments()[Ljava/lang/Object;" [@@io]
external __on_windows : unit -> bool = "lib/Host.isWindows()Z" [@@pure] [@@total]

(*exact
let getenv name = __of_host (getenv (__to_host name))
let getcwd () = __of_host (getcwd ())
let file_exists name = __on_file file_exists name
let is_directory name = __on_file is_directory name
let readdir name = Array.map __of_host (__on_file readdir name)
let remove name = __on_file remove name
let rename name fresh = __on_file (fun name -> rename name (__to_host fresh)) name
let mkdir name permissions = __on_file (fun name -> mkdir name permissions) name
let rmdir name = __on_file rmdir name
let chdir name = __on_file chdir name
let command line = __on_file command line
let __arguments () = Array.map __of_host (__arguments ())
*)

let getenv_opt name = try Some (getenv name) with Not_found -> None
let argv = __arguments ()
let executable_name = Array.get argv 0
let interactive = ref false
let win32 = __on_windows ()
let unix = not win32
let cygwin = false
let os_type = if win32 then "Win32" else "Unix"
let big_endian = false
let word_size = 64
let int_size = __int_size
let ocaml_version = "4.13.1"

(* The longest array that every JVM allows. *)
let max_array_length = 2147483639
let max_floatarray_length = max_array_length
let max_string_length = max_array_length

type backend_type = Native | Bytecode | Other of string

let backend_type = Other "matchc"
let runtime_variant () = ""
let runtime_parameters () = ""
let __warns = ref false
let enable_runtime_warnings on = __warns := on
let runtime_warnings_enabled () = !__warns

(* Signals. The JVM handles them itself, so a handler is remembered and never called. *)

type signal_behavior = Signal_default | Signal_ignore | Signal_handle of (int -> unit)

exception Break

let __behaviors : (int * signal_behavior) list ref = ref []

let signal number behavior =
  let before = try List.assoc number !__behaviors with Not_found -> Signal_default in
  __behaviors := (number, behavior) :: List.remove_assoc number !__behaviors;
  before

let set_signal number behavior = ignore (signal number behavior)
let sigabrt = -1
let sigalrm = -2
let sigfpe = -3
let sighup = -4
let sigill = -5
let sigint = -6
let sigkill = -7
let sigpipe = -8
let sigquit = -9
let sigsegv = -10
let sigterm = -11
let sigusr1 = -12
let sigusr2 = -13
let sigchld = -14
let sigcont = -15
let sigstop = -16
let sigtstp = -17
let sigttin = -18
let sigttou = -19
let sigvtalrm = -20
let sigprof = -21
let sigbus = -22
let sigpoll = -23
let sigsys = -24
let sigtrap = -25
let sigurg = -26
let sigxcpu = -27
let sigxfsz = -28
let catch_break on = set_signal sigint (if on then Signal_handle (fun _ -> raise Break) else Signal_default)

(* The primitive caml_sys_isatty *)
external __descriptor : out_channel -> 'file
  = "lib/Descriptor.ofOutput(Lmatchc/runtime/lib/OutChannel;)Lmatchc/runtime/lib/Descriptor;" [@@io]
external __is_a_terminal : 'file -> bool = "lib/Descriptor.isTerminal(Lmatchc/runtime/lib/Descriptor;)Z" [@@io]
let __is_terminal channel = __is_a_terminal (__descriptor channel)
