(* Stack, Queue, Seq, Option, Result, Either, Lazy, Fun and Bool. *)

let attempt name f =
  Printf.printf "%s: " name;
  print_endline (try f () with e -> Printexc.to_string e)

let ints list = "[" ^ String.concat ";" (List.map string_of_int list) ^ "]"

let int = string_of_int
let option o = ints (Option.to_list o)
let seq s = ints (List.of_seq s)

let () =
  let s = Stack.of_seq (List.to_seq [ 1; 2 ]) in
  Stack.push 3 s;
  let copy = Stack.copy s in
  Stack.iter print_int s;
  Printf.printf " %d %d %d %s\n" (Stack.length s) (Stack.top s) (Stack.fold (fun n x -> (10 * n) + x) 0 s) (seq (Stack.to_seq s));
  for _ = 1 to 4 do attempt "pop" (fun () -> int (Stack.pop s)) done;
  attempt "top" (fun () -> int (Stack.top s));
  Printf.printf "%b %s %s %s\n" (Stack.is_empty s) (option (Stack.top_opt s)) (option (Stack.pop_opt s)) (option (Stack.pop_opt copy));
  Stack.clear copy;
  Printf.printf "%b\n" (copy = Stack.create ())

let () =
  let q = Queue.of_seq (List.to_seq [ 1; 2 ]) in
  Queue.push 3 q;
  let copy = Queue.copy q in
  Queue.iter print_int q;
  Printf.printf " %d %d %d %s\n" (Queue.length q) (Queue.top q) (Queue.fold (fun n x -> (10 * n) + x) 0 q) (seq (Queue.to_seq q));
  for _ = 1 to 4 do attempt "pop" (fun () -> int (Queue.pop q)) done;
  attempt "peek" (fun () -> int (Queue.peek q));
  Printf.printf "%b %s %s %s\n" (Queue.is_empty q) (option (Queue.peek_opt q)) (option (Queue.take_opt q)) (option (Queue.take_opt copy));
  Queue.transfer q copy;
  Queue.add 9 q;
  Queue.transfer copy q;
  Queue.add 8 q;
  Queue.add 7 copy;
  Printf.printf "%s %d %s\n" (seq (Queue.to_seq q)) (Queue.length q) (seq (Queue.to_seq copy));
  Queue.clear q;
  Printf.printf "%b\n" (q = Queue.create ())

let () =
  let upto n = Seq.unfold (fun i -> if i < n then (Printf.printf "<%d>" i; Some (i, i + 1)) else None) 0 in
  let odd = Seq.filter (fun n -> n land 1 = 1) (upto 1000) in
  (match Seq.map succ odd () with Seq.Cons (n, _) -> print_endline (int n) | Seq.Nil -> ());
  attempt "append" (fun () -> seq (Seq.append (Seq.cons 7 (Seq.return 8)) (Seq.append Seq.empty (upto 2))));
  attempt "filter_map" (fun () -> seq (Seq.filter_map (fun n -> if n > 1 then Some (-n) else None) (upto 4)));
  attempt "flat_map" (fun () -> seq (Seq.flat_map upto (upto 3)));
  attempt "concat" (fun () -> seq (Seq.concat (Seq.map upto (Seq.concat_map Seq.return (upto 3)))));
  attempt "fold_left" (fun () -> int (Seq.fold_left ( + ) 0 (upto 3)));
  let sparse = Seq.flat_map (fun n -> if n = 0 then Seq.return n else Seq.empty) (Array.to_seq (Array.init 500_000 Fun.id)) in
  print_endline (seq sparse)

let () =
  let options = [ Option.none; Option.some 1; Some 2 ] in
  options
  |> List.iter (fun o ->
         attempt "get" (fun () -> int (Option.get o));
         Option.iter print_int o;
         Printf.printf " %b %b %s %s %s %s %s" (Option.is_some o) (Option.is_none o) (option (Option.map succ o))
           (option (Option.bind o (fun n -> if n > 1 then Some 0 else None)))
           (option (Option.join (Some o))) (seq (Option.to_seq o)) (option (Result.to_option (Option.to_result "none" o)));
         List.iter (fun p -> Printf.printf " %b %d" (Option.equal ( = ) o p) (Option.compare ( - ) o p)) options;
         print_newline ());
  let results = [ Result.ok 1; Result.error "e"; Ok 3 ] in
  results
  |> List.iter (fun r ->
         attempt "get_ok" (fun () -> int (Result.get_ok (Result.map succ r)));
         attempt "get_error" (fun () -> Result.get_error (Result.map_error String.uppercase_ascii r));
         Result.iter print_int (Result.join (Ok r));
         Result.iter_error print_string (Result.bind r (fun _ -> Error "bound"));
         Printf.printf " %b %b %s %s" (Result.is_ok r) (Result.is_error r) (ints (Result.to_list r)) (seq (Result.to_seq r));
         List.iter (fun p -> Printf.printf " %b %d" (Result.equal ( = ) ( = ) r p) (Result.compare ( - ) compare r p)) results;
         print_newline ());
  Either.[ left 1; right 2 ]
  |> List.iter (fun e ->
         let e = Either.(map_left succ (map_right pred e)) in
         Either.(Printf.printf "%b %b %s %s\n" (is_left e) (is_right e) (option (find_left e)) (option (find_right e))))

let () =
  let once = lazy (print_string "forced "; 4) in
  let doubled = Lazy.map (( * ) 2) once and waiting = Lazy.map_val succ once in
  Printf.printf "%b %b\n" (Lazy.is_val once) (Lazy.is_val waiting);
  Printf.printf "%d %d\n" (Lazy.force doubled) (Lazy.force_val once);
  Printf.printf "%b %b %b\n" (Lazy.is_val once) (Lazy.is_val (Lazy.map_val succ once)) (Lazy.is_val (Lazy.from_fun read_line));
  let failing = lazy (print_string "failing "; raise Exit) in
  for _ = 1 to 2 do attempt "raises" (fun () -> Lazy.force failing) done;
  let rec circular = lazy (Lazy.force circular ^ "!") in
  attempt "circular" (fun () -> Lazy.force circular);
  Printf.printf "%d %d %b\n" (Fun.const 1 "x") (Fun.flip ( - ) 1 5) (Fun.negate Fun.id true);
  Bool.(Printf.printf "%d %g %d %b\n" (to_int true) (to_float false) (compare false true) (equal (not true) (true && false)));
  Printf.printf "%s %b %d\n" (Unit.to_string ()) (Unit.equal () ()) (Unit.compare () ())
