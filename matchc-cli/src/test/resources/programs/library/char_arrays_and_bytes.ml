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
