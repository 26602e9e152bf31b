(* Comparisons give the same answers whether or not their type is known. *)
type colour = Red | Green | Blue
type mixed = Full of int | Empty | Half of float | Void
let generic a b = (a = b, a <> b, a < b, a <= b, a > b, a >= b, compare a b, min a b == a, max a b == a)
let show (a, b, c, d, e, f, g, _, _) =
  List.iter (fun x -> print_char (if x then 'T' else '.')) [ a; b; c; d; e; f ]; Printf.printf "%d " g
let pairs l known = List.iter (fun a -> List.iter (fun b -> show (known a b); show (generic a b)) l) l; print_newline ()

let () =
  pairs [ -5; 0; 7 ] (fun (a : int) b -> (a = b, a <> b, a < b, a <= b, a > b, a >= b, compare a b, true, true));
  pairs [ false; true ] (fun (a : bool) b -> (a = b, a <> b, a < b, a <= b, a > b, a >= b, compare a b, true, true));
  pairs [ 'a'; 'z' ] (fun (a : char) b -> (a = b, a <> b, a < b, a <= b, a > b, a >= b, compare a b, true, true));
  pairs [ nan; 0.; -0.; 1. ] (fun (a : float) b -> (a = b, a <> b, a < b, a <= b, a > b, a >= b, compare a b, true, true));
  pairs [ ""; "ab"; "b" ] (fun (a : string) b -> (a = b, a <> b, a < b, a <= b, a > b, a >= b, compare a b, true, true));
  pairs [ Red; Green; Blue ] (fun (a : colour) b -> (a = b, a <> b, a < b, a <= b, a > b, a >= b, compare a b, true, true));
  pairs [ Full 1; Empty; Half nan; Void ] (fun (a : mixed) b -> (a = b, a != b, a < b, a <= b, a > b, a >= b, compare a b, true, true));
  pairs [ () ] (fun (a : unit) b -> (a = b, a <> b, a < b, a <= b, a > b, a >= b, compare a b, true, true));
  Printf.printf "%F %F %F %F\n" (min nan 1.) (min 1. nan) (max nan 1.) (max 1. nan);
  Printf.printf "%s %c %b %d\n" (min "b" "a") (max 'a' 'b') (max false true) (fst (min (2, 1) (1, 5)));
  Printf.printf "%b %b %b %b\n" ([ succ ] = []) (None <> Some succ) (Exit = Exit) (Not_found == Exit);
  (try ignore (Some succ = Some succ) with Invalid_argument m -> print_endline m);
  let r = ref 1 in
  Printf.printf "%b %b %b %b\n" (r == r) (r == ref 1) (r = ref 1) (1000 == 999 + !r);
  let ten = 10 and zero = 0 in
  Printf.printf "%d %d %d\n" (-7 / ten) (-17 mod ten) (try 1 / zero with Division_by_zero -> 99);
  for i = max_int - 1 to max_int do print_int (max_int - i) done;
  for i = min_int + 1 downto min_int do print_int (i - min_int) done;
  print_newline ()

let () =
  let[@inline never] same a b = a == b in
  Printf.printf "%b %b %b %b %b\n" (Array.make 0 1 == [||]) (same (Array.make 0 1.) [||])
    (Array.make 0 "" != Array.make 0 "") (Array.make 1 0 == Array.make 1 0) (Bytes.create 0 == Bytes.create 0)
