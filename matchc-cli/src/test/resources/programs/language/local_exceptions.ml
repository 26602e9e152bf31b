(* Each run of a local declaration makes another exception. *)
[@@@warning "-a"]
exception Old of int
let old = Old 1
exception Old of string
exception Same = Not_found
exception Fields of { code : int; mutable seen : bool }

let rec nest depth outer =
  let exception Stop of int in
  try if depth = 0 then outer () else nest (depth - 1) (if depth = 2 then fun () -> raise (Stop depth) else outer)
  with Stop n -> Printf.printf "depth %d caught %d\n" depth n

let make () =
  let exception E in
  (E, function E -> true | _ -> false)

let find p l =
  let exception Found of { index : int; text : string } in
  try List.iteri (fun index x -> if p x then raise (Found { index; text = x })) l; "none"
  with Found { index; text } -> text ^ string_of_int index

let in_module n =
  let module M = struct
    exception Out of int
    type t = A | B of int
    let check = function A -> 0 | B k -> if k > n then raise (Out k) else k
  end in
  try M.check (M.B 5) + M.check M.A with M.Out k -> -k

let () =
  nest 4 (fun () -> ());
  let e1, is1 = make () and e2, is2 = make () in
  Printf.printf "%b %b %b %b %b %b\n" (is1 e1) (is1 e2) (is2 e2) (is2 Exit) (e1 = e1) (e1 = e2);
  print_endline (Printexc.to_string e1);
  print_endline (find (fun s -> s = "b") [ "a"; "b" ]);
  Printf.printf "%d %d\n" (in_module 9) (in_module 1);
  print_endline (match old with Old _ -> "new" | _ -> "old");
  (try raise Same with Not_found -> print_endline "same");
  (try raise (Fields { code = 3; seen = false })
   with Fields r as e -> r.seen <- true; (match e with Fields { seen; code } -> Printf.printf "%b %d\n" seen code));
  let total = ref 0 in
  for i = 1 to 5 do
    try (try if i mod 2 = 0 then raise Exit else total := !total + 10 / (i - 3) with Exit -> incr total; failwith "x")
    with Failure _ -> total := !total * 2 | Division_by_zero -> total := !total + 1000
  done;
  print_int !total; print_newline ();
  let rec deep n = 1 + deep (n + 1) in
  try print_int (deep 0) with Stack_overflow -> print_endline "overflow"
