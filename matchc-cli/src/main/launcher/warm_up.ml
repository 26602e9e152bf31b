(* Compiled once after each build, so that the JVM can archive the classes that a usual compilation loads. *)

type op = Add | Mul | Neg
type expr = Lit of int | Name of string | Op of op * expr list
type counter = { mutable steps : int; limit : float }

exception Stuck of expr

let rec simplify counter e =
  counter.steps <- counter.steps + 1;
  match e with
  | Op (Add, [ Lit 0; e ]) | Op (Mul, [ Lit 1; e ]) -> simplify counter e
  | Op (Neg, [ Lit n ]) when n > 0 -> Lit (-n)
  | Op (op, (_ :: _ as operands)) -> Op (op, List.map (simplify counter) operands)
  | Op (_, []) -> raise (Stuck e)
  | Name ("zero" | "nil") -> Lit 0
  | _ -> e

let weight = function 'a' .. 'f' -> 1 | 'x' -> 2 | '0' -> 3 | ' ' | '\n' -> 4 | _ -> 0
let cost a b = match (a, b) with Add, Add -> 1 | Mul, (Add | Neg) -> 2 | Neg, _ -> 3 | _ -> 4

let () =
  let counter = { steps = 0; limit = 1.5 } in
  let inputs = Array.init 4 (fun n -> Op (Neg, [ Lit n ])) in
  let seen = Hashtbl.create 8 and sum = ref 0 in
  for i = 0 to Array.length inputs - 1 do
    try Hashtbl.replace seen i (simplify counter inputs.(i)) with Stuck _ -> incr sum
  done;
  while float_of_int !sum < counter.limit do
    sum := !sum + weight "ax".[!sum] + cost Add Mul
  done;
  Printf.printf "%d %s\n" !sum (if inputs.(0) = Lit 0 then "same" else string_of_int counter.steps ^ " steps")
