(* The first time that this handler runs, the stack is full. *)
exception Stop
exception Value of int
type t = Leaf | Node of t

let rec nested n =
  try Node (nested (n + 1)) with
  | Not_found | Stop -> failwith "constant"
  | Failure _ | Value _ -> failwith "with arguments"
  | Stack_overflow -> Leaf

let () =
  print_endline (match nested 0 with Leaf -> "leaf" | Node _ -> "node");
  List.iter (fun e -> print_endline (Printexc.to_string e)) [ Not_found; Stop; Value 1 ]
