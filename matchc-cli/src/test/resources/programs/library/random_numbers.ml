(* Random gives OCaml's numbers, with a seed and without. *)

let sample () =
  List.iter (fun bound -> Printf.printf " %d" (Random.int bound)) [ 1; 2; 6; 1000; 600_000_000; 600_000_000; 0x3FFFFFFF ];
  List.iter (fun bound -> Printf.printf " %d" (Random.full_int bound)) [ 10; 1 lsl 30; 0x7FFFFFFF; 1 lsl 31; 3 lsl 60; 1 lsl 50 ];
  Printf.printf " %d" (Random.bits ());
  Printf.printf " %h" (Random.float 2.5);
  for _ = 1 to 8 do print_string (if Random.bool () then " t" else " f") done;
  print_newline ()

let () =
  for _ = 1 to 4 do sample () done;
  List.iter (fun seed -> Random.init seed; sample ()) [ 0; 42; -1; 1 lsl 60 ];
  List.iter (fun seed -> Random.full_init seed; sample ()) [ [||]; [| 1; 2; 3 |]; Array.init 80 Fun.id ];
  let saved = Random.get_state () in
  sample ();
  Random.set_state saved;
  sample ();
  let state = Random.State.make [| 7 |] in
  [ Random.State.copy state; state; state; saved ]
  |> List.iter (fun s ->
         Random.State.(Printf.printf "%d %d %d %h %b\n" (bits s) (int s 100) (full_int s (1 lsl 40)) (float s 1.0) (bool s)));
  [ (Random.int, 0); (Random.int, 1 lsl 30); (Random.full_int, -1) ]
  |> List.iter (fun (draw, bound) -> try ignore (draw bound) with Invalid_argument message -> print_endline message);
  Random.self_init ();
  Printf.printf "%b %b\n" (Random.int 10 < 10) (Random.State.float (Random.State.make_self_init ()) 1.0 <= 1.0)
