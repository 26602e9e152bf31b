(* Legal forms that few programs use, where a value of one kind meets a context of another. *)
[@@@warning "-a"]
let p = print_endline
let show n = p (string_of_int n)
let ( let* ) o f = match o with None -> None | Some x -> f x
let ( and* ) a b = match a, b with Some x, Some y -> Some (x, y) | _ -> None
let ( >>= ) = Option.bind
let printf = Printf.printf
let never () = failwith "never"
let format = format_of_string "%d-%s\n"
type 'a handler = { on : 'b. (unit -> 'b) -> 'b; default : 'a }
type meters = float
type grid = meters array array
type action = int -> int -> int
type nothing = Nothing
let (sum : action) = fun a b -> a + b
let scale : action = ( * )
let rec forever () : 'a = if true then raise Exit else forever ()
let first (type a) (l : a list) : a = let exception Got of a in try List.iter (fun x -> raise (Got x)) l; never () with Got x -> x
let f, g = (fun x -> x), (fun x y -> y)
let cached = let table = ref [] in fun x -> table := x :: !table; List.length !table
let rec constant = 5 and uses () = constant + 1
let _ = p "top", p "level"
;; p "expression";;

let () =
  (match let* a = Some 1 and* b = Some 2 in Some (a + b) >>= fun s -> Some (s * 2) with Some n -> show n | None -> ());
  printf "%s %d\n" "alias" 1;
  Printf.printf format 1 "a";
  Printf.printf ("%d" ^^ "%c\n") 1 'c';
  List.iter (Printf.printf "%d;") [ 1; 2 ]; Printf.ksprintf p "%d%s" 1 "k";
  show (sum 1 2 + scale 3 4 + uses ());
  show (try 1 + forever () with Exit -> 2);
  show (try if forever () then 1 else 0 with Exit -> 3);
  show (try (raise Exit) 1 2 with Exit -> 4);
  show (try (match forever () with 1, [] -> 1 | _ -> 0) with Exit -> 5);
  show (try let x = raise Exit in x + String.length x with Exit -> 6);
  show (try int_of_float ((failwith "x").(0) +. 1.) with Failure _ -> 7);
  show (try while true do raise Exit done; 0 with Exit -> 8);
  show (try for i = 0 to never () do () done; 0 with Failure _ -> 9);
  show (first [ 10; 11 ] + f 0 + g "" 0 + String.length (f ""));
  show (cached 1 + cached 2);
  let h = { on = (fun k -> k ()); default = Nothing } in
  h.on (fun () -> show (h.on (fun () -> 12)));
  let m : grid = Array.make_matrix 2 2 0.5 in
  m.(1).(0) <- m.(0).(1) +. 1.; print_float m.(1).(0); p "";
  if (match h.default with Nothing -> true) && (try raise Exit with _ -> true) && (let x = 1 in x > 0) then p "conditions";
  if not (not (if m.(0).(0) > 0. then false else true) || never ()) then p "wrong" else p "negations";
  let truth = (1 < 2) = (not false) && (true > false) in
  p (string_of_bool truth);
  (fun () -> p "applied at once") ();
  show ((fun a b -> fun c -> a + b + c) 1 2 3 + (function 0 -> succ | _ -> pred) 0 1);
  List.iter ignore [ 1 ]; List.iter incr [ ref 1 ]; List.iter2 ( := ) [ ref 1 ] [ 2 ];
  show (List.fold_left ( |> ) 1 [ succ; ( * ) 5; ( ~- ) ] + List.length (List.map fst [ 1, 2 ]) + List.hd (List.map ( ! ) (List.map ref [ 4 ])));
  p (String.concat "" (List.map string_of_bool (List.map not (List.map2 ( || ) [ false ] [ false ]))));
  show (try List.iter raise [ Not_found ]; 0 with Not_found -> Array.get [| 13 |] 0);
  show (List.hd (List.map (Array.get [| 1; 14 |]) [ 1 ]) + Sys.opaque_identity 0);
  let units = ref () in
  units := p "stored"; !units;
  for i = 1 to 2 do i done; while false do 1 done;
  let a, b = 1, 2 in let a = b and b = a in show ((a * 10) + b)
