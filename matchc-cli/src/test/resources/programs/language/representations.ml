(* Values pass between code that knows their type, and holds them unboxed, and code that does not. *)
[@@@warning "-a"]
let[@inline never] id x = x
let[@inline never] swap a b = let t = !a in a := !b; b := t
let[@inline never] pair x = [| x; x |]
let[@inline never] first a = a.(0)
let[@inline never] put a x = a.(1) <- x
let[@inline never] cell x = ref x
let[@inline never] same a b = a == b
let empty = [||]
let bools l = print_endline (String.concat " " (List.map string_of_bool l))

let () =
  let i = ref 1 and j = cell 2000 and f = cell 0.5 and g = ref (-0.0) in
  let c = ref 'a' and d = cell 'z' and b = cell true and e = ref false and u = cell () and v = ref () in
  swap i j; swap f g; swap c d; swap b e; swap u v; incr i; f := !f -. 0.0; e := not !e;
  Printf.printf "%d %d %f %f %c %c %b %b\n" !i !j !f !g !c !d !b !e;
  bools [ u = v; i = cell 2001; compare i j > 0; !(cell i) == i ]

let () =
  let a = pair 7 and b = pair 1.5 and c = pair 'c' and d = pair true and e = pair () and f = pair [| 1 |] in
  put a 8; put b nan; put c 'd'; put d false; put e (); put f empty;
  Printf.printf "%d %f %c %b %d\n" (a.(1) + first [| 5 |]) b.(1) c.(1) d.(1) (Array.length f.(1));
  Printf.printf "%d %f\n" (Array.fold_left ( + ) 0 empty) (Array.fold_left ( +. ) 0. (Array.append empty [| 2. |]));
  bools [ a = [| 7; 8 |]; b = b; (empty : int array) = Array.make 0 1; e = [| (); () |] ];
  List.iter
    (fun i -> try print_int a.(i); print_char "ab".[i] with Invalid_argument m -> print_string m)
    [ 1; 2; -1; 1 lsl 32 ];
  (try (empty : float array).(0) <- 1. with Invalid_argument m -> print_endline m);
  try ignore (Array.make (-1) 0) with Invalid_argument m -> print_endline m

type colour = Red | Green | Blue
type mixed = A of int | B | C of float * unit | D

let () =
  let order a b = print_int (compare a b); print_char ' ' in
  order (A 1) D; order B D; order (C (0., ())) (A 9);
  List.iter (fun (a, b) -> print_int (compare (a : colour) b)) [ (Red, Blue); (Blue, Green); (Red, Red) ];
  List.iter (fun (a, b) -> print_int (compare (a : float) b)) [ (nan, nan); (nan, 0.); (0., nan); (0., -0.); (1., 2.) ];
  List.iter (fun (a, b) -> print_int (compare (a : string) b)) [ ("a", "z"); ("abc", "a"); ("", "") ];
  print_int (compare (id true) false); print_int (compare (id ()) ()); print_int (compare (id 'a') 'x');
  print_newline ();
  let x = id nan and y = id 1.0 in
  bools [ x = x; x <> x; x < y; x <= y; x > y; x >= y; not (x < y); y >= y ];
  bools [ id Red < Green; id B = B; id (A 1) <> B; id [] = [ 1 ]; id None <> Some 1; id "b" >= "a"; id false < true ];
  bools [ same 100000 (id 100000); same 'x' 'x'; same () (); same Red Red; id (ref 1) != ref 1; id 5 == 5 ]

let[@inline never] seven a () b c d e f = a + int_of_float b + Char.code c + (if d then 1 else 0) + String.length e + f

let () =
  let g = id seven 1 () in
  let h = id g 2.0 'a' true in
  Printf.printf "%d %d %d\n" (h "xy" 3) (id seven 1 () 2. 'b' false "" 0) (id id id id id id id h "" 1);
  Printf.printf "%d %d %d\n" (id (-7) / id 2) (id (-7) mod id 2) (try id 1 mod id 0 with Division_by_zero -> -1)
