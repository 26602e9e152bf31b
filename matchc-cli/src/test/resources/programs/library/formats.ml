(* Printf, through literal formats, which the compiler expands, and through formats that are values. *)

let each format values = List.iter (fun v -> Printf.printf format v; print_char '|') values; print_newline ()

let ints : (int -> unit, out_channel, unit) format list =
  [ "%d"; "%i"; "%5d"; "%-5d"; "%05d"; "%+d"; "% d"; "%+05d"; "%.3d"; "%8.3d"; "%-+8.3d"; "%#d"; "%#012d"; "%.0d" ]

let naturals : (int -> unit, out_channel, unit) format list =
  [ "%u"; "%x"; "%X"; "%o"; "%#x"; "%#X"; "%#o"; "%08x"; "%#08x"; "%#.4x"; "%-6x"; "%#u" ]

let floats : (float -> unit, out_channel, unit) format list =
  [ "%f"; "%.0f"; "%.2f"; "%12.3f"; "%-12.1f"; "%012.2f"; "%+f"; "% .1f"; "%.25f"; "%e"; "%.0e"; "%.3E"; "%+015.2e";
    "%g"; "%G"; "%.0g"; "%.3g"; "%.17g"; "%10g"; "%F"; "%.3F"; "%10F"; "%+F"; "%#F"; "%h"; "%H"; "%.0h"; "%.2h"; "%.15h";
    "%014h" ]

let () =
  List.iter (fun format -> each format [ 0; 7; -7; 123456; -1234567; 4611686018427387903 ]) ints;
  List.iter (fun format -> each format [ 0; 7; 255; 1234567; 1 lsl 61 ]) naturals;
  floats
  |> List.iter (fun format ->
         each format
           [ 0.0; -0.0; 1.0; 0.5; 1.5; 2.5; -0.125; 0.1; 2.675; 999999.5; 9.9996; 0.0001; 0.00001234; 100000.0; 1e15; 1e22;
             123456789.125; 5e-324; infinity; neg_infinity; nan ]);
  Printf.printf "%.0f\n" max_float;
  List.iter (fun format -> each format [ ""; "ab"; "a\"b\n\200" |> String.escaped ]) [ "%s"; "%5s"; "%-5s"; "%S"; "%8S" ];
  List.iter (fun format -> each format [ 'a'; '\''; '\t' ]) [ "%c"; "%C" ];
  List.iter (fun format -> each format [ true; false ]) [ "%b"; "%B"; "%6b"; "%-6B" ];
  Printf.printf "%d %5d %-5d| %05d %+d %x %X %#o %u %i\n" 1 2 3 4 5 255 255 8 9 10;
  Printf.printf "%s %5s %-5s| %S %c %C %b %B\n" "a" "b" "c" "d\n" 'e' '\n' true false;
  Printf.printf "%f %.2f %8.3e %g %F %h\n" 1.0 2.345 3e10 1e-5 5.0 6.0;
  Printf.printf "%*d|%-*d|%*d|%.*f|%*.*f|%*s|\n" 4 1 4 2 (-4) 3 2 3.14159 8 1 2.5 3 "x";
  (Fun.id Printf.printf) "%*d|%-*d|%*d|%.*f|%*.*f|%*s|\n" 4 1 4 2 (-4) 3 2 3.14159 8 1 2.5 3 "x";
  Printf.printf "100%% @ %@ a%,b%!\n";
  (Fun.id Printf.printf) "100%% @ %@ a%,b%!\n"

(* Printers, partial application and continuations *)

let () =
  let pair print channel (a, b) = Printf.fprintf channel "(%a, %a)" print a print b in
  Printf.printf "%a %t!\n" (pair (fun channel -> Printf.fprintf channel "%d")) (1, 2) (fun channel -> output_char channel 't');
  print_endline (Printf.sprintf "%a %t!" (fun () -> String.uppercase_ascii) "a" (fun () -> "t"));
  let buffer = Buffer.create 8 in
  Printf.bprintf buffer "%d %a %t" 1 Buffer.add_string "a" (fun b -> Buffer.add_char b 't');
  Printf.kbprintf (fun b -> print_endline (Buffer.contents b)) buffer " %s" "k";
  let later = Printf.printf "first %d then %s\n" 1 in
  print_endline "nothing yet";
  later "a";
  later "b";
  let failf format = Printf.ksprintf failwith format in
  (try failf "%s %d" "code" 7 with Failure message -> print_endline message);
  Printf.ksprintf (fun s n -> Printf.printf "%s%d\n" s n) "%c" 'x' 3;
  Printf.kfprintf (fun channel -> output_string channel "!\n") stdout "%d" 4;
  let log on format = if on then Printf.printf format else Printf.ifprintf stdout format in
  log false "%d %a\n" 1 (fun _ () -> print_string "never") ();
  log true "%d %s\n" 2 "shown";
  Printf.ikfprintf print_endline "target" "%*d" 1 2;
  Printf.ibprintf buffer "%d" 1;
  Printf.ikbprintf (fun b -> Printf.printf "%d\n" (Buffer.length b)) buffer "%s" "unused";
  let joined = format_of_string "%d and " ^^ "%s\n" in
  Printf.printf joined 1 "two";
  print_string (string_of_format joined);
  Printf.printf "%d %d %d %d %d %d %d\n" 1 2 3 4 5 6 7;
  Printf.printf "%s%s\n" (print_string "1"; "a") (print_string "2"; "b")
