(* Array, on each kind of element that has its own layout. *)

let attempt name f =
  Printf.printf "%s: " name;
  print_endline (try f () with e -> Printexc.to_string e)

let show item array = "[|" ^ String.concat ";" (List.map item (Array.to_list array)) ^ "|]"
let ints = show string_of_int
let see n = Printf.printf "<%d>" n; n

let exercise item x y =
  let show = show item in
  let fresh () = Array.init 4 (fun i -> if i = 1 then y else x) in
  let nothing = Array.map Fun.id [||] in
  attempt "make" (fun () -> show (Array.make 2 x) ^ show (Array.make 0 x));
  attempt "append" (fun () -> show (Array.append nothing (Array.append (fresh ()) [| y |])));
  attempt "append nothing" (fun () -> show (Array.append (fresh ()) nothing) ^ show (Array.append nothing nothing));
  attempt "concat" (fun () -> show (Array.concat [ nothing; fresh (); nothing; [| y |] ]) ^ show (Array.concat []));
  attempt "sub" (fun () -> show (Array.sub (fresh ()) 1 2) ^ show (Array.sub (fresh ()) 4 0));
  attempt "copy" (fun () -> let a = fresh () in let b = Array.copy a in a.(0) <- y; show a ^ show b);
  attempt "fill" (fun () -> let a = fresh () in Array.fill a 2 2 y; Array.fill nothing 0 0 y; show a);
  attempt "blit" (fun () -> let a = fresh () in Array.blit a 0 a 1 3; Array.blit nothing 0 a 4 0; show a);
  attempt "matrix" (fun () -> let m = Array.make_matrix 2 2 x in m.(0).(1) <- y; show m.(0) ^ show m.(1));
  attempt "lists" (fun () -> show (Array.of_list [ x; y ]) ^ show (Array.of_seq (Array.to_seq (fresh ()))));
  attempt "mem" (fun () -> Printf.sprintf "%b %b" (Array.mem y (fresh ())) (Array.mem y [| x |]));
  attempt "equal" (fun () ->
      let cut = Array.sub (fresh ()) 0 0 in
      Printf.sprintf "%b %b %b" (cut = nothing) (Hashtbl.hash cut = Hashtbl.hash nothing) (fresh () = fresh ()))

let () =
  exercise string_of_int 1 2;
  exercise string_of_float 1.5 2.5;
  exercise (String.make 1) 'a' 'b';
  exercise string_of_bool false true;
  exercise Fun.id "x" "y";
  exercise ints [||] [| 1 |];
  let a = [| 3; 1; 4 |] in
  List.iter (fun i -> attempt "get" (fun () -> string_of_int a.(i))) [ -1; 2; 3; 1 lsl 32 ];
  attempt "set" (fun () -> a.(3) <- 0; "");
  attempt "unsafe" (fun () -> Array.unsafe_set a 0 (Array.unsafe_get a 0); ints a);
  attempt "make" (fun () -> ints (Array.make (-1) 0));
  attempt "init" (fun () -> ints (Array.init (-1) see));
  attempt "sub" (fun () -> ints (Array.sub a 2 2));
  attempt "sub" (fun () -> ints (Array.sub a 1 max_int));
  attempt "fill" (fun () -> Array.fill a (-1) 1 0; "");
  attempt "blit" (fun () -> Array.blit a 0 a 1 3; "");
  attempt "create_float" (fun () -> string_of_int (Array.length (Array.create_float 3)));
  attempt "iter" (fun () -> Array.iter print_int a; Array.iteri (Printf.printf "(%d %d)") a; "");
  attempt "init" (fun () -> ints (Array.init 3 see));
  attempt "map" (fun () -> show string_of_float (Array.map (fun x -> float (see x)) a));
  attempt "mapi" (fun () -> ints (Array.mapi (fun i x -> i * see x) a));
  attempt "fold_left" (fun () -> string_of_int (Array.fold_left (fun n x -> (10 * n) + see x) 0 a));
  attempt "fold_right" (fun () -> string_of_int (Array.fold_right (fun x n -> (10 * n) + see x) a 0));
  attempt "fold_left_map" (fun () -> let n, b = Array.fold_left_map (fun n x -> (n + see x, n)) 0 a in ints b ^ string_of_int n);
  [ [| 2; 1; 0 |]; [| 1 |] ]
  |> List.iter (fun b ->
         attempt "iter2" (fun () -> Array.iter2 (Printf.printf "(%d %d)") a b; "");
         attempt "map2" (fun () -> ints (Array.map2 (fun x y -> see x - y) a b));
         attempt "for_all2" (fun () -> string_of_bool (Array.for_all2 (fun x y -> see x > y) a b));
         attempt "exists2" (fun () -> string_of_bool (Array.exists2 (fun x y -> see x < y) a b));
         attempt "combine" (fun () -> let a, b = Array.split (Array.combine a b) in ints a ^ ints b));
  [ 1; 7 ]
  |> List.iter (fun n ->
         attempt "for_all" (fun () -> string_of_bool (Array.for_all (fun x -> see x <> n) a));
         attempt "exists" (fun () -> string_of_bool (Array.exists (fun x -> see x = n) a && Array.memq n a));
         attempt "find_opt" (fun () -> string_of_int (Option.get (Array.find_opt (fun x -> see x = n) a)));
         attempt "find_map" (fun () -> Option.get (Array.find_map (fun x -> if see x = n then Some "yes" else None) a)));
  Seq.iter (fun (i, x) -> Printf.printf "%d=%d\n" i x) (Array.to_seqi a)
