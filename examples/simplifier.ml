(* Symbolic differentiation, tidied by a table of rewrite rules that is one match. *)

type expr =
  | Num of int
  | Var of string
  | Neg of expr
  | Add of expr * expr
  | Mul of expr * expr
  | Pow of expr * int

let rec power base n = if n = 0 then 1 else base * power base (n - 1)

(* Simplifies the root of an expression whose operands are simple. *)
let rec rewrite = function
  | Neg (Num n) -> Num (-n)
  | Neg (Neg e) -> e
  | Add (Num a, Num b) -> Num (a + b)
  | Add (Num 0, e) | Add (e, Num 0) -> e
  | Add ((Num _ as n), e) -> rewrite (Add (e, n))
  | Add (Add (e, Num a), Num b) -> rewrite (Add (e, Num (a + b)))
  | Add (a, Neg b) when a = b -> Num 0
  | Add (Neg a, b) when a = b -> Num 0
  | Add (Mul (Num m, a), Mul (Num n, b)) when a = b -> rewrite (Mul (Num (m + n), a))
  | Add (Mul (Num n, a), b) when a = b -> rewrite (Mul (Num (n + 1), a))
  | Add (a, Mul (Num n, b)) when a = b -> rewrite (Mul (Num (n + 1), a))
  | Add (a, b) when a = b -> rewrite (Mul (Num 2, a))
  | Mul (Num a, Num b) -> Num (a * b)
  | Mul (Num 0, _) | Mul (_, Num 0) -> Num 0
  | Mul (Num 1, e) | Mul (e, Num 1) -> e
  | Mul (Num -1, e) -> rewrite (Neg e)
  | Mul (e, (Num _ as n)) -> rewrite (Mul (n, e))
  | Mul (Num a, Mul (Num b, e)) -> rewrite (Mul (Num (a * b), e))
  | Mul (Mul ((Num _ as n), a), b) | Mul (a, Mul ((Num _ as n), b)) -> rewrite (Mul (n, rewrite (Mul (a, b))))
  | Mul (Pow (a, m), Pow (b, n)) when a = b -> Pow (a, m + n)
  | Mul (Pow (a, n), b) when a = b -> Pow (a, n + 1)
  | Mul (a, Pow (b, n)) when a = b -> Pow (a, n + 1)
  | Mul (a, b) when a = b -> Pow (a, 2)
  | Pow (_, 0) -> Num 1
  | Pow (e, 1) -> e
  | Pow (Num base, n) -> Num (power base n)
  | Pow (Pow (e, m), n) -> Pow (e, m * n)
  | e -> e

let rec simplify = function
  | (Num _ | Var _) as e -> e
  | Neg e -> rewrite (Neg (simplify e))
  | Add (a, b) -> rewrite (Add (simplify a, simplify b))
  | Mul (a, b) -> rewrite (Mul (simplify a, simplify b))
  | Pow (e, n) -> rewrite (Pow (simplify e, n))

let rec derive x = function
  | Var y when x = y -> Num 1
  | Num _ | Var _ | Pow (_, 0) -> Num 0
  | Neg e -> Neg (derive x e)
  | Add (a, b) -> Add (derive x a, derive x b)
  | Mul (a, b) -> Add (Mul (derive x a, b), Mul (a, derive x b))
  | Pow (e, n) -> Mul (Mul (Num n, Pow (e, n - 1)), derive x e)

let rec eval env = function
  | Num n -> n
  | Var x -> List.assoc x env
  | Neg e -> -eval env e
  | Add (a, b) -> eval env a + eval env b
  | Mul (a, b) -> eval env a * eval env b
  | Pow (e, n) -> power (eval env e) n

let rec show context e =
  let at level text = if level < context then "(" ^ text ^ ")" else text in
  match e with
  | Num n -> at (if n < 0 then 1 else 3) (string_of_int n)
  | Var x -> x
  | Neg e -> at 1 ("-" ^ show 2 e)
  | Add (a, Neg b) -> at 0 (show 0 a ^ " - " ^ show 1 b)
  | Add (a, b) -> at 0 (show 0 a ^ " + " ^ show 1 b)
  | Mul (a, b) -> at 1 (show 1 a ^ " * " ^ show 2 b)
  | Pow (e, n) -> at 2 (show 3 e ^ "^" ^ string_of_int n)

let () =
  let x = Var "x" and y = Var "y" in
  let env = [ ("x", 3); ("y", -2) ] in
  [ Add (Mul (Num 1, x), Mul (Num 0, y));
    Mul (Mul (x, Num 2), Mul (Num 3, x));
    Add (Add (Mul (Num 4, Pow (x, 3)), Neg (Mul (x, y))), Num 7);
    Pow (Add (Mul (Num 2, x), Num 1), 4);
    Add (Neg (Neg (Pow (Pow (x, 2), 3))), Add (y, Neg y)) ]
  |> List.iter (fun e ->
         let slope = derive "x" e in
         assert (eval env (simplify e) = eval env e && eval env (simplify slope) = eval env slope);
         Printf.printf "%s\n  simplified: %s\n  d/dx:       %s\n" (show 0 e) (show 0 (simplify e))
           (show 0 (simplify slope)))
