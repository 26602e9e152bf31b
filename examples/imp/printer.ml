open Format
open Syntax

let spelling = function Add -> "+" | Sub -> "-" | Mul -> "*" | Div -> "/" | Less -> "<" | Equal -> "==" | And -> "&&"
let strength = function And -> 1 | Less | Equal -> 2 | Add | Sub -> 3 | Mul | Div -> 4
let commas item = pp_print_list ~pp_sep:(fun out () -> fprintf out ",@ ") item

let rec expr context out e =
  match e.shape with
  | Int n -> pp_print_int out n
  | Bool b -> pp_print_bool out b
  | Var x -> pp_print_string out x
  | Call (f, arguments) -> fprintf out "%s(@[%a@])" f (commas (expr 0)) arguments
  | Binary (op, _, _) when strength op < context -> fprintf out "(%a)" (expr 0) e
  | Binary (op, left, right) ->
      fprintf out "@[<hov>%a %s@ %a@]" (expr (strength op)) left (spelling op) (expr (strength op + 1)) right

let rec statement out = function
  | Assign (x, e) -> fprintf out "@[<2>%s =@ %a;@]" x (expr 0) e
  | Print e -> fprintf out "print %a;" (expr 0) e
  | Return e -> fprintf out "return %a;" (expr 0) e
  | If (test, yes, []) -> fprintf out "@[<hv>if %a %a@]" (expr 0) test block yes
  | If (test, yes, no) -> fprintf out "@[<hv>if %a %a else %a@]" (expr 0) test block yes block no
  | While (test, body) -> fprintf out "@[<hv>while %a %a@]" (expr 0) test block body

and block out body =
  fprintf out "{@;<1 2>@[<hv>%a@]@ }" (pp_print_list ~pp_sep:pp_print_space statement) body

let procedure out { name; parameters; body } =
  fprintf out "@[<hv>def %s(@[%a@]) %a@]" name (commas pp_print_string) parameters block body

let program out procedures = fprintf out "@[<v>%a@]" (pp_print_list procedure) procedures
