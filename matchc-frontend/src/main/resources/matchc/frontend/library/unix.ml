(* The part of Unix that the JDK has: time, the environment, files and child processes. *)

type error =
  | E2BIG | EACCES | EAGAIN | EBADF | EBUSY | ECHILD | EDEADLK | EDOM | EEXIST | EFAULT | EFBIG | EINTR | EINVAL | EIO
  | EISDIR | EMFILE | EMLINK | ENAMETOOLONG | ENFILE | ENODEV | ENOENT | ENOEXEC | ENOLCK | ENOMEM | ENOSPC | ENOSYS
  | ENOTDIR | ENOTEMPTY | ENOTTY | ENXIO | EPERM | EPIPE | ERANGE | EROFS | ESPIPE | ESRCH | EXDEV | EWOULDBLOCK
  | EINPROGRESS | EALREADY | ENOTSOCK | EDESTADDRREQ | EMSGSIZE | EPROTOTYPE | ENOPROTOOPT | EPROTONOSUPPORT
  | ESOCKTNOSUPPORT | EOPNOTSUPP | EPFNOSUPPORT | EAFNOSUPPORT | EADDRINUSE | EADDRNOTAVAIL | ENETDOWN | ENETUNREACH
  | ENETRESET | ECONNABORTED | ECONNRESET | ENOBUFS | EISCONN | ENOTCONN | ESHUTDOWN | ETOOMANYREFS | ETIMEDOUT
  | ECONNREFUSED | EHOSTDOWN | EHOSTUNREACH | ELOOP | EOVERFLOW | EUNKNOWNERR of int

exception Unix_error of error * string * string

let __messages =
  [ (E2BIG, "Argument list too long"); (EACCES, "Permission denied"); (EAGAIN, "Resource temporarily unavailable");
    (EBADF, "Bad file descriptor"); (EBUSY, "Device or resource busy"); (ECHILD, "No child processes");
    (EDEADLK, "Resource deadlock avoided"); (EDOM, "Numerical argument out of domain"); (EEXIST, "File exists");
    (EFAULT, "Bad address"); (EFBIG, "File too large"); (EINTR, "Interrupted system call");
    (EINVAL, "Invalid argument"); (EIO, "Input/output error"); (EISDIR, "Is a directory");
    (EMFILE, "Too many open files"); (EMLINK, "Too many links"); (ENAMETOOLONG, "File name too long");
    (ENFILE, "Too many open files in system"); (ENODEV, "No such device"); (ENOENT, "No such file or directory");
    (ENOEXEC, "Exec format error"); (ENOLCK, "No locks available"); (ENOMEM, "Cannot allocate memory");
    (ENOSPC, "No space left on device"); (ENOSYS, "Function not implemented"); (ENOTDIR, "Not a directory");
    (ENOTEMPTY, "Directory not empty"); (ENOTTY, "Inappropriate ioctl for device");
    (ENXIO, "No such device or address"); (EPERM, "Operation not permitted"); (EPIPE, "Broken pipe");
    (ERANGE, "Numerical result out of range"); (EROFS, "Read-only file system"); (ESPIPE, "Illegal seek");
    (ESRCH, "No such process"); (EXDEV, "Invalid cross-device link");
    (EWOULDBLOCK, "Resource temporarily unavailable"); (EINPROGRESS, "Operation now in progress");
    (EALREADY, "Operation already in progress"); (ENOTSOCK, "Socket operation on non-socket");
    (EDESTADDRREQ, "Destination address required"); (EMSGSIZE, "Message too long");
    (EPROTOTYPE, "Protocol wrong type for socket"); (ENOPROTOOPT, "Protocol not available");
    (EPROTONOSUPPORT, "Protocol not supported"); (ESOCKTNOSUPPORT, "Socket type not supported");
    (EOPNOTSUPP, "Operation not supported"); (EPFNOSUPPORT, "Protocol family not supported");
    (EAFNOSUPPORT, "Address family not supported by protocol"); (EADDRINUSE, "Address already in use");
    (EADDRNOTAVAIL, "Cannot assign requested address"); (ENETDOWN, "Network is down");
    (ENETUNREACH, "Network is unreachable"); (ENETRESET, "Network dropped connection on reset");
    (ECONNABORTED, "Software caused connection abort"); (ECONNRESET, "Connection reset by peer");
    (ENOBUFS, "No buffer space available"); (EISCONN, "Transport endpoint is already connected");
    (ENOTCONN, "Transport endpoint is not connected"); (ESHUTDOWN, "Cannot send after transport endpoint shutdown");
    (ETOOMANYREFS, "Too many references: cannot splice"); (ETIMEDOUT, "Connection timed out");
    (ECONNREFUSED, "Connection refused"); (EHOSTDOWN, "Host is down"); (EHOSTUNREACH, "No route to host");
    (ELOOP, "Too many levels of symbolic links"); (EOVERFLOW, "Value too large for defined data type") ]

let error_message = function EUNKNOWNERR n -> "Unknown error " ^ string_of_int n | error -> List.assoc error __messages

(* The runtime fails in the words of the C library, which tell the error. *)
let __call name argument act =
  try act (__to_host argument)
  with Sys_error complaint ->
    let ends (_, message) = String.ends_with ~suffix:message complaint in
    let is_loop = String.ends_with ~suffix:"attributes of symbolic link" complaint in
    let error =
      match List.find_opt ends __messages with Some (error, _) -> error | None -> if is_loop then ELOOP else EIO
    in
    raise (Unix_error (error, name, argument))

let __plain name act = __call name "" (fun _ -> act ())

external __notation : error -> string = "lib/Shapes.notation(Ljava/lang/Object;)Ljava/lang/String;" [@@pure]

let () =
  Printexc.register_printer (function
    | Unix_error (error, name, argument) ->
        let quoted s = "\"" ^ String.escaped s ^ "\"" in
        Some ("Unix.Unix_error(Unix." ^ __notation error ^ ", " ^ quoted name ^ ", " ^ quoted argument ^ ")")
    | _ -> None)

let handle_unix_error f x =
  try f x
  with Unix_error (error, name, argument) ->
    let place = if argument = "" then "" else " on \"" ^ argument ^ "\"" in
    prerr_endline (Sys.argv.(0) ^ ": \"" ^ name ^ "\" failed" ^ place ^ ": " ^ error_message error);
    exit 2

(* The environment *)

external __environment : unit -> string array = "lib/Host.environment()[Ljava/lang/Object;" [@@io]
external __set_variable : string -> string -> unit
  = "lib/Host.setVariable(Ljava/lang/String;Ljava/lang/String;)V" [@@io]
external getpid : unit -> int = "lib/Processes.ownId()J" [@@io]
external getppid : unit -> int = "lib/Processes.parentId()J" [@@io]

let environment () = Array.map __of_host (__environment ())
let unsafe_environment () = environment ()
let getenv name = Sys.getenv name
let unsafe_getenv name = Sys.getenv name
let putenv name value = __set_variable (__to_host name) (__to_host value)

(* Time *)

type tm = {
  tm_sec : int; tm_min : int; tm_hour : int; tm_mday : int; tm_mon : int; tm_year : int; tm_wday : int; tm_yday : int;
  tm_isdst : bool;
}

type process_times = { tms_utime : float; tms_stime : float; tms_cutime : float; tms_cstime : float }

external gettimeofday : unit -> float = "lib/Calendar.now()D" [@@io]
external sleepf : float -> unit = "lib/Calendar.sleep(D)V" [@@io]
external __fields : int -> bool -> int array = "lib/Calendar.fields(JZ)[J" [@@io]
external __seconds : int -> int -> int -> int -> int = "lib/Calendar.seconds(JJJJ)J" [@@io]

let time () = floor (gettimeofday ())
let sleep seconds = sleepf (float seconds)
let times () = { tms_utime = Sys.time (); tms_stime = 0.0; tms_cutime = 0.0; tms_cstime = 0.0 }

let __date name local seconds =
  let f = __plain name (fun () -> __fields (int_of_float seconds) local) in
  { tm_sec = f.(0); tm_min = f.(1); tm_hour = f.(2); tm_mday = f.(3); tm_mon = f.(4); tm_year = f.(5); tm_wday = f.(6);
    tm_yday = f.(7); tm_isdst = f.(8) = 1 }

let gmtime seconds = __date "gmtime" false seconds
let localtime seconds = __date "localtime" true seconds

let mktime tm =
  let of_day = (3600 * tm.tm_hour) + (60 * tm.tm_min) + tm.tm_sec in
  let seconds = float (__plain "mktime" (fun () -> __seconds tm.tm_year tm.tm_mon tm.tm_mday of_day)) in
  (seconds, localtime seconds)

(* Open files *)

type file_descr [@@runtime "matchc/runtime/lib/Descriptor"]
type file_perm = int
type seek_command = SEEK_SET | SEEK_CUR | SEEK_END

type open_flag =
  | O_RDONLY | O_WRONLY | O_RDWR | O_NONBLOCK | O_APPEND | O_CREAT | O_TRUNC | O_EXCL | O_NOCTTY | O_DSYNC | O_SYNC
  | O_RSYNC | O_SHARE_DELETE | O_CLOEXEC | O_KEEPEXEC

external __standard : int -> file_descr = "lib/Descriptor.standard(J)Lmatchc/runtime/lib/Descriptor;" [@@pure] [@@total]
external __open : string -> int -> int -> bool -> bool -> file_descr
  = "lib/Descriptor.open(Ljava/lang/String;JJZZ)Lmatchc/runtime/lib/Descriptor;" [@@io]
external __name : file_descr -> string
  = "lib/Descriptor.nameOf(Lmatchc/runtime/lib/Descriptor;)Ljava/lang/String;" [@@io]
external __read : file_descr -> bytes -> int -> int -> int
  = "lib/Descriptor.read(Lmatchc/runtime/lib/Descriptor;[CJJ)J" [@@io]
external __write : file_descr -> string -> int -> int -> int
  = "lib/Descriptor.write(Lmatchc/runtime/lib/Descriptor;Ljava/lang/String;JJ)J" [@@io]
external __seek : file_descr -> int -> int -> int = "lib/Descriptor.seek(Lmatchc/runtime/lib/Descriptor;JJ)J" [@@io]
external __resize : file_descr -> int -> unit = "lib/Descriptor.resize(Lmatchc/runtime/lib/Descriptor;J)V" [@@io]
external __synchronize : file_descr -> unit = "lib/Descriptor.synchronize(Lmatchc/runtime/lib/Descriptor;)V" [@@io]
external __close : file_descr -> unit = "lib/Descriptor.close(Lmatchc/runtime/lib/Descriptor;)V" [@@io]
external isatty : file_descr -> bool = "lib/Descriptor.isTerminal(Lmatchc/runtime/lib/Descriptor;)Z" [@@io]
external in_channel_of_descr : file_descr -> in_channel
  = "lib/Descriptor.input(Lmatchc/runtime/lib/Descriptor;)Lmatchc/runtime/lib/InChannel;" [@@io]
external out_channel_of_descr : file_descr -> out_channel
  = "lib/Descriptor.output(Lmatchc/runtime/lib/Descriptor;)Lmatchc/runtime/lib/OutChannel;" [@@io]
external descr_of_in_channel : in_channel -> file_descr
  = "lib/Descriptor.ofInput(Lmatchc/runtime/lib/InChannel;)Lmatchc/runtime/lib/Descriptor;" [@@io]
external descr_of_out_channel : out_channel -> file_descr
  = "lib/Descriptor.ofOutput(Lmatchc/runtime/lib/OutChannel;)Lmatchc/runtime/lib/Descriptor;" [@@io]

(*exact
let in_channel_of_descr file = let channel = in_channel_of_descr file in __set_binary_in channel true; channel
let out_channel_of_descr file = let channel = out_channel_of_descr file in __set_binary_out channel true; channel
*)

let stdin = __standard 0
let stdout = __standard 1
let stderr = __standard 2

let openfile name flags permissions =
  let has flag = List.mem flag flags in
  let alike = [ (O_APPEND, Open_append); (O_CREAT, Open_creat); (O_TRUNC, Open_trunc); (O_EXCL, Open_excl) ] in
  let bits = __flag_bits (List.filter_map (fun flag -> List.assoc_opt flag alike) flags) in
  __call "open" name (fun name -> __open name bits permissions (not (has O_WRONLY)) (has O_WRONLY || has O_RDWR))

let close file = __plain "close" (fun () -> __close file)
let fsync file = __plain "fsync" (fun () -> __synchronize file)
let read file b start n = __plain "read" (fun () -> __read file b start n)
let write_substring file s start n = __plain "write" (fun () -> __write file s start n)
let single_write_substring file s start n = write_substring file s start n

let write file b start n =
  if start < 0 || n < 0 || start > Bytes.length b - n then invalid_arg "Unix.write"
  else write_substring file (Bytes.sub_string b start n) 0 n

let single_write file b start n = write file b start n
let ftruncate file n = __plain "ftruncate" (fun () -> __resize file n)

let lseek file offset origin =
  __plain "lseek" (fun () -> __seek file offset (match origin with SEEK_SET -> 0 | SEEK_CUR -> 1 | SEEK_END -> 2))

(* A child of the JVM inherits no descriptor but the standard ones. *)
let set_close_on_exec (_ : file_descr) = ()
external clear_close_on_exec : file_descr -> unit = "unix_clear_close_on_exec"

(* Files by name *)

type file_kind = S_REG | S_DIR | S_CHR | S_BLK | S_LNK | S_FIFO | S_SOCK
type access_permission = R_OK | W_OK | X_OK | F_OK

type stats = {
  st_dev : int; st_ino : int; st_kind : file_kind; st_perm : file_perm; st_nlink : int; st_uid : int; st_gid : int;
  st_rdev : int; st_size : int; st_atime : float; st_mtime : float; st_ctime : float;
}

external __status : string -> bool -> int array = "lib/FileAttributes.status(Ljava/lang/String;Z)[J" [@@io]
external __set_permissions : string -> int -> unit = "lib/FileAttributes.setPermissions(Ljava/lang/String;J)V" [@@io]
external __set_times : string -> float -> float -> unit = "lib/FileAttributes.setTimes(Ljava/lang/String;DD)V" [@@io]
external __check_access : string -> int -> unit = "lib/FileAttributes.checkAccess(Ljava/lang/String;J)V" [@@io]
external __real_name : string -> string = "lib/FileAttributes.realName(Ljava/lang/String;)Ljava/lang/String;" [@@io]
external __read_link : string -> string = "lib/FileAttributes.readLink(Ljava/lang/String;)Ljava/lang/String;" [@@io]
external __link : string -> string -> bool -> unit
  = "lib/FileAttributes.link(Ljava/lang/String;Ljava/lang/String;Z)V" [@@io]

let __stats f =
  let seconds i = float f.(i) /. 1e6 in
  let st_kind =
    match f.(2) lsr 12 with 1 -> S_FIFO | 2 -> S_CHR | 4 -> S_DIR | 6 -> S_BLK | 10 -> S_LNK | 12 -> S_SOCK | _ -> S_REG
  in
  { st_dev = f.(0); st_ino = f.(1); st_kind; st_perm = f.(2) land 0o7777; st_nlink = f.(3); st_uid = f.(4);
    st_gid = f.(5); st_rdev = f.(6); st_size = f.(7); st_atime = seconds 8; st_mtime = seconds 9;
    st_ctime = seconds 10 }

let stat name = __stats (__call "stat" name (fun name -> __status name true))
let lstat name = __stats (__call "lstat" name (fun name -> __status name false))
let fstat file = __stats (__plain "fstat" (fun () -> __status (__name file) true))
let chmod name permissions = __call "chmod" name (fun name -> __set_permissions name permissions)
let fchmod file permissions = __plain "fchmod" (fun () -> __set_permissions (__name file) permissions)
let realpath name = __of_host (__call "realpath" name __real_name)
let readlink name = __of_host (__call "readlink" name __read_link)
let has_symlink () = true
let symlink ?to_dir:(_ : bool option) target name =
  __call "symlink" name (fun name -> __link (__to_host target) name true)
let link ?follow:(_ : bool option) target name = __call "link" name (fun name -> __link (__to_host target) name false)
let unlink name = __call "unlink" name (fun _ -> Sys.remove name)
let rename name fresh = __call "rename" name (fun _ -> Sys.rename name fresh)

let truncate name n =
  __call "truncate" name (fun name ->
      let file = __open name 0 0 false true in
      Fun.protect ~finally:(fun () -> __close file) (fun () -> __resize file n))

let utimes name accessed modified =
  let at seconds = if accessed = 0.0 && modified = 0.0 then gettimeofday () else seconds in
  __call "utimes" name (fun name -> __set_times name (at accessed) (at modified))

let access name uses =
  let number = function R_OK -> 0 | W_OK -> 1 | X_OK -> 2 | F_OK -> 3 in
  __call "access" name (fun name -> List.iter (fun use -> __check_access name (number use)) (F_OK :: uses))

module LargeFile = struct
  type __small = stats

  type stats = {
    st_dev : int; st_ino : int; st_kind : file_kind; st_perm : file_perm; st_nlink : int; st_uid : int; st_gid : int;
    st_rdev : int; st_size : int64; st_atime : float; st_mtime : float; st_ctime : float;
  }

  let __widened (small : __small) =
    let ({ st_dev; st_ino; st_kind; st_perm; st_nlink; st_uid; st_gid; st_rdev; st_size; st_atime; st_mtime; st_ctime }
          : __small) = small
    in
    { st_dev; st_ino; st_kind; st_perm; st_nlink; st_uid; st_gid; st_rdev; st_size = Int64.of_int st_size; st_atime;
      st_mtime; st_ctime }

  let stat name = __widened (stat name)
  let lstat name = __widened (lstat name)
  let fstat file = __widened (fstat file)
  let lseek file offset origin = Int64.of_int (lseek file (Int64.to_int offset) origin)
  let truncate name n = truncate name (Int64.to_int n)
  let ftruncate file n = ftruncate file (Int64.to_int n)
end

(* Directories *)

type dir_handle = { __directory : string; mutable __unread : string list option }

let mkdir name permissions = __call "mkdir" name (fun _ -> Sys.mkdir name permissions)
let rmdir name = __call "rmdir" name (fun _ -> Sys.rmdir name)
let chdir name = __call "chdir" name (fun _ -> Sys.chdir name)
let getcwd () = Sys.getcwd ()
let __entries name = Some ("." :: ".." :: Array.to_list (Sys.readdir name))
let opendir name = __call "opendir" name (fun _ -> { __unread = __entries name; __directory = name })
let __unread name handle = match handle.__unread with Some names -> names | None -> raise (Unix_error (EBADF, name, ""))
let closedir handle = ignore (__unread "closedir" handle); handle.__unread <- None
let rewinddir handle = ignore (__unread "rewinddir" handle); handle.__unread <- __entries handle.__directory

let readdir handle =
  match __unread "readdir" handle with [] -> raise End_of_file | name :: rest -> handle.__unread <- Some rest; name

(* Child processes *)

type process_status = WEXITED of int | WSIGNALED of int | WSTOPPED of int
type wait_flag = WNOHANG | WUNTRACED
type __child [@@runtime "java/lang/Process"]

external __shell : string -> string array = "lib/Processes.shell(Ljava/lang/String;)[Ljava/lang/Object;" [@@io]
external __launch :
  string array -> string array -> file_descr option -> file_descr option -> file_descr option -> __child
  = "lib/Processes.start([Ljava/lang/Object;[Ljava/lang/Object;Lmatchc/runtime/Option;Lmatchc/runtime/Option;Lmatchc/runtime/Option;)Ljava/lang/Process;"
external __pipe : __child -> int -> file_descr
  = "lib/Processes.pipe(Ljava/lang/Process;J)Lmatchc/runtime/lib/Descriptor;" [@@io]
external __wait_for : __child -> int = "lib/Processes.waitFor(Ljava/lang/Process;)J" [@@io]
external __is_alive : __child -> bool = "lib/Processes.isAlive(Ljava/lang/Process;)Z" [@@io]
external __id : __child -> int = "lib/Processes.id(Ljava/lang/Process;)J" [@@io]

(* The children that have not been waited for, and the one behind each channel. *)
let __children : __child list ref = ref []
let __by_input : (in_channel * __child) list ref = ref []
let __by_output : (out_channel * __child) list ref = ref []

(* The JVM names a child after its program, so the first argument is not passed on. *)
let __start program arguments variables input output errors =
  let words = Array.mapi (fun i word -> __to_host (if i = 0 then program else word)) arguments in
  let words = if Array.length words = 0 then [| __to_host program |] else words in
  let child =
    __call "create_process" program (fun _ -> __launch words (Array.map __to_host variables) input output errors)
  in
  __children := child :: !__children;
  child

let __reap child = __children := List.filter (fun other -> other != child) !__children; WEXITED (__wait_for child)

let rec waitpid flags pid =
  match List.filter (fun child -> pid <= 0 || __id child = pid) !__children with
  | [] -> raise (Unix_error (ECHILD, "waitpid", ""))
  | [ child ] when not (List.mem WNOHANG flags) -> (__id child, __reap child)
  | children -> (
      match List.find_opt (fun child -> not (__is_alive child)) children with
      | Some child -> (__id child, __reap child)
      | None -> if List.mem WNOHANG flags then (0, WEXITED 0) else (sleepf 0.002; waitpid flags pid))

let wait () = waitpid [] (-1)
let system line = WEXITED (Sys.command line)

let create_process_env program arguments variables input output errors =
  __id (__start program arguments variables (Some input) (Some output) (Some errors))

let create_process program arguments input output errors =
  create_process_env program arguments (environment ()) input output errors

let __noted table child channel = table := (channel, child) :: !table; channel
let __from child = __noted __by_input child (in_channel_of_descr (__pipe child 1))
let __into child = __noted __by_output child (out_channel_of_descr (__pipe child 0))

let open_process_args_in program arguments =
  __from (__start program arguments (environment ()) (Some stdin) None (Some stderr))

let open_process_args_out program arguments =
  __into (__start program arguments (environment ()) None (Some stdout) (Some stderr))

let open_process_args program arguments =
  let child = __start program arguments (environment ()) None None (Some stderr) in
  (__from child, __into child)

let open_process_args_full program arguments variables =
  let child = __start program arguments variables None None None in
  (__from child, __into child, in_channel_of_descr (__pipe child 2))

let __in_shell start line = let words = __shell line in start words.(0) words
let open_process_in line = __in_shell open_process_args_in line
let open_process_out line = __in_shell open_process_args_out line
let open_process line = __in_shell open_process_args line
let open_process_full line variables = __in_shell open_process_args_full line variables
let __behind table name channel = try List.assq channel !table with Not_found -> raise (Unix_error (EBADF, name, ""))
let process_in_pid input = __id (__behind __by_input "process_in_pid" input)
let process_out_pid output = __id (__behind __by_output "process_out_pid" output)
let process_pid (input, (_ : out_channel)) = process_in_pid input
let process_full_pid (input, (_ : out_channel), (_ : in_channel)) = process_in_pid input

let __finish table name close channel =
  let child = __behind table name channel in
  table := List.remove_assq channel !table;
  close channel;
  child

let close_process_in input = __reap (__finish __by_input "close_process_in" close_in input)
let close_process_out output = __reap (__finish __by_output "close_process_out" close_out_noerr output)

let close_process (input, output) =
  ignore (__finish __by_output "close_process" close_out_noerr output);
  close_process_in input

let close_process_full (input, output, errors) = close_in errors; close_process (input, output)

(* What the JDK does not have. A program that merely mentions one of these still compiles. *)

type interval_timer = ITIMER_REAL | ITIMER_VIRTUAL | ITIMER_PROF
type lock_command = F_ULOCK | F_LOCK | F_TLOCK | F_TEST | F_RLOCK | F_TRLOCK
type sigprocmask_command = SIG_SETMASK | SIG_BLOCK | SIG_UNBLOCK
type interval_timer_status = { it_interval : float; it_value : float }

external execv : string -> string array -> 'a = "unix_execv"
external execve : string -> string array -> string array -> 'a = "unix_execve"
external execvp : string -> string array -> 'a = "unix_execvp"
external execvpe : string -> string array -> string array -> 'a = "unix_execvpe"
external fork : unit -> int = "unix_fork"
external kill : int -> int -> unit = "unix_kill"
external _exit : int -> 'a = "unix_exit"
external setsid : unit -> int = "unix_setsid"
external sigprocmask : sigprocmask_command -> int list -> int list = "unix_sigprocmask"
external lockf : file_descr -> lock_command -> int -> unit = "unix_lockf"
external fchown : file_descr -> int -> int -> unit = "unix_fchown"
external nice : int -> int = "unix_nice"
external alarm : int -> int = "unix_alarm"
external pause : unit -> unit = "unix_pause"
external setitimer : interval_timer -> interval_timer_status -> interval_timer_status = "unix_setitimer"
external getitimer : interval_timer -> interval_timer_status = "unix_getitimer"
external pipe : ?cloexec:bool -> unit -> file_descr * file_descr = "unix_pipe"
external dup : ?cloexec:bool -> file_descr -> file_descr = "unix_dup"
external dup2 : ?cloexec:bool -> file_descr -> file_descr -> unit = "unix_dup2"
external set_nonblock : file_descr -> unit = "unix_set_nonblock"
external clear_nonblock : file_descr -> unit = "unix_clear_nonblock"
external mkfifo : string -> file_perm -> unit = "unix_mkfifo"
external umask : int -> int = "unix_umask"
external chown : string -> int -> int -> unit = "unix_chown"
external getuid : unit -> int = "unix_getuid"
external geteuid : unit -> int = "unix_geteuid"
external getgid : unit -> int = "unix_getgid"
external getegid : unit -> int = "unix_getegid"
external getlogin : unit -> string = "unix_getlogin"
external gethostname : unit -> string = "unix_gethostname"
external select :
  file_descr list -> file_descr list -> file_descr list -> float -> file_descr list * file_descr list * file_descr list
  = "unix_select"
