(* File names, with a slash between directories. *)

external __system_temp_dir : unit -> string = "lib/Disk.temporaryDirectory()Ljava/lang/String;" [@@io]
external __noise : unit -> int = "lib/Host.noise()J" [@@io]

let current_dir_name = "."
let parent_dir_name = ".."
let dir_sep = "/"
let is_relative name = name = "" || String.get name 0 <> '/'
let null = "/dev/null"
let is_implicit name =
  is_relative name && not (String.starts_with ~prefix:"./" name || String.starts_with ~prefix:"../" name)
let check_suffix name suffix = String.ends_with ~suffix name

let concat directory name =
  if directory = "" || check_suffix directory "/" then directory ^ name else directory ^ "/" ^ name

let chop_suffix name suffix =
  let n = String.length name - String.length suffix in
  if n < 0 then invalid_arg "Filename.chop_suffix" else String.sub name 0 n

let chop_suffix_opt ~suffix name = if check_suffix name suffix then Some (chop_suffix name suffix) else None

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

(* Commands *)

let quote word = "'" ^ String.concat "'\\''" (String.split_on_char '\'' word) ^ "'"

let quote_command program ?stdin ?stdout ?stderr arguments =
  let redirect sign = function Some name -> sign ^ quote name | None -> "" in
  String.concat " " (List.map quote (program :: arguments))
  ^ redirect " <" stdin ^ redirect " >" stdout
  ^ if stderr <> None && stderr = stdout then " 2>&1" else redirect " 2>" stderr

(* Temporary files *)

let temp_dir_name = __of_host (__system_temp_dir ())
let __temp_dir = ref temp_dir_name
let get_temp_dir_name () = !__temp_dir
let set_temp_dir_name name = __temp_dir := name

(* So many names are tried before the failure is taken for something else than a clash. *)
let __attempts = 20

let open_temp_file ?(mode = [ Open_text ]) ?(perms = 0o600) ?(temp_dir = !__temp_dir) prefix suffix =
  let rec attempt n =
    let name = concat temp_dir (prefix ^ String.init 6 (fun _ -> "0123456789abcdef".[__noise () land 15]) ^ suffix) in
    try (name, open_out_gen (Open_creat :: Open_excl :: mode) perms name)
    with Sys_error _ when n < __attempts -> attempt (n + 1)
  in
  attempt 1

let temp_file ?temp_dir prefix suffix =
  let name, channel = open_temp_file ?temp_dir prefix suffix in close_out channel; name
