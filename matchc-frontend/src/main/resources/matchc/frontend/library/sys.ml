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
external __arguments : unit -> string array = "lib/Program.arguments()[Ljava/lang/Object;" [@@io]
external __on_windows : unit -> bool = "lib/Host.isWindows()Z" [@@pure] [@@total]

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
let int_size = 64
let ocaml_version = "4.13.1"

(* The longest array that every JVM allows. *)
let max_array_length = 2147483639
let max_floatarray_length = max_array_length
let max_string_length = max_array_length

type backend_type = Native | Bytecode | Other of string

let backend_type = Other "matchc"
