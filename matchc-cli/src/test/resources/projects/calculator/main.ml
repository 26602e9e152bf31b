(* Random token strings, with errors, through a buffer that is refilled in small pieces. *)
let pieces = [| "1"; "0"; "23.5k"; "7m"; "4."; " + "; "+"; "*"; "/ "; "("; ")"; "!"; ";"; ";\n"; "/* c */"; "1+2;"; "(3)*4;" |]

let trickle text =
  let next = ref 0 in
  Lexing.from_function (fun buffer room ->
      let n = min (min room (1 + Random.int 700)) (String.length text - !next) in
      Bytes.blit_string text !next buffer 0 n;
      next := !next + n;
      n)

let parse lexbuf =
  match Parser.program Lexer.token lexbuf with
  | log -> let text = Buffer.contents log in Buffer.clear log; text
  | exception failure -> Printexc.to_string failure ^ " at " ^ string_of_int (Lexing.lexeme_start lexbuf)

let () =
  Random.init 1;
  let case length = String.concat "" (List.init length (fun _ -> pieces.(Random.int (Array.length pieces)))) ^ ";;" in
  let short = List.init 500 (fun i -> let text = case (i mod 12) in String.escaped text ^ " => " ^ parse (Lexing.from_string text)) in
  if Sys.getenv_opt "VERBOSE" <> None then List.iter print_endline short;
  print_endline (Digest.to_hex (Digest.string (String.concat "\n" short)));
  print_endline (Digest.to_hex (Digest.string (parse (trickle (String.make 3000 '9' ^ case 4000)))));
  List.iter (fun text -> print_endline (parse (Lexing.from_string text))) [ "1+2*3;\n!(4);"; "1 1;(+)*2;"; "1 ?"; "1/0;2;" ]
