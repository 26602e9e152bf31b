open Syntax
module Names = Map.Make (String)

type value = Number of int | Truth of bool

exception Returned of value

let pp_value out = function Number n -> Format.pp_print_int out n | Truth b -> Format.pp_print_bool out b

let run procedures =
  let procedures = List.fold_left (fun all p -> Names.add p.name p all) Names.empty procedures in
  let rec eval variables e =
    match e.shape with
    | Int n -> Number n
    | Bool b -> Truth b
    | Var x -> ( try Names.find x variables with Not_found -> error e.line "%s has no value" x)
    | Call (f, arguments) -> call e.line f (List.map (eval variables) arguments)
    | Binary (And, left, right) -> Truth (holds variables left && holds variables right)
    | Binary (op, left, right) -> (
        let left = eval variables left in
        match op, left, eval variables right with
        | Add, Number a, Number b -> Number (a + b)
        | Sub, Number a, Number b -> Number (a - b)
        | Mul, Number a, Number b -> Number (a * b)
        | Div, Number _, Number 0 -> error e.line "division by zero"
        | Div, Number a, Number b -> Number (a / b)
        | Less, Number a, Number b -> Truth (a < b)
        | Equal, a, b -> Truth (a = b)
        | _, a, b -> error e.line "expected numbers, not %a and %a" pp_value a pp_value b)
  and holds variables e =
    match eval variables e with Truth b -> b | other -> error e.line "expected a truth value, not %a" pp_value other
  and perform variables = function
    | Assign (x, e) -> Names.add x (eval variables e) variables
    | Print e -> Format.printf "%a@." pp_value (eval variables e); variables
    | Return e -> raise (Returned (eval variables e))
    | If (test, yes, no) -> List.fold_left perform variables (if holds variables test then yes else no)
    | While (test, body) as loop ->
        if holds variables test then perform (List.fold_left perform variables body) loop else variables
  and call line name arguments =
    match Names.find_opt name procedures with
    | None -> error line "there is no procedure %s" name
    | Some { parameters; _ } when List.compare_lengths parameters arguments <> 0 ->
        error line "%s takes %d arguments" name (List.length parameters)
    | Some { parameters; body; _ } -> (
        let variables = Names.of_seq (List.to_seq (List.combine parameters arguments)) in
        match List.fold_left perform variables body with _ -> Number 0 | exception Returned result -> result)
  in
  ignore (call 1 "main" [])
