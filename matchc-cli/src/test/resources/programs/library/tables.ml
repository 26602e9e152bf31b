(* Hashtbl, with OCaml's order of iteration. *)

let attempt name f =
  Printf.printf "%s: " name;
  print_endline (try f () with e -> Printexc.to_string e)

let ints list = "[" ^ String.concat ";" (List.map string_of_int list) ^ "]"

let dump table = Hashtbl.iter (Printf.printf " %d=%d") table; Printf.printf " (%d)\n" (Hashtbl.length table)

let () =
  let t = Hashtbl.create 1 in
  List.iter (fun (k, v) -> Hashtbl.add t k v) [ (1, 10); (2, 20); (1, 11); (17, 0); (1, 12); (-5, 50) ];
  dump t;
  [ 1; 3 ]
  |> List.iter (fun k ->
         attempt "find" (fun () -> string_of_int (Hashtbl.find t k));
         Printf.printf "%b %s %s\n" (Hashtbl.mem t k) (ints (Option.to_list (Hashtbl.find_opt t k))) (ints (Hashtbl.find_all t k)));
  let before = Hashtbl.copy t in
  Printf.printf "%b\n" (before = t);
  Hashtbl.remove t 1;
  Hashtbl.remove t 99;
  Hashtbl.replace t 1 13;
  Hashtbl.replace t 4 40;
  dump t;
  dump before;
  Printf.printf "%b\n" (before = t);
  for k = 0 to 70 do Hashtbl.add t (k * k mod 61) k done;
  dump t;
  Hashtbl.filter_map_inplace (fun k v -> if (k + v) mod 3 = 0 then Some (-v) else None) t;
  dump t;
  Hashtbl.iter (fun k v -> if v < -60 then Hashtbl.replace t k 0) t;
  print_endline (ints (Hashtbl.fold (fun k v rest -> k :: v :: rest) t []));
  print_endline (ints (List.of_seq (Hashtbl.to_seq_keys t)) ^ ints (List.of_seq (Hashtbl.to_seq_values t)));
  dump (Hashtbl.of_seq (Hashtbl.to_seq t));
  let statistics () =
    let s = Hashtbl.stats t in
    print_endline (ints (s.num_bindings :: s.num_buckets :: s.max_bucket_length :: Array.to_list s.bucket_histogram))
  in
  statistics ();
  Hashtbl.clear t;
  statistics ();
  Hashtbl.reset t;
  Hashtbl.add_seq t (Hashtbl.to_seq before);
  Hashtbl.replace_seq t (List.to_seq [ (2, 0); (3, 0) ]);
  statistics ();
  dump t;
  let words = Hashtbl.create 100 in
  String.split_on_char ' ' "it was the best of times it was the worst of times"
  |> List.iteri (fun i word -> Hashtbl.replace words (word, String.length word, Some word.[0]) i);
  Hashtbl.iter (fun (word, _, _) i -> Printf.printf " %s@%d" word i) words;
  let floats = Hashtbl.create 4 in
  List.iter (fun x -> Hashtbl.replace floats x ()) [ 0.0; -0.0; nan; nan ];
  Printf.printf "\n%d\n" (Hashtbl.length floats)
