(* Structural comparison and hashing, where the type is not known. *)

let attempt name f =
  Printf.printf "%s: " name;
  print_endline (try f () with e -> Printexc.to_string e)

type shape = Circle of float | Dot | Box of int * int | Blank | Named of { name : string; shape : shape }
type point = { x : float; y : float }
type tree = Leaf | Node of tree * int

exception Plain
exception Code of int
exception Pair of int * string

let relate a b =
  let flags = List.map (fun holds -> if holds a b then "1" else "0") [ ( = ); ( <> ); ( < ); ( <= ); ( > ); ( >= ) ] in
  Printf.printf " %d:%s" (compare a b) (String.concat "" flags)

let order values = List.iter (fun a -> List.iter (relate a) values; print_newline ()) values
let hashes values = List.iter (fun v -> Printf.printf " %d" (Hashtbl.hash v)) values; print_newline ()
let both values = order values; hashes values

let () =
  both [ 0; -1; 1 lsl 40; -(1 lsl 31) ];
  both [ 'a'; 'z'; '\255' ];
  both [ false; true ];
  both [ () ];
  both [ 0.0; -0.0; 1.5; nan; neg_infinity ];
  both [ ""; "a"; "abcd"; "abcde"; "b\200" ];
  both (List.map Bytes.of_string [ "a"; "ab"; "b" ]);
  both [ []; [ 1 ]; [ 1; 2 ]; [ 2 ] ];
  both [ None; Some None; Some (Some 0) ];
  both [ Ok 1; Error "a" ];
  both [ (1, nan); (2, nan); (1, 0.0) ];
  both [ (1, "a", 'c', true, 2.0, [ () ]); (1, "a", 'c', true, 2.0, []) ];
  both [ Circle 1.0; Dot; Box (1, 2); Blank; Named { name = "n"; shape = Dot } ];
  both [ { x = 1.0; y = 2.0 }; { x = 1.0; y = nan } ];
  both [ ref 1.0; ref 2.0 ];
  both [ [||]; [| 9 |]; [| 1; 2 |] ];
  both [ [||]; [| 9.0 |]; [| nan; 2.0 |] ];
  both [ [| "b" |]; [| "a"; "a" |] ];
  both [ [| true |]; [| false |] ];
  both [ Lazy.from_val 1; Lazy.from_val 2 ];
  order [ Not_found; Exit; Failure "a"; Failure "b"; Invalid_argument "a"; Plain; Code 1; Code 2; Pair (0, "") ];
  hashes [ Not_found; Failure "a" ];
  hashes [ List.init 50 Fun.id; List.init 10 Fun.id; List.init 9 Fun.id ];
  hashes [ Array.make 300 [ [ "x" ] ] ];
  Printf.printf "%d %d %d\n" (Hashtbl.seeded_hash 7 (1, "a")) (Hashtbl.hash_param 2 3 [ 1; 2; 3 ])
    (Hashtbl.seeded_hash_param 30 1000 (-1) (List.init 40 Fun.id));
  let f = Sys.opaque_identity (fun x -> x + 1) in
  attempt "same function" (fun () -> string_of_int (compare (1, f) (1, f)));
  attempt "equal functions" (fun () -> string_of_bool ([ f ] = [ f ]));
  attempt "two functions" (fun () -> string_of_int (compare (Some f) (Some pred)));
  attempt "decided earlier" (fun () -> string_of_bool ((1, f) < (2, f)));
  attempt "unforced" (fun () -> string_of_bool (lazy (f 1) = lazy (f 1)));
  attempt "channels" (fun () -> Printf.sprintf "%b %b" (stdout = stdout) (stdout = stderr));
  let rec left n tree = if n = 0 then tree else left (n - 1) (Node (tree, n)) in
  let long last = List.rev (last :: List.init 300_000 Fun.id) in
  relate (long 1) (long 2);
  relate (left 100_000 Leaf) (left 100_000 (Node (Leaf, 0)));
  print_endline (max "a" (min "c" "b"))
