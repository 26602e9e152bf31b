(* A group of random cases is shown as the digest of its lines. With VERBOSE set, the lines themselves are shown. *)
let group name count case =
  let lines = String.concat "\n" (List.init count (fun seed -> Random.init seed; case ())) in
  if Sys.getenv_opt "VERBOSE" <> None then print_endline lines;
  Printf.printf "%s: %s\n" name (Digest.to_hex (Digest.string lines))

let pick choices = choices.(Random.int (Array.length choices))
let attempt f = try f () with failure -> Printexc.to_string failure

let rec expression depth =
  let piece () =
    let atom =
      if depth > 0 && Random.int 4 = 0 then "\\(" ^ expression (depth - 1) ^ "c\\)"
      else pick [| "a"; "b"; "c"; "A"; "."; "[ab]"; "[^a]"; "[]a-b]"; " "; "\\."; "(" |]
    in
    if Random.int 10 = 0 then pick [| "^"; "$"; "\\b" |] else atom ^ pick [| ""; ""; ""; "*"; "+"; "?" |]
  in
  let sequence () = String.concat "" (List.init (1 + Random.int 3) (fun _ -> piece ())) in
  String.concat "\\|" (List.init (1 + (Random.int 4 / 3)) (fun _ -> sequence ()))

let cases name use =
  group name 700 (fun () ->
      let source = expression 2 in
      let text = String.init (Random.int 9) (fun _ -> pick [| 'a'; 'a'; 'b'; 'c'; 'c'; 'B'; ' '; '\n'; '.' |]) in
      let r = if Random.int 5 = 0 then Str.regexp_case_fold source else Str.regexp source in
      let at = Random.int (String.length text + 1) in
      Printf.sprintf "%S %S %d %S" source text at (attempt (fun () -> use r text at)))

let groups text = String.concat "," (List.init 3 (fun n -> attempt (fun () -> Str.matched_group n text)))
let pieces list = "[" ^ String.concat "|" (List.map String.escaped list) ^ "]" ^ string_of_int (List.length list)
let marked list = pieces (List.map (function Str.Text s -> s | Str.Delim s -> "<" ^ s ^ ">") list)

let () =
  cases "match" (fun r text at -> if Str.string_match r text at then groups text else "no");
  cases "partial" (fun r text at -> if Str.string_partial_match r text at then Str.matched_string text else "no");
  cases "forward" (fun r text at -> let i = Str.search_forward r text at in string_of_int i ^ groups text);
  cases "backward" (fun r text at -> let i = Str.search_backward r text at in string_of_int i ^ groups text);
  cases "replace" (fun r text _ -> Str.global_replace r "<\\0\\\\\\x>" text ^ Str.replace_first r "\\1" text);
  cases "split" (fun r text at -> pieces (Str.split r text) ^ pieces (Str.bounded_split r text at));
  cases "split_delim" (fun r text at -> pieces (Str.split_delim r text) ^ pieces (Str.bounded_split_delim r text at));
  cases "full_split" (fun r text at -> marked (Str.full_split r text) ^ marked (Str.bounded_full_split r text at));
  List.iter
    (fun source -> print_endline (attempt (fun () -> Str.global_replace (Str.regexp source) "#" "*aa+bb\\ 1{2}")))
    [ "\\(a"; "a\\)"; "[a"; "*a"; "\\([ab]\\)\\1"; "a**"; "\\"; "1{2}"; "[z-a]"; Str.quote "a+b"; "a\\|" ];
  print_endline (Str.global_substitute (Str.regexp "[a-z]+") (fun s -> String.capitalize_ascii (Str.matched_string s)) "one two");
  print_endline (Str.first_chars "abcdef" 2 ^ Str.last_chars "abcdef" 2 ^ Str.string_after "abcdef" 5);
  Printf.printf "%b\n" (Str.string_match (Str.regexp "\\(a\\|b\\)*$") (String.make 20000 'a') 0)
