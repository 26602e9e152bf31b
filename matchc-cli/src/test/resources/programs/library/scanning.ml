(* A group of random cases is shown as the digest of its lines. With VERBOSE set, the lines themselves are shown. *)
let group name count case =
  let lines = String.concat "\n" (List.init count (fun seed -> Random.init seed; case ())) in
  if Sys.getenv_opt "VERBOSE" <> None then print_endline lines;
  Printf.printf "%s: %s\n" name (Digest.to_hex (Digest.string lines))

let pick choices = choices.(Random.int (Array.length choices))
let attempt f = try f () with failure -> Printexc.to_string failure

let input () =
  let pieces =
    [| "1"; "23"; "0"; "-"; "+"; "_"; "."; "e"; "E5"; "0x"; "1F"; "0b1"; "0o7"; "p2"; " "; "\n"; "\r\n"; "\t"; "ab"; ","; "\""; "'";
       "\\"; "\\n"; "\\065"; "\\x4"; "true"; "false"; "nan"; "%"; "@"; "]" |]
  in
  String.concat "" (List.init (Random.int 7) (fun _ -> pick pieces))

let cases name prefixes formats show =
  group name 1200 (fun () ->
      let format = pick formats in
      let prefix = pick prefixes in
      let text = prefix ^ input () in
      let result = attempt (fun () -> Scanf.sscanf text (format ^^ "%n%[\000-\255]") (fun x n rest -> Printf.sprintf "%s %d %S" (show x) n rest)) in
      Printf.sprintf "%S %S %s" (string_of_format format) text result)

let () =
  let any = [| "" |] in
  cases "ints" any [| "%d"; "%i"; "%u"; "%x"; "%o"; " %d "; "%2d"; "%3i"; "%1x"; "%_d,%d"; "%d\n"; "%_s %l"; "%_s %_c%N"; "%d%!"; "%%%d"; "%@%d" |] string_of_int;
  cases "sized" any [| "%Ld"; "%Li"; "%Lx" |] Int64.to_string;
  cases "floats" [| ""; "1"; "1." |] [| "%f"; "%e"; " %g"; "%4f"; "%.1f"; "%5.2f" |] (Printf.sprintf "%h");
  cases "literal floats" [| ""; "1"; "1."; "0x1" |] [| "%F"; "%h" |] (Printf.sprintf "%h");
  cases "strings" any [| "%s"; "%2s"; " %s"; "%s@,"; "%3s@,"; "%s@\n"; "%s@%%"; "%[0-9]"; "%[^,\n]"; "%2[a-z1]"; "%[]a-]"; "%[0-9]@,"; "%[%%%@]"; "%[^]]" |] String.escaped;
  cases "quoted strings" [| "\""; "" |] [| "%S"; "%5S" |] String.escaped;
  cases "chars" [| "'"; "" |] [| "%c"; "%0c"; " %c"; "%C" |] Char.escaped;
  cases "bools" any [| "%B"; " %b" |] string_of_bool

let () =
  let open Scanf in
  let pair input = bscanf input " (%d,%d)" (fun x y -> x * y) in
  sscanf "(2,3) (4,5) (6,7) end" "%r%_r%r %s" pair pair pair (Printf.printf "%d %d %s\n");
  sscanf "\"%4d\"1234.00" "%(%i%)" (fun format n -> Printf.printf "%s %d\n" (string_of_format format) n);
  sscanf "\"<%d>\"<12>" "%_(%i%)" (Printf.printf "%d\n");
  sscanf "fmt: \"number %u\"" "fmt: %{%i%}" (fun format -> Printf.printf (format ^^ "\n") 5);
  print_endline (attempt (fun () -> string_of_format (format_from_string "%s" "%d")));
  print_endline (attempt (fun () -> string_of_format (format_from_string "%y" "%d")));
  print_endline (attempt (fun () -> sscanf "99999999999" "%ld" Int32.to_string));
  print_endline (attempt (fun () -> sscanf "1" "%d" (fun _ -> failwith "from the receiver")));
  print_endline (ksscanf "x" (fun _ failure -> Printexc.to_string failure) "%d" string_of_int);
  print_endline (unescaped "a\\tb\\\\\\065");
  let name = Filename.temp_file "scan" ".txt" in
  let channel = open_out name in
  output_string channel "3\nann 1.5\nbob 2\ncy 4e1\n";
  close_out channel;
  let input = Scanning.open_in name in
  Printf.printf "%b\n" (Scanning.beginning_of_input input);
  for _ = 1 to bscanf input "%d\n" Fun.id do bscanf input "%s %f\n" (Printf.printf "%s=%g\n") done;
  Printf.printf "%b %b\n" (Scanning.end_of_input input) (Scanning.name_of_input input = name);
  Scanning.close_in input;
  Sys.remove name;
  Printf.printf "%(%d%s%)|%{%d%a%*s%}|%n\n" "[%x %S]" 255 "s" "%d%a%*s" 3
