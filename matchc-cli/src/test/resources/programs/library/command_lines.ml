(* A group of random cases is shown as the digest of its lines. With VERBOSE set, the lines themselves are shown. *)
let group name count case =
  let lines = String.concat "\n" (List.init count (fun seed -> Random.init seed; case ())) in
  if Sys.getenv_opt "VERBOSE" <> None then print_endline lines;
  Printf.printf "%s: %s\n" name (Digest.to_hex (Digest.string lines))

let pick choices = choices.(Random.int (Array.length choices))
let attempt f = try f () with failure -> Printexc.to_string failure

let log = Buffer.create 64
let note format = Printf.bprintf log (format ^^ ";")
let flag = ref false and name = ref "" and count = ref 0

let specs =
  Arg.
    [ ("-u", Unit (fun () -> note "u"), " A unit"); ("-b", Bool (note "%b"), "<bool> A truth"); ("-set", Set flag, "Set it");
      ("--name", Set_string name, "<the name>\tIts name"); ("-n", Set_int count, ""); ("-f", Float (note "%g"), "X  a float");
      ("-t", Tuple [ Int (note "%d"); String (note "%s") ], " Two"); ("-s", Symbol ([ "x"; "y" ], note "%s"), " A symbol");
      ("--", Rest (note "rest %s"), " The rest"); ("-all", Rest_all (fun all -> note "%d" (List.length all)), " All");
      ("-bad", Unit (fun () -> raise (Bad "refused")), " Fails"); ("-x", Expand (fun s -> [| "-u"; s |]), " Expands") ]

let line () =
  let words =
    [| "-u"; "-b"; "-set"; "--name"; "--name=a=b"; "-n"; "-n=4"; "-n=z"; "-u=1"; "-f"; "-t"; "-s"; "--"; "-all"; "-bad"; "-x"; "-help"; "--help";
       "-"; "-zz"; "-zz=1"; "x"; "y"; "7"; "7"; "1.5"; "true"; "" |]
  in
  let argv = Array.append [| "tool" |] (Array.init (Random.int 5) (fun _ -> pick words)) in
  let current = ref 0 in
  Buffer.clear log;
  let outcome =
    attempt (fun () ->
        if Random.bool () then Arg.parse_argv ~current argv specs (note "anonymous %s") "usage"
        else Arg.parse_and_expand_argv_dynamic current (ref argv) (ref specs) (note "anonymous %s") "usage";
        "done")
  in
  Printf.sprintf "%s: %s %b %s %d %d %s" (String.concat " " (Array.to_list argv)) (Buffer.contents log) !flag !name !count !current outcome

let () =
  group "lines" 1500 line;
  print_string (Arg.usage_string specs "plain");
  print_string (Arg.usage_string (Arg.align specs) "aligned");
  print_string (Arg.usage_string (Arg.align ~limit:8 (("-help", Arg.Unit ignore, " Mine") :: specs)) "limited");
  let file = Filename.temp_file "words" "" in
  Arg.write_arg file [| "a b"; ""; "c" |];
  print_endline (String.concat "|" (Array.to_list (Arg.read_arg file)));
  Arg.write_arg0 file [| "a\nb"; "c" |];
  print_endline (String.concat "|" (Array.to_list (Arg.read_arg0 file)));
  Sys.remove file
