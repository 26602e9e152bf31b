(* The sorts leave equal elements where OCaml does. Those of List, and Array.sort, also compare in its order. *)

let trace = ref 0

let order (a, i) (b, j) =
  trace := ((!trace * 31) + (i * 1000) + j) mod 1_000_003;
  compare a b

let fingerprint items = List.fold_left (fun sum (a, i) -> ((sum * 131) + (a * 1000) + i) mod 1_000_003) 0 items
let on_array sort items = let array = Array.of_list items in sort order array; Array.to_list array

let () =
  List.iter
    (fun n ->
      let items = List.init n (fun i -> (((i * i * 7) + (i * n) + 3) mod 23 mod (1 + (n / 2)), i)) in
      let run sort = trace := 0; fingerprint (sort items) in
      Printf.printf "%3d:" n;
      [ List.sort order; List.stable_sort order; List.fast_sort order; List.sort_uniq order; on_array Array.sort ]
      |> List.iter (fun sort -> let result = run sort in Printf.printf " %d/%d" result !trace);
      Printf.printf " %d %d\n" (run (on_array Array.stable_sort)) (run (on_array Array.fast_sort)))
    (List.init 20 Fun.id @ [ 31; 64; 100; 777 ]);
  let floats = [| 2.5; nan; -1.0; infinity; 0.0 |] in
  Array.sort compare floats;
  Array.iter (Printf.printf "%g ") floats;
  print_endline (String.concat " " (List.sort_uniq compare [ "b"; "ab"; ""; "B"; "a"; "b" ]))
