(* File names, with a slash between directories. *)

external temp_file : string -> string -> string
  = "lib/Disk.temporaryFile(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;" [@@io]
external get_temp_dir_name : unit -> string = "lib/Disk.temporaryDirectory()Ljava/lang/String;" [@@io]

let current_dir_name = "."
let parent_dir_name = ".."
let dir_sep = "/"
let is_relative name = name = "" || String.get name 0 <> '/'
let open_temp_file prefix suffix = let name = temp_file prefix suffix in (name, open_out name)
let check_suffix name suffix = String.ends_with suffix name

let concat directory name =
  if directory = "" || check_suffix directory "/" then directory ^ name else directory ^ "/" ^ name

let chop_suffix name suffix =
  let n = String.length name - String.length suffix in
  if n < 0 then invalid_arg "Filename.chop_suffix" else String.sub name 0 n

(* Moves back from [stop] over the characters that pass the test. *)
let rec __back_over test name stop =
  if stop > 0 && test (String.get name (stop - 1)) then __back_over test name (stop - 1) else stop

let __before_slashes name stop = __back_over (fun c -> c = '/') name stop
let __before_part name stop = __back_over (fun c -> c <> '/') name stop

let basename name =
  let stop = __before_slashes name (String.length name) in
  let start = __before_part name stop in
  if name = "" then "." else if stop = 0 then "/" else String.sub name start (stop - start)

let dirname name =
  let start = __before_part name (__before_slashes name (String.length name)) in
  match __before_slashes name start with
  | 0 -> if is_relative name then "." else "/"
  | stop -> String.sub name 0 stop

let extension name =
  let n = String.length name in
  let start = __before_part name n in
  match String.rindex_opt name '.' with
  | Some dot when __back_over (fun c -> c = '.') name dot > start -> String.sub name dot (n - dot)
  | _ -> ""

let remove_extension name = chop_suffix name (extension name)
let chop_extension name = if extension name = "" then invalid_arg "Filename.chop_extension" else remove_extension name
