(* Bytes and Buffer. *)

let attempt name f =
  Printf.printf "%s: " name;
  print_endline (try f () with e -> Printexc.to_string e)

let int = string_of_int
let option = function Some n -> int n | None -> "None"
let b = Bytes.of_string
let on name f = attempt name (fun () -> String.escaped (Bytes.to_string (f (b "hello"))))
let change name f = on name (fun bytes -> f bytes; bytes)

let () =
  on "make" (fun _ -> Bytes.cat (Bytes.make 2 'x') Bytes.empty);
  on "make" (fun _ -> Bytes.make (-1) 'x');
  on "init" (fun h -> Bytes.init 3 (fun i -> Bytes.get h (4 - i)));
  on "copy" (fun h -> let c = Bytes.copy h in Bytes.set h 0 'j'; Bytes.cat h c);
  on "to_string copies" (fun h -> let s = Bytes.to_string h in Bytes.set h 0 'j'; b (s ^ Bytes.to_string h));
  on "sub" (fun h -> Bytes.cat (Bytes.sub h 1 3) (b (Bytes.sub_string h 4 1)));
  on "sub" (fun h -> Bytes.sub h 3 3);
  on "extend" (fun h -> let e = Bytes.extend h 1 (-2) in Bytes.set e 0 '>'; Bytes.cat e (Bytes.extend h (-1) (-1)));
  change "set" (fun h -> Bytes.set h 5 'x');
  change "get" (fun h -> ignore (Bytes.get h (-1)));
  change "unsafe" (fun h -> Bytes.unsafe_set h 0 (Bytes.unsafe_get h 4));
  List.iter (fun n -> change "fill" (fun h -> Bytes.fill h 3 n '.')) [ 2; 3 ];
  List.iter (fun n -> change "blit" (fun h -> Bytes.blit h 0 h 2 n)) [ 3; 4 ];
  List.iter (fun n -> change "blit_string" (fun h -> Bytes.blit_string "abc" 1 h 0 n; String.blit "z" 0 h 4 1)) [ 2; 3 ];
  on "concat" (fun h -> Bytes.concat (b "-") (Bytes.split_on_char 'l' h));
  on "case" (fun h -> Bytes.(concat empty [ uppercase_ascii h; lowercase_ascii (b "AB"); capitalize_ascii h; uncapitalize_ascii (b "AB") ]));
  on "trim" (fun _ -> Bytes.escaped (Bytes.trim (b " a\nb ")));
  on "map" (fun h -> Bytes.mapi (fun i c -> if i = 2 then '_' else c) (Bytes.map Char.uppercase_ascii h));
  on "seq" (fun h -> Bytes.of_seq (Seq.append (Bytes.to_seq h) (Seq.map snd (Bytes.to_seqi h))));
  change "iter" (fun h -> Bytes.iter print_char h; Bytes.iteri (Printf.printf "%d%c") h; print_bytes h);
  let h = Bytes.unsafe_of_string (Bytes.unsafe_to_string (b "hello")) in
  Printf.printf "%d %d %d %b %b %b %b\n" (Bytes.length h)
    (Bytes.fold_left (fun n c -> (2 * n) + Char.code c) 0 h)
    (Bytes.fold_right (fun c n -> (2 * n) + Char.code c) h 0)
    (Bytes.exists (( = ) 'e') h) (Bytes.for_all (( = ) 'h') h) (Bytes.starts_with (b "he") h) (Bytes.ends_with (b "he") h);
  [ "hello"; "i"; "hell" ]
  |> List.iter (fun s -> Printf.printf "%d %d %b %b\n" (Bytes.compare h (b s)) (compare h (b s)) (Bytes.equal h (b s)) (h = b s));
  Printf.printf "%d %d %s %s %b\n" (Bytes.index h 'l') (Bytes.rindex h 'l') (option (Bytes.index_opt h 'z'))
    (option (Bytes.rindex_opt h 'h')) (Bytes.contains h 'o');
  [ -1; 1; 5; 6 ]
  |> List.iter (fun i ->
         attempt "index_from" (fun () -> int (Bytes.index_from h i 'l'));
         attempt "index_from_opt" (fun () -> option (Bytes.index_from_opt h i 'l'));
         attempt "rindex_from" (fun () -> int (Bytes.rindex_from h i 'e'));
         attempt "rindex_from_opt" (fun () -> option (Bytes.rindex_from_opt h i 'e'));
         attempt "contains_from" (fun () -> string_of_bool (Bytes.contains_from h i 'e'));
         attempt "rcontains_from" (fun () -> string_of_bool (Bytes.rcontains_from h i 'e')));
  Bytes.[ (set_uint8, get_uint8); (set_int8, get_int8); (set_uint16_le, get_uint16_le); (set_uint16_be, get_uint16_be);
          (set_uint16_ne, get_uint16_ne); (set_int16_le, get_int16_le); (set_int16_be, get_int16_be); (set_int16_ne, get_int16_ne) ]
  |> List.iter (fun (set, get) -> change "binary" (fun h -> set h 1 (-300); print_int (get h 1)));
  change "binary" (fun h -> try Bytes.set_uint16_be h 4 0 with Invalid_argument _ -> ())

let with_buffer name f =
  attempt name (fun () ->
      let buffer = Buffer.create 0 in
      Buffer.add_string buffer "abc";
      f buffer;
      Printf.sprintf "%S %d" (Buffer.contents buffer) (Buffer.length buffer))

let () =
  with_buffer "add" (fun x -> Buffer.add_char x '\200'; Buffer.add_bytes x (Buffer.to_bytes x); Buffer.add_buffer x x);
  with_buffer "clear" (fun x -> Buffer.clear x; Buffer.add_char x 'z');
  with_buffer "reset" (fun x -> Buffer.reset x; Buffer.add_char x 'z');
  [ -1; 2; 4 ]
  |> List.iter (fun n ->
         with_buffer "truncate" (fun x -> Buffer.truncate x n);
         with_buffer "nth" (fun x -> Buffer.add_char x (Buffer.nth x n));
         with_buffer "sub" (fun x -> Buffer.add_string x (Buffer.sub x 1 n));
         with_buffer "add_substring" (fun x -> Buffer.add_substring x "wxyz" 1 n);
         with_buffer "add_subbytes" (fun x -> Buffer.add_subbytes x (b "wxyz") 1 n);
         with_buffer "blit" (fun x -> let t = b "....." in Buffer.blit x 1 t 2 n; Buffer.add_bytes x t));
  [ "$a_1.$(b(c))${d}"; "\\$e\\f"; "$ x"; "${a"; "x$" ]
  |> List.iter (fun s -> with_buffer "substitute" (fun x -> Buffer.add_substitute x (Printf.sprintf "<%s>") s));
  with_buffer "seq" (fun x -> Buffer.add_seq x (Buffer.to_seq (Buffer.of_seq (Seq.map snd (Buffer.to_seqi x)))));
  with_buffer "output" (Buffer.output_buffer stdout);
  with_buffer "binary" (fun x ->
      Buffer.[ add_uint8; add_int8; add_uint16_le; add_uint16_be; add_uint16_ne; add_int16_le; add_int16_be; add_int16_ne ]
      |> List.iter (fun add -> add x (-300)))
