(* A group of random cases is shown as the digest of its lines. With VERBOSE set, the lines themselves are shown. *)
let group name count case =
  let lines = String.concat "\n" (List.init count (fun seed -> Random.init seed; case ())) in
  if Sys.getenv_opt "VERBOSE" <> None then print_endline lines;
  Printf.printf "%s: %s\n" name (Digest.to_hex (Digest.string lines))

let pick choices = choices.(Random.int (Array.length choices))
let attempt f = try f () with failure -> Printexc.to_string failure

open Format

let word () = String.make (Random.int 9) (Char.chr (97 + Random.int 26))

let step p =
  match Random.int 34 with
  | 0 -> pp_open_box p (Random.int 4)
  | 1 -> pp_open_hbox p ()
  | 2 -> pp_open_vbox p (Random.int 4)
  | 3 | 4 -> pp_open_hvbox p (Random.int 4)
  | 5 -> pp_open_hovbox p (Random.int 6 - 1)
  | 6 | 7 | 8 | 9 | 10 -> pp_close_box p ()
  | 11 | 12 | 13 | 14 -> pp_print_space p ()
  | 15 -> pp_print_cut p ()
  | 16 | 17 -> let spaces = Random.int 4 in pp_print_break p spaces (Random.int 6 - 2)
  | 18 -> if Random.int 3 = 0 then pp_force_newline p ()
  | 19 -> let length = Random.int 4 in pp_print_as p length (word ())
  | 20 -> pp_print_custom_break p ~fits:(";", 1, "") ~breaks:(",,", Random.int 3, "| ")
  | _ -> pp_print_string p (word ())

let rare_step p =
  match Random.int 40 with
  | 0 -> pp_open_tbox p ()
  | 1 -> pp_close_tbox p ()
  | 2 | 3 -> pp_set_tab p ()
  | 4 | 5 -> let spaces = Random.int 3 in pp_print_tbreak p spaces (Random.int 3)
  | 6 -> pp_print_if_newline p ()
  | 7 -> pp_open_stag p (String_tag (word ()))
  | 8 -> pp_close_stag p ()
  | 9 -> if Random.int 4 = 0 then pp_print_newline p ()
  | 10 -> if Random.int 8 = 0 then pp_set_margin p (Random.int 50)
  | 11 -> if Random.int 8 = 0 then pp_set_max_indent p (Random.int 50)
  | 12 -> if Random.int 4 = 0 then pp_set_max_boxes p (Random.int 8)
  | 13 -> pp_set_tags p (Random.bool ())
  | _ -> step p

let document step () =
  let buffer = Buffer.create 64 in
  let p = formatter_of_buffer buffer in
  pp_set_margin p (5 + Random.int 60);
  for _ = 1 to Random.int 120 do step p done;
  fprintf p "@?<%d %d>" (pp_get_margin p ()) (pp_get_max_indent p ());
  pp_print_flush p ();
  String.escaped (Buffer.contents buffer)

let random_format () =
  let pieces =
    [| "@["; "@[<v 2>"; "@[<hov>"; "@[<hv 1>"; "@[< h >"; "@[<3>"; "@[<b -1>"; "@]"; "@]"; "@ "; "@ "; "@,"; "@;"; "@;<2 3>";
       "@;< 1 >"; "@;<x>"; "@\n"; "@."; "@?"; "@@"; "@%%"; "%%"; "%@"; "@<1>"; "@<7>"; "@{<t>"; "@{"; "@}"; "@x"; "%,";
       "some "; "longer words"; "%!" |]
  in
  let text = String.concat "" (List.init (Random.int 14) (fun _ -> pick pieces)) in
  let buffer = Buffer.create 64 in
  let p = formatter_of_buffer buffer in
  pp_set_margin p 16;
  pp_set_mark_tags p true;
  String.escaped
    (text ^ " => " ^ attempt (fun () -> fprintf p (Scanf.format_from_string text ""); pp_print_flush p (); Buffer.contents buffer))

type stag += Bold
type term = Var of string | App of term list | Let of string * term * term

let rec term p = function
  | Var x -> pp_print_string p x
  | App terms -> fprintf p "@[<2>(%a)@]" (pp_print_list ~pp_sep:pp_print_space term) terms
  | Let (x, bound, body) -> fprintf p "@[<hv>@[<2>let %s =@ %a@ in@]@ %a@]" x term bound term body

let () =
  group "boxes and breaks" 1500 (document step);
  group "tabs, tags and limits" 1500 (document rare_step);
  group "formats" 1500 random_format;
  set_margin 30;
  let call = App [ Var "fold_left"; App [ Var "compose"; Var "first"; Var "second" ]; Var "initial"; Var "elements" ] in
  printf "%a@." term (Let ("total", call, Let ("x", Var "total", call)));
  printf "@[<%s %d>a@,b@]@.@[<v>%5d|%-5s|%.2f|%S|%c|%b|%Ld|%lx@,%t@]@." "v" 3 42 "ab" 3.14159 "q\"" 'c' true 5L (-1l) (dprintf "%d%s" 1 "x");
  print_endline (asprintf "@[<hov 1>%a@]" pp_print_text "the quick brown fox\njumps over the lazy dog and runs far away into the woods beyond the hills");
  print_endline (sprintf "@[<v>%a@,%t@]" (fun () n -> string_of_int n) 7 (fun () -> "t"));
  printf "%a %a %a@." (pp_print_option ~none:(fun p () -> fprintf p "-") pp_print_int) None
    (pp_print_result ~ok:pp_print_float ~error:pp_print_char) (Ok 1.5) (pp_print_seq pp_print_bool) (List.to_seq [ true; false ]);
  printf "%(%d and %s%) %{%d%s%}@." "%03d, %S" 7 "x" "%x%s";
  kasprintf print_endline "%s@ %s" "k" "as";
  ifprintf std_formatter "%a" (fun _ _ -> assert false) 1;
  fprintf str_formatter "@[%d@]" 5;
  print_endline (flush_str_formatter ());
  let functions = get_formatter_stag_functions () in
  set_formatter_stag_functions { functions with mark_open_stag = (function Bold -> "*" | tag -> functions.mark_open_stag tag) };
  set_tags true;
  open_stag Bold; printf "@{<%s>in@}" "em"; close_stag (); print_newline ();
  let items = make_symbolic_output_buffer () in
  fprintf (formatter_of_symbolic_output_buffer items) "@[<v 1>a%d@,@[b@ c@]@]@." 1;
  flush_symbolic_output_buffer items
  |> List.iter (function
       | Output_flush -> printf "flush;" | Output_newline -> printf "newline;" | Output_string s -> printf "%S;" s
       | Output_spaces n -> printf "spaces %d;" n | Output_indent n -> printf "indent %d;" n);
  printf "@.%s@." (attempt (fun () -> asprintf "@[<%s>" "wide"));
  printf "%s@." (attempt (fun () -> set_geometry ~max_indent:9 ~margin:5; ""));
  at_exit (fun () -> printf "at exit");
  printf "@[<v 2>left open@,and flushed "
