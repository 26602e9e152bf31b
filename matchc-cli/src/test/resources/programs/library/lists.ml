(* List: results, exceptions, and the order in which callbacks run. *)

let ints list = "[" ^ String.concat ";" (List.map string_of_int list) ^ "]"

let attempt name f =
  Printf.printf "%s: " name;
  print_endline (try f () with e -> Printexc.to_string e)

let pairs l = String.concat ";" (List.map (fun (a, b) -> Printf.sprintf "%d,%d" a b) l)
let option = function Some n -> "Some " ^ string_of_int n | None -> "None"
let int = string_of_int
let bool = string_of_bool
let see n = Printf.printf "<%d>" n; n
let l = [ 3; 1; 4; 1; 5 ]

let () =
  attempt "length" (fun () -> ints [ List.length []; List.length l ]);
  attempt "compare_lengths" (fun () -> ints List.[ compare_lengths l []; compare_lengths [] l; compare_lengths l l ]);
  attempt "compare_length_with" (fun () -> ints (List.map (List.compare_length_with l) [ -1; 0; 4; 5; 6 ]));
  attempt "empty length" (fun () -> ints (List.map (List.compare_length_with []) [ -1; 0; 1 ]));
  attempt "hd, tl" (fun () -> ints (List.cons (List.hd l) (List.tl l)));
  attempt "hd" (fun () -> List.hd []);
  attempt "tl" (fun () -> ints (List.tl []));
  List.iter (fun n -> attempt "nth" (fun () -> int (List.nth l n))) [ -1; 0; 4; 5 ];
  List.iter (fun n -> attempt "nth_opt" (fun () -> option (List.nth_opt l n))) [ -1; 2; 5 ];
  List.iter (fun n -> attempt "init" (fun () -> ints (List.init n see))) [ -1; 0; 3 ];
  attempt "append" (fun () -> ints (List.append l [] @ [] @ [ 7 ] @ [ 8; 9 ] @ List.rev_append l (List.rev l)));
  attempt "concat" (fun () -> ints (List.concat [ l; []; [ 2 ] ] @ List.flatten []));
  attempt "iter" (fun () -> List.iter print_int l; List.iteri (Printf.printf "(%d %d)") l; "");
  attempt "map" (fun () -> ints (List.map see l));
  attempt "mapi" (fun () -> ints (List.mapi (fun i x -> i * see x) l));
  attempt "rev_map" (fun () -> ints (List.rev_map see l));
  attempt "filter_map" (fun () -> ints (List.filter_map (fun x -> if see x > 1 then Some (-x) else None) l));
  attempt "concat_map" (fun () -> ints (List.concat_map (fun x -> [ see x; 0 ]) l));
  attempt "fold_left_map" (fun () -> let n, l = List.fold_left_map (fun n x -> (n + see x, n)) 0 l in ints (n :: l));
  attempt "fold_left" (fun () -> int (List.fold_left (fun n x -> (n * 10) + see x) 0 l));
  attempt "fold_right" (fun () -> int (List.fold_right (fun x n -> (n * 10) + see x) l 0));
  [ List.rev l; [ 2; 7 ] ]
  |> List.iter (fun m ->
         attempt "iter2" (fun () -> List.iter2 (Printf.printf "(%d %d)") l m; "");
         attempt "map2" (fun () -> ints (List.map2 (fun x y -> see x - y) l m));
         attempt "rev_map2" (fun () -> ints (List.rev_map2 (fun x y -> see x - y) l m));
         attempt "fold_left2" (fun () -> int (List.fold_left2 (fun n x y -> (2 * n) + see x - y) 0 l m));
         attempt "fold_right2" (fun () -> int (List.fold_right2 (fun x y n -> (2 * n) + see x - y) l m 0));
         attempt "for_all2" (fun () -> bool (List.for_all2 (fun x y -> see x + y > 0) l m));
         attempt "exists2" (fun () -> bool (List.exists2 (fun x y -> see x = y) l m));
         attempt "combine" (fun () -> pairs (List.combine l m)));
  [ 3; 9 ]
  |> List.iter (fun n ->
         let over x = see x > n in
         attempt "for_all" (fun () -> bool (List.for_all (fun x -> not (over x)) l));
         attempt "exists" (fun () -> bool (List.exists over l));
         attempt "mem" (fun () -> bool (List.mem n l) ^ bool (List.memq n l));
         attempt "find" (fun () -> int (List.find over l));
         attempt "find_opt" (fun () -> option (List.find_opt over l));
         attempt "find_map" (fun () -> option (List.find_map (fun x -> if over x then Some (-x) else None) l));
         attempt "filter" (fun () -> ints (List.filter over l));
         attempt "find_all" (fun () -> ints (List.find_all over l));
         attempt "filteri" (fun () -> ints (List.filteri (fun i x -> over (i + x)) l));
         attempt "partition" (fun () -> let a, b = List.partition over l in ints a ^ ints b));
  attempt "partition_map" (fun () ->
      let a, b = List.partition_map (fun x -> if see x > 3 then Either.Left x else Either.Right (-x)) l in
      ints a ^ ints b);
  let table = [ (1, 10); (2000, 20); (3, 30); (2000, 40) ] in
  [ 2000; 4 ]
  |> List.iter (fun k ->
         attempt "assoc" (fun () -> int (List.assoc k table));
         attempt "assq" (fun () -> int (List.assq k table));
         attempt "assoc_opt" (fun () -> option (List.assoc_opt k table) ^ option (List.assq_opt k table));
         attempt "mem_assoc" (fun () -> bool (List.mem_assoc k table) ^ bool (List.mem_assq k table));
         attempt "remove" (fun () -> pairs (List.remove_assoc k table) ^ " " ^ pairs (List.remove_assq k table)));
  attempt "identity" (fun () -> let r = ref 1 in Printf.sprintf "%b %b %b" (List.memq r [ r ]) (List.memq r [ ref 1 ]) (List.mem r [ ref 1 ]));
  attempt "nan is a member" (fun () -> bool (List.mem nan [ 1.0; nan ]));
  attempt "split" (fun () -> let a, b = List.split table in ints a ^ ints b);
  attempt "merge" (fun () -> pairs (List.merge (fun (a, _) (b, _) -> a - b) [ (1, 0); (3, 0) ] [ (1, 1); (2, 1); (5, 1) ]));
  attempt "seq" (fun () -> ints (List.of_seq (List.to_seq l)));
  [ []; [ 3; 1 ]; l; [ 3; 2 ]; l @ l ]
  |> List.iter (fun m -> Printf.printf "%b %d\n" (List.equal ( = ) l m) (List.compare compare l m))
