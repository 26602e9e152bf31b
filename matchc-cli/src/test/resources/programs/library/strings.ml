(* String and Char. *)

let attempt name f =
  Printf.printf "%s: " name;
  print_endline (try f () with e -> Printexc.to_string e)

let int = string_of_int
let option = function Some n -> int n | None -> "None"
let see c = Printf.printf "<%c>" c; c
let s = "hello, world"

let () =
  List.iter (fun n -> attempt "make" (fun () -> String.make n 'x')) [ -1; 0; 3 ];
  List.iter (fun n -> attempt "init" (fun () -> String.init n (fun i -> see s.[i]))) [ -1; 0; 3 ];
  List.iter (fun i -> attempt "get" (fun () -> Char.escaped s.[i])) [ -1; 11; 12; 1 lsl 32 ];
  [ (0, 5); (12, 0); (13, 0); (-1, 2); (3, -1); (7, 6); (1, max_int) ]
  |> List.iter (fun (start, n) -> attempt "sub" (fun () -> String.sub s start n));
  List.iter (fun l -> attempt "concat" (fun () -> String.concat ", " l)) [ []; [ "a" ]; [ ""; "b"; "" ] ];
  attempt "cat" (fun () -> String.cat String.empty (String.of_bytes (String.to_bytes s)));
  [ ""; ","; "a"; "a,b"; ",a,,b," ]
  |> List.iter (fun s -> attempt "split" (fun () -> String.concat "|" (String.split_on_char ',' s)));
  [ ""; " \t\n\r\012"; " a b "; "\011a\000"; "mIxEd @[`{ 1"; "Q\"'\\\n\t\r\b\001\127\200\255" ]
  |> List.iter (fun s ->
         Printf.printf "%S %S %S %S %S %s\n" (String.trim s) (String.uppercase_ascii s) (String.lowercase_ascii s)
           (String.capitalize_ascii s) (String.uncapitalize_ascii s) (String.escaped s));
  attempt "iter" (fun () -> String.iter print_char "ab"; String.iteri (Printf.printf "(%d %c)") "ab"; "");
  attempt "map" (fun () -> String.map (fun c -> Char.uppercase_ascii (see c)) "abc");
  attempt "mapi" (fun () -> String.mapi (fun i c -> Char.chr (Char.code (see c) + i)) "abc");
  attempt "fold_left" (fun () -> int (String.fold_left (fun n c -> (2 * n) + Char.code (see c)) 0 "abc"));
  attempt "fold_right" (fun () -> int (String.fold_right (fun c n -> (2 * n) + Char.code (see c)) "abc" 0));
  attempt "exists" (fun () -> string_of_bool (String.exists (fun c -> see c = 'b') "abc"));
  attempt "for_all" (fun () -> string_of_bool (String.for_all (fun c -> see c < 'b') "abc"));
  [ 'o'; 'z' ]
  |> List.iter (fun c ->
         attempt "index" (fun () -> int (String.index s c));
         attempt "rindex" (fun () -> int (String.rindex s c));
         Printf.printf "%s %s %b %b\n" (option (String.index_opt s c)) (option (String.rindex_opt s c))
           (String.contains s c) (String.contains "" c));
  [ -2; -1; 0; 5; 11; 12; 13 ]
  |> List.iter (fun i ->
         attempt "index_from" (fun () -> int (String.index_from s i 'o'));
         attempt "index_from_opt" (fun () -> option (String.index_from_opt s i 'o'));
         attempt "rindex_from" (fun () -> int (String.rindex_from s i 'o'));
         attempt "rindex_from_opt" (fun () -> option (String.rindex_from_opt s i 'o'));
         attempt "contains_from" (fun () -> string_of_bool (String.contains_from s i 'o'));
         attempt "rcontains_from" (fun () -> string_of_bool (String.rcontains_from s i 'o')));
  [ ("", ""); ("a", "z"); ("b", "abc"); ("ab", "abcd"); ("\255", "a") ]
  |> List.iter (fun (a, b) -> Printf.printf "%d %d %b %b\n" (String.compare a b) (compare a b) (String.equal a b) (a < b));
  [ ""; "he"; "ld"; s ^ "!" ]
  |> List.iter (fun part -> Printf.printf "%b %b\n" (String.starts_with part s) (String.ends_with part s));
  attempt "seq" (fun () -> String.of_seq (Seq.filter (( <> ) 'l') (String.to_seq s)));
  attempt "to_seqi" (fun () -> Seq.iter (fun (i, c) -> Printf.printf "%d%c" i c) (String.to_seqi "ab"); "");
  String.[ get_uint8; get_int8; get_uint16_le; get_uint16_be; get_uint16_ne; get_int16_le; get_int16_be; get_int16_ne ]
  |> List.iter (fun get -> attempt "binary" (fun () -> int (get "\001\254\128" 1)));
  [ 'a'; 'Z'; '@'; '{'; ' '; '\''; '"'; '\\'; '\n'; '\000'; '\127'; '\233' ]
  |> List.iter (fun c ->
         Printf.printf "%d %s %C %C %d %b\n" (Char.code c) (Char.escaped c) (Char.uppercase_ascii c)
           (Char.lowercase_ascii c) (Char.compare c 'a') (Char.equal c 'a'));
  List.iter (fun n -> attempt "chr" (fun () -> Char.escaped (Char.chr n))) [ -1; 255; 256 ];
  attempt "char_of_int" (fun () -> Char.escaped (char_of_int 256));
  [ -1; 0; 0x41; 0xD7FF; 0xD800; 0xE000; 0x10FFFF ]
  |> List.iter (fun n ->
         if n >= 0 then begin
           attempt "Uchar.succ" (fun () -> int Uchar.(to_int (succ (of_int n))));
           attempt "Uchar.pred" (fun () -> int Uchar.(to_int (pred (of_int n))));
           attempt "Uchar.to_char" (fun () -> Char.escaped Uchar.(to_char (of_int n)))
         end;
         Printf.printf "%b\n" (Uchar.is_valid n));
  Uchar.(Printf.printf "%b %d %d %x %x\n" (equal min (of_char '\000')) (compare min max) (hash max) (to_int bom) (to_int rep))
