(* Folds constants, and drops the code that cannot run. *)

open Syntax

let rec expr e =
  match e.shape with
  | Int _ | Bool _ | Var _ -> e
  | Call (f, arguments) -> { e with shape = Call (f, List.map expr arguments) }
  | Binary (op, left, right) -> (
      let left = expr left and right = expr right in
      let becomes shape = { e with shape } in
      match op, left.shape, right.shape with
      | Add, Int a, Int b -> becomes (Int (a + b))
      | Sub, Int a, Int b -> becomes (Int (a - b))
      | Mul, Int a, Int b -> becomes (Int (a * b))
      | Div, Int a, Int b when b <> 0 -> becomes (Int (a / b))
      | Less, Int a, Int b -> becomes (Bool (a < b))
      | Equal, Int a, Int b -> becomes (Bool (a = b))
      | (Add | Sub), _, Int 0 | (Mul | Div), _, Int 1 | And, _, Bool true | And, Bool false, _ -> left
      | Add, Int 0, _ | Mul, Int 1, _ | And, Bool true, _ -> right
      | _ -> becomes (Binary (op, left, right)))

let rec block = function
  | [] -> []
  | Return e :: _ -> [ Return (expr e) ]
  | Assign (x, e) :: rest -> Assign (x, expr e) :: block rest
  | Print e :: rest -> Print (expr e) :: block rest
  | If (test, yes, no) :: rest -> (
      match expr test with
      | { shape = Bool taken; _ } -> block ((if taken then yes else no) @ rest)
      | test -> If (test, block yes, block no) :: block rest)
  | While (test, body) :: rest -> (
      match expr test with { shape = Bool false; _ } -> block rest | test -> While (test, block body) :: block rest)

let program = List.map (fun procedure -> { procedure with body = block procedure.body })
