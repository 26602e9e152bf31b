(* On a full stack: no handler is passed over, and what a handler's callee is the first to use stays usable. *)
exception Mine
type t = Fresh | Pair of int * t

let depth = ref 0
let rec counted n =
  incr depth;
  try 1 + counted (n + 1) with e -> decr depth; raise e

let[@inline never] fail n = if n > 0 then raise Mine else 1
let[@inline never] constant n = if n > 0 then Pair (1, Fresh) else Fresh
let rec calling n =
  try 1 + calling (n + 1) with
  | Stack_overflow -> (try (match constant n with Fresh -> 0 | Pair (k, _) -> fail k) with _ -> 0)

let () =
  (try print_int (counted 0) with Stack_overflow -> Printf.printf "depth %d\n" !depth);
  ignore (calling 0);
  print_endline (try string_of_int (fail 1) with e -> Printexc.to_string e);
  print_endline (match constant 1 with Pair (_, Fresh) -> "pair" | _ -> "other")
