type op = [%java "demo.Expr.Op"]
type expr = [%java "demo.Expr"]

external add : int -> int -> int = "java.lang.Math.addExact"
external multiply : int -> int -> int = "java.lang.Math.multiplyExact"

let rewrite = function
  | Bin (PLUS, Lit a, Lit b) -> Lit (add a b)
  | Bin (TIMES, Lit a, Lit b) -> Lit (multiply a b)
  | Bin (PLUS, Lit 0, e) | Bin (PLUS, e, Lit 0) -> e
  | Bin (TIMES, Lit 1, e) | Bin (TIMES, e, Lit 1) -> e
  | Bin (TIMES, Lit 0, _) | Bin (TIMES, _, Lit 0) -> Lit 0
  | Bin (PLUS, Var x, Neg (Var y)) when x = y -> Lit 0
  | Neg (Lit n) -> Lit (multiply (-1) n)
  | Neg (Neg e) -> e
  | e -> e

let rec simplify = function
  | Bin (op, a, b) -> rewrite (Bin (op, simplify a, simplify b))
  | Neg e -> rewrite (Neg (simplify e))
  | leaf -> leaf

let rec show = function
  | Lit n -> string_of_int n
  | Var name -> name
  | Neg e -> "-" ^ show e
  | Bin (PLUS, a, b) -> "(" ^ show a ^ " + " ^ show b ^ ")"
  | Bin (TIMES, a, b) -> show a ^ " * " ^ show b
