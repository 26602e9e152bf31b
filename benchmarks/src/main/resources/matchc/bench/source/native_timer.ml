
(* What JMH does for the other contenders. The arguments are the right answer, the seconds of warm-up, the number of
   iterations, the seconds of each, the file of inputs and the size of a batch. *)

let require_answer found = if found <> int_of_string Sys.argv.(1) then exit 3

(* Prints the nanoseconds per operation of each iteration. *)
let measure operations step =
  let iteration seconds =
    let start = Unix.gettimeofday () and steps = ref 0 in
    while !steps = 0 || Unix.gettimeofday () -. start < seconds do
      step ();
      incr steps
    done;
    (Unix.gettimeofday () -. start) *. 1e9 /. float_of_int (!steps * operations)
  in
  Gc.compact ();
  ignore (iteration (float_of_string Sys.argv.(2)));
  for _ = 1 to int_of_string Sys.argv.(3) do
    Printf.printf "%f\n" (iteration (float_of_string Sys.argv.(4)))
  done

let () =
  let channel = open_in Sys.argv.(5) and batch = int_of_string Sys.argv.(6) in
  let rec read code =
    match input_line channel with
    | line -> read (int_of_string line :: code)
    | exception End_of_file -> Array.of_list (List.rev code)
  in
  let code = read [] in
  let inputs = prepare code and count = code.(0) in
  let mix hash n = (hash * 31 + n) land 0x3fffffff in
  let sweep () =
    let hash = ref 0 in
    for i = 0 to count / batch - 1 do
      hash := mix !hash (pass inputs (i * batch) batch)
    done;
    !hash
  in
  let answers = sweep () in
  require_answer (mix answers (effects ()));
  measure count (fun () -> ignore (Sys.opaque_identity (sweep ())))
