(* Checks the Java files under the folders that it is given, and prints what it finds. *)

open Tree

let rec java_files name =
  if Sys.is_directory name then
    Sys.readdir name |> Array.to_list |> List.sort compare
    |> List.concat_map (fun entry -> java_files (Filename.concat name entry))
  else if Filename.check_suffix name ".java" then [ name ]
  else []

let java = new_parser (at_level (configuration ()) JAVA_21)
let findings = ref 0

let report name (node : node) (rule, advice) =
  let line = match node.begin_ with Some position -> position.line | None -> 0 in
  incr findings;
  Printf.printf "%s:%d: %s: %s\n" name line rule (List.hd (String.split_on_char '\n' advice))

let check name =
  match parse java (path name) with
  | { result = Some file; problems = [] } -> walk file (fun node -> Option.iter (report name node) (Rules.check node))
  | { problems = first :: _ } -> Printf.eprintf "%s: %s\n" name first.verbose_message
  | _ -> Printf.eprintf "%s: it does not parse\n" name
  | exception Unreadable reason -> Printf.eprintf "%s: %s\n" name reason

let () =
  let files = List.concat_map java_files (List.tl (Array.to_list Sys.argv)) in
  List.iter check files;
  Printf.printf "%d findings in %d files\n" !findings (List.length files)
