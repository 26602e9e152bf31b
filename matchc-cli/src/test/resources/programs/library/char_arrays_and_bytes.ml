(* Where a program has both, the type of a comparison says which order it means. *)
type 'a labelled = { content : 'a; label : int }
type row = char array
type grid = Empty | Rows of row * grid

let bytes = List.map Bytes.of_string [ "b"; "aa" ]
let arrays = [ [| 'b' |]; [| 'a'; 'a' |] ]
let largest l = List.fold_left max (List.hd l) l

let () =
  print_bytes (List.hd (List.sort compare bytes));
  print_int (Array.length (List.hd (List.sort compare arrays)));
  print_bytes (largest bytes);
  let labelled l = List.map (fun content -> { content; label = 0 }) l in
  print_bytes (List.hd (List.sort compare (labelled bytes))).content;
  print_int (Array.length (List.hd (List.sort compare (labelled arrays))).content);
  Printf.printf " %b" (Rows (List.nth arrays 0, Empty) < Rows (List.nth arrays 1, Empty));
  Printf.printf " %b\n" (Hashtbl.hash (List.hd bytes) = Hashtbl.hash "b")

(* Polymorphic code meets both, and so do a pair, an exception and a table. *)
exception Holds of char array * bytes

let before a b = compare a b < 0
let keys l = let t = Hashtbl.create 1 in List.iter (fun k -> Hashtbl.replace t k ()) l; Hashtbl.fold (fun k () l -> k :: l) t []
let hash x = Hashtbl.hash x

let () =
  let short, long = ([| 'b' |], [| 'a'; 'a' |]) and b, aa = (Bytes.make 1 'b', Bytes.init 2 (fun _ -> 'a')) in
  Printf.printf "%b %b %d\n" (before short long) (before b aa) (Array.length (largest arrays));
  Printf.printf "%b %b\n" ((short, b) < (long, b)) ((short, b) < (short, aa));
  Printf.printf "%b %b\n" (Holds (short, b) < Holds (long, b)) (Holds (short, b) < Holds (short, aa));
  Printf.printf "%d %d %d %d\n" (hash short) (hash b) (Hashtbl.hash long) (Hashtbl.hash (long, aa));
  let words = [ "one"; "two"; "three"; "four"; "five" ] in
  List.iter print_bytes (keys (List.map Bytes.of_string words));
  List.iter (Array.iter print_char) (keys (List.map (fun w -> Array.init (String.length w) (String.get w)) words));
  print_newline ()
