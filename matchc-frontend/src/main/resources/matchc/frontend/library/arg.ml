(* The arguments of a command line. *)

type spec =
  | Unit of (unit -> unit)
  | Bool of (bool -> unit)
  | Set of bool ref
  | Clear of bool ref
  | String of (string -> unit)
  | Set_string of string ref
  | Int of (int -> unit)
  | Set_int of int ref
  | Float of (float -> unit)
  | Set_float of float ref
  | Tuple of spec list
  | Symbol of string list * (string -> unit)
  | Rest of (string -> unit)
  | Rest_all of (string list -> unit)
  | Expand of (string -> string array)

type key = string
type doc = string
type usage_msg = string
type anon_fun = string -> unit

exception Help of string
exception Bad of string

(* What is wrong with a command line, with its full stop; or nothing, for a request for help. *)
exception Stop of string option

let current = ref 0

(* Usage *)

let __spec_of key specs = List.find_map (fun (k, spec, _) -> if k = key then Some spec else None) specs
let __choices opening separator closing = function
  | [] -> "<none>"
  | all -> opening ^ String.concat separator all ^ closing

let __with_help specs =
  let help key = (key, Unit (fun () -> raise (Stop None)), " Display this list of options") in
  specs @ List.map help (List.filter (fun key -> Option.is_none (__spec_of key specs)) [ "-help"; "--help" ])

let usage_string specs message =
  let line = function
    | _, _, "" -> ""
    | key, Symbol (all, _), doc -> "  " ^ key ^ " " ^ __choices "{" "|" "}" all ^ doc ^ "\n"
    | key, _, doc -> "  " ^ key ^ " " ^ doc ^ "\n"
  in
  message ^ "\n" ^ String.concat "" (List.map line (__with_help specs))

let usage specs message = prerr_string (usage_string specs message)

(* Where the description begins: after the first tab, or else after the first spaces. *)
let __description_start doc =
  let rec after_spaces i = if i < String.length doc && doc.[i] = ' ' then after_spaces (i + 1) else i in
  match String.index_opt doc '\t', String.index_opt doc ' ' with
  | Some i, _ | None, Some i -> after_spaces (i + 1)
  | None, None -> String.length doc

let align ?(limit = max_int) specs =
  let specs = __with_help specs in
  let needed =
    function key, Symbol _, _ -> String.length key | key, _, doc -> String.length key + __description_start doc
  in
  let column = min limit (List.fold_left (fun widest spec -> max widest (needed spec)) 0 specs) in
  let spaces n = String.make (max 0 n) ' ' in
  let aligned ((key, spec, doc) as item) =
    let first_tab = String.index_opt doc '\t' and start = __description_start doc in
    let text = String.mapi (fun i c -> if Some i = first_tab then ' ' else c) doc in
    match spec with
    | _ when doc = "" -> item
    | Symbol _ -> (key, spec, "\n" ^ spaces (max 0 (column - start) + 3) ^ text)
    | _ ->
        let rest = String.sub text start (String.length text - start) in
        (key, spec, String.sub text 0 start ^ spaces (column - needed item) ^ rest)
  in
  List.map aligned specs

(* Parsing *)

let __stop problem = raise (Stop (Some problem))

(* Acts on the option [word], which may have brought a value after an equals sign. *)
let __perform may_expand current argv word attached spec =
  let wrong value expected =
    __stop ("wrong argument '" ^ value ^ "'; option '" ^ word ^ "' expects " ^ expected ^ ".\n")
  in
  let no_value () = Option.iter (fun value -> wrong value "no argument") attached in
  let remaining () = Array.length !argv - !current - 1 in
  let with_value convert expected use =
    let value =
      match attached with
      | Some value -> value
      | None -> if remaining () > 0 then !argv.(!current + 1) else __stop ("option '" ^ word ^ "' needs an argument.\n")
    in
    (match convert value with Some x -> use x | None -> wrong value expected);
    if attached = None then incr current
  in
  let rec perform = function
    | Unit f -> no_value (); f ()
    | Set flag -> no_value (); flag := true
    | Clear flag -> no_value (); flag := false
    | Bool f -> with_value bool_of_string_opt "a boolean" f
    | String f -> with_value Option.some "" f
    | Int f -> with_value int_of_string_opt "an integer" f
    | Float f -> with_value float_of_string_opt "a float" f
    | Set_string cell -> perform (String (( := ) cell))
    | Set_int cell -> perform (Int (( := ) cell))
    | Set_float cell -> perform (Float (( := ) cell))
    | Symbol (all, f) ->
        with_value (fun s -> List.find_opt (String.equal s) all) ("one of: " ^ __choices "" " " "" all) f
    | Tuple specs -> no_value (); List.iter perform specs
    | Rest f -> no_value (); while remaining () > 0 do f !argv.(!current + 1); incr current done
    | Rest_all f ->
        no_value ();
        let rest = Array.sub !argv (!current + 1) (remaining ()) in
        current := !current + Array.length rest;
        f (Array.to_list rest)
    | Expand _ when not may_expand -> invalid_arg "Arg.Expand is is only allowed with Arg.parse_and_expand_argv_dynamic"
    | Expand f ->
        let added = ref [||] in
        with_value Option.some "" (fun value -> added := f value);
        argv := Array.concat [ Array.sub !argv 0 (!current + 1); !added; Array.sub !argv (!current + 1) (remaining ()) ]
  in
  perform spec

let __parse may_expand current argv specs (anonymous : anon_fun) message =
  let first = !current in
  let option word =
    let key = match String.index_opt word '=' with Some i -> String.sub word 0 i | None -> word in
    match __spec_of word !specs, __spec_of key !specs with
    | Some spec, _ -> __perform may_expand current argv word None spec
    | None, Some spec ->
        let n = String.length key + 1 in
        __perform may_expand current argv word (Some (String.sub word n (String.length word - n))) spec
    | None, None ->
        if word = "-help" || word = "--help" then raise (Stop None) else __stop ("unknown option '" ^ word ^ "'.\n")
  in
  let complain problem =
    let program = if first < Array.length !argv then !argv.(first) else "(?)" in
    raise (Bad (program ^ ": " ^ problem ^ usage_string !specs message))
  in
  incr current;
  while !current < Array.length !argv do
    let word = !argv.(!current) in
    (try if word <> "" && word.[0] = '-' then option word else anonymous word with
    | Bad problem -> complain (problem ^ ".\n")
    | Stop (Some problem) -> complain problem
    | Stop None -> raise (Help (usage_string !specs message)));
    incr current
  done

let parse_and_expand_argv_dynamic current argv specs anonymous message =
  __parse true current argv specs anonymous message

let parse_argv_dynamic ?(current = current) argv specs anonymous message =
  __parse false current (ref argv) specs anonymous message

let parse_argv ?current argv specs anonymous message = parse_argv_dynamic ?current argv (ref specs) anonymous message

let __or_exit parse =
  try parse () with Bad text -> prerr_string text; exit 2 | Help text -> print_string text; exit 0

let parse_dynamic specs anonymous message = __or_exit (fun () -> parse_argv_dynamic Sys.argv specs anonymous message)
let parse specs anonymous message = parse_dynamic (ref specs) anonymous message

let parse_expand specs anonymous message =
  __or_exit (fun () -> __parse true (ref !current) (ref Sys.argv) (ref specs) anonymous message)

(* Files of arguments *)

let __read terminator trim file =
  let channel = open_in file in
  let text = really_input_string channel (in_channel_length channel) in
  close_in channel;
  let words = match List.rev (String.split_on_char terminator text) with "" :: words | words -> words in
  Array.of_list (List.rev_map trim words)

let __write terminator file words =
  let channel = open_out file in
  Array.iter (fun word -> output_string channel word; output_char channel terminator) words;
  close_out channel

let __without_return s = let n = String.length s in if n > 0 && s.[n - 1] = '\r' then String.sub s 0 (n - 1) else s
let read_arg file = __read '\n' __without_return file
let read_arg0 file = __read '\000' (fun word -> word) file
let write_arg file words = __write '\n' file words
let write_arg0 file words = __write '\000' file words
