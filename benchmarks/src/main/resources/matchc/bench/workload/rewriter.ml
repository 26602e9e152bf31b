(* Differentiates random terms twice, and rewrites the results until no rule applies. *)

type term =
  | Num of int
  | Var of int
  | Neg of term
  | Add of term * term
  | Sub of term * term
  | Mul of term * term
  | Pow of term * int

let modulus = 10007

let rule = function
  | Add (Num a, Num b) -> Some (Num ((a + b) mod modulus))
  | Sub (Num a, Num b) -> Some (Num ((a - b) mod modulus))
  | Mul (Num a, Num b) -> Some (Num (a * b mod modulus))
  | Neg (Num a) -> Some (Num (-a))
  | Add (Num 0, t) | Add (t, Num 0) | Sub (t, Num 0) | Mul (Num 1, t) | Mul (t, Num 1) | Neg (Neg t) | Pow (t, 1) ->
    Some t
  | Mul (Num 0, _) | Mul (_, Num 0) -> Some (Num 0)
  | Pow (_, 0) -> Some (Num 1)
  | Sub (Num 0, t) -> Some (Neg t)
  | Sub (Var x, Var y) when x = y -> Some (Num 0)
  | Add (Var x, Var y) when x = y -> Some (Mul (Num 2, Var x))
  | Mul (Var x, Var y) when x = y -> Some (Pow (Var x, 2))
  | Mul (Var x, Pow (Var y, n)) | Mul (Pow (Var y, n), Var x) when x = y -> Some (Pow (Var x, n + 1))
  | Pow (Pow (t, m), n) -> Some (Pow (t, m * n))
  | Add (a, Neg b) | Add (Neg b, a) -> Some (Sub (a, b))
  | Sub (a, Neg b) -> Some (Add (a, b))
  | Mul (Neg a, b) | Mul (a, Neg b) -> Some (Neg (Mul (a, b)))
  | Mul (Num a, Mul (Num b, t)) -> Some (Mul (Num (a * b mod modulus), t))
  | Add (Num a, Add (Num b, t)) -> Some (Add (Num ((a + b) mod modulus), t))
  | Mul (t, (Num _ as n)) -> Some (Mul (n, t))
  | Add (t, (Num _ as n)) -> Some (Add (n, t))
  | _ -> None

let rec normalize term =
  let term =
    match term with
    | Num _ | Var _ -> term
    | Neg a -> Neg (normalize a)
    | Add (a, b) -> Add (normalize a, normalize b)
    | Sub (a, b) -> Sub (normalize a, normalize b)
    | Mul (a, b) -> Mul (normalize a, normalize b)
    | Pow (a, n) -> Pow (normalize a, n)
  in
  match rule term with
  | Some rewritten -> normalize rewritten
  | None -> term

let rec derive x = function
  | Num _ -> Num 0
  | Var y -> Num (if x = y then 1 else 0)
  | Neg a -> Neg (derive x a)
  | Add (a, b) -> Add (derive x a, derive x b)
  | Sub (a, b) -> Sub (derive x a, derive x b)
  | Mul (a, b) -> Add (Mul (derive x a, b), Mul (a, derive x b))
  | Pow (a, n) -> Mul (Mul (Num n, Pow (a, n - 1)), derive x a)

let rec weight = function
  | Num n -> abs n
  | Var x -> x + 1
  | Neg a -> 2 + weight a
  | Add (a, b) | Sub (a, b) -> 3 + weight a + weight b
  | Mul (a, b) -> 5 + weight a + weight b
  | Pow (a, n) -> n + weight a

let seed = ref 1

let random bound =
  seed := !seed * 48271 mod 2147483647;
  !seed mod bound

let rec random_term depth =
  if depth = 0 then if random 3 = 0 then Num (random 4) else Var (random 2)
  else
    let first = random_term (depth - 1) in
    match random 8 with
    | 0 -> Neg first
    | 1 -> Pow (first, 1 + random 3)
    | 2 -> Sub (first, random_term (depth - 1))
    | 3 | 4 | 5 -> Add (first, random_term (depth - 1))
    | _ -> Mul (first, random_term (depth - 1))

let terms = Array.to_list (Array.init 300 (fun _ -> random_term 6))

let run () =
  terms
  |> List.map (fun term -> normalize (derive 1 (normalize (derive 0 term))))
  |> List.fold_left (fun hash term -> (hash * 31 + weight term) land 0x3fffffff) 0

let () =
  let answer = ref 0 in
  for _ = 1 to 300 do answer := run () done;
  Printf.printf "%d\n" !answer
