(* Algebraic simplification of integer expressions, bottom up and to a fixed point, by some 150 rules with guards. *)

type expr =
  | Int of int | Var of int | Neg of expr | Not of expr | Abs of expr
  | Add of expr * expr | Sub of expr * expr | Mul of expr * expr | Div of expr * expr | Rem of expr * expr
  | And of expr * expr | Or of expr * expr | Xor of expr * expr | Shl of expr * expr | Shr of expr * expr
  | Min of expr * expr | Max of expr * expr | Eq of expr * expr | Lt of expr * expr | Le of expr * expr
  | If of expr * expr * expr

let int n = Int (((n + 0x8000) land 0xFFFF) - 0x8000)
let truth b = Int (if b then 1 else 0)
let is_power n = n > 1 && n land (n - 1) = 0
let rec log2 n = if n = 1 then 0 else 1 + log2 (n / 2)
let is_shift n = 0 <= n && n < 16
let fired = ref 0

let rule = function
  | Neg (Int a) -> int (-a)
  | Neg (Neg x) -> x
  | Neg (Sub (x, y)) -> Sub (y, x)
  | Neg (Not x) -> Add (x, Int 1)
  | Neg (Mul (x, Int a)) -> Mul (x, int (-a))
  | Neg (Add (x, Int a)) -> Sub (int (-a), x)
  | Not (Int a) -> Int (lnot a)
  | Not (Not x) -> x
  | Not (Neg x) -> Add (x, Int (-1))
  | Not (Add (x, Int a)) -> Sub (Int (lnot a), x)
  | Not (Xor (x, Int a)) -> Xor (x, Int (lnot a))
  | Not (And (Not x, y)) -> Or (x, Not y)
  | Not (Or (Not x, y)) -> And (x, Not y)
  | Abs (Int a) -> int (abs a)
  | Abs (Abs _ as x) -> x
  | Abs (Neg x) -> Abs x
  | Abs ((Eq _ | Lt _ | Le _) as x) -> x
  | Abs (And (_, Int a) as x) when a >= 0 -> x
  | Add (Int a, Int b) -> int (a + b)
  | Add (x, Int 0) -> x
  | Add ((Int _ as a), x) -> Add (x, a)
  | Add (Add (x, Int a), Int b) -> Add (x, int (a + b))
  | Add (Sub (Int a, x), Int b) -> Sub (int (a + b), x)
  | Add (Not x, Int a) -> Sub (int (a - 1), x)
  | Add (x, Neg y) -> Sub (x, y)
  | Add (Neg x, y) -> Sub (y, x)
  | Add (Sub (x, y), z) when y = z -> x
  | Add (z, Sub (x, y)) when y = z -> x
  | Add (x, Not y) when x = y -> Int (-1)
  | Add (Mul (x, Int a), y) when x = y -> Mul (x, int (a + 1))
  | Add (Mul (x, a), Mul (y, b)) when x = y -> Mul (x, Add (a, b))
  | Add (And (x, y), Or (u, v)) when x = u && y = v -> Add (x, y)
  | Add (And (x, y), Xor (u, v)) when x = u && y = v -> Or (x, y)
  | Add (Min (x, y), Max (u, v)) when x = u && y = v -> Add (x, y)
  | Add (Add (x, (Int _ as a)), y) -> Add (Add (x, y), a)
  | Add (x, Add (y, (Int _ as a))) -> Add (Add (x, y), a)
  | Add (If (c, Int a, Int b), Int n) -> If (c, int (a + n), int (b + n))
  | Add (x, y) when x = y -> Shl (x, Int 1)
  | Sub (Int a, Int b) -> int (a - b)
  | Sub (x, Int a) -> Add (x, int (-a))
  | Sub (Int 0, x) -> Neg x
  | Sub (Int (-1), x) -> Not x
  | Sub (x, Neg y) -> Add (x, y)
  | Sub (Not x, Not y) -> Sub (y, x)
  | Sub (Int a, Add (x, Int b)) -> Sub (int (a - b), x)
  | Sub (Int a, Sub (Int b, x)) -> Add (x, int (a - b))
  | Sub (Add (x, y), z) when y = z -> x
  | Sub (Add (x, y), z) when x = z -> y
  | Sub (x, Add (y, z)) when x = y -> Neg z
  | Sub (x, Sub (y, z)) when x = y -> z
  | Sub (Or (x, y), And (u, v)) when x = u && y = v -> Xor (x, y)
  | Sub (x, Mul (Div (y, a), b)) when x = y && a = b -> Rem (x, a)
  | Sub (Mul (x, Int a), y) when x = y -> Mul (x, int (a - 1))
  | Sub (x, y) when x = y -> Int 0
  | Mul (Int a, Int b) -> int (a * b)
  | Mul (_, Int 0) -> Int 0
  | Mul (x, Int 1) -> x
  | Mul (x, Int (-1)) -> Neg x
  | Mul ((Int _ as a), x) -> Mul (x, a)
  | Mul (Mul (x, Int a), Int b) -> Mul (x, int (a * b))
  | Mul (Shl (x, Int a), Int b) when is_shift a -> Mul (x, int (b lsl a))
  | Mul (Add (x, Int a), Int b) -> Add (Mul (x, Int b), int (a * b))
  | Mul (x, Int a) when is_power a -> Shl (x, Int (log2 a))
  | Mul (Neg x, Neg y) -> Mul (x, y)
  | Mul (Neg x, Int a) -> Mul (x, int (-a))
  | Mul (x, Shl (Int 1, y)) -> Shl (x, y)
  | Mul (Abs x, Abs y) when x = y -> Mul (x, x)
  | Mul (((Eq _ | Lt _ | Le _) as c), x) -> If (c, x, Int 0)
  | Div (Int a, Int b) when b <> 0 -> int (a / b)
  | Div (x, Int 1) -> x
  | Div (x, Int (-1)) -> Neg x
  | Div (Div (x, Int a), Int b) when a > 0 && b > 0 && a * b < 0x8000 -> Div (x, Int (a * b))
  | Div ((And (_, Int m) as x), Int a) when m >= 0 && is_power a -> Shr (x, Int (log2 a))
  | Div (Rem (_, Int a), Int b) when a = b && a <> 0 -> Int 0
  | Rem (Int a, Int b) when b <> 0 -> Int (a mod b)
  | Rem (_, Int (1 | -1)) -> Int 0
  | Rem (x, Int a) when a < 0 && a > -0x8000 -> Rem (x, Int (-a))
  | Rem (Rem (x, Int a), Int b) when b > 0 && a mod b = 0 -> Rem (x, Int b)
  | Rem ((And (_, Int m) as x), Int a) when m >= 0 && is_power a -> And (x, Int (a - 1))
  | And (Int a, Int b) -> Int (a land b)
  | And (_, Int 0) -> Int 0
  | And (x, Int (-1)) -> x
  | And ((Int _ as a), x) -> And (x, a)
  | And (And (x, Int a), Int b) -> And (x, Int (a land b))
  | And (Or (_, Int a), Int b) when a land b = b -> Int b
  | And (Shl (_, Int a), Int b) when is_shift a && b asr a = 0 -> Int 0
  | And (((Eq _ | Lt _ | Le _) as c), Int a) -> if a land 1 = 1 then c else Int 0
  | And (Not x, Not y) -> Not (Or (x, y))
  | And (x, Not y) when x = y -> Int 0
  | And (Not x, y) when x = y -> Int 0
  | And (x, Or (y, z)) when x = y || x = z -> x
  | And (Or (x, y), Or (u, v)) when x = u -> Or (x, And (y, v))
  | And (Le (x, y), Le (u, v)) when x = v && y = u -> Eq (x, y)
  | And (Lt (x, Int a), Lt (y, Int b)) when x = y -> Lt (x, Int (min a b))
  | And (x, y) when x = y -> x
  | Or (Int a, Int b) -> Int (a lor b)
  | Or (x, Int 0) -> x
  | Or (_, Int (-1)) -> Int (-1)
  | Or ((Int _ as a), x) -> Or (x, a)
  | Or (Or (x, Int a), Int b) -> Or (x, Int (a lor b))
  | Or (And (_, Int a), Int b) when a lor b = b -> Int b
  | Or (Not x, Not y) -> Not (And (x, y))
  | Or (x, Not y) when x = y -> Int (-1)
  | Or (x, And (y, z)) when x = y || x = z -> x
  | Or (And (x, y), And (u, v)) when x = u -> And (x, Or (y, v))
  | Or (And (x, y), Xor (u, v)) when x = u && y = v -> Or (x, y)
  | Or (Lt (x, y), Eq (u, v)) when x = u && y = v -> Le (x, y)
  | Or (x, y) when x = y -> x
  | Xor (Int a, Int b) -> Int (a lxor b)
  | Xor (x, Int 0) -> x
  | Xor (x, Int (-1)) -> Not x
  | Xor ((Int _ as a), x) -> Xor (x, a)
  | Xor (Xor (x, Int a), Int b) -> Xor (x, Int (a lxor b))
  | Xor (Lt (x, y), Int 1) -> Le (y, x)
  | Xor (Le (x, y), Int 1) -> Lt (y, x)
  | Xor (Not x, Not y) -> Xor (x, y)
  | Xor (Xor (x, y), z) when y = z -> x
  | Xor (Or (x, y), And (u, v)) when x = u && y = v -> Xor (x, y)
  | Xor (x, y) when x = y -> Int 0
  | Shl (Int a, Int b) when is_shift b -> int (a lsl b)
  | Shl (x, Int 0) | Shr (x, Int 0) -> x
  | Shl (Int 0, _) | Shr (Int 0, _) -> Int 0
  | Shl (Shl (x, Int a), Int b) when is_shift a && is_shift b -> if a + b < 16 then Shl (x, Int (a + b)) else Int 0
  | Shl (Shr (x, Int a), Int b) when a = b && is_shift a -> And (x, int (-1 lsl a))
  | Shl (Mul (x, Int a), Int b) when is_shift b && not (is_power a) -> Mul (x, int (a lsl b))
  | Shr (Int a, Int b) when is_shift b -> Int (a asr b)
  | Shr (Int (-1), _) -> Int (-1)
  | Shr (Shr (x, Int a), Int b) when is_shift a && is_shift b -> Shr (x, Int (min 15 (a + b)))
  | Shr ((Eq _ | Lt _ | Le _), Int a) when a > 0 -> Int 0
  | Min (Int a, Int b) -> Int (min a b)
  | Min ((Int _ as a), x) -> Min (x, a)
  | Min (Min (x, Int a), Int b) -> Min (x, Int (min a b))
  | Min (Max (_, Int a), Int b) when a >= b -> Int b
  | Min (x, Max (y, z)) when x = y || x = z -> x
  | Min (Not x, Not y) -> Not (Max (x, y))
  | Min (x, y) when x = y -> x
  | Max (Int a, Int b) -> Int (max a b)
  | Max ((Int _ as a), x) -> Max (x, a)
  | Max (Max (x, Int a), Int b) -> Max (x, Int (max a b))
  | Max (Min (_, Int a), Int b) when a <= b -> Int b
  | Max (x, Neg y) when x = y -> Abs x
  | Max (x, Min (y, z)) when x = y || x = z -> x
  | Max (x, y) when x = y -> x
  | Eq (Int a, Int b) -> truth (a = b)
  | Eq ((Int _ as a), x) -> Eq (x, a)
  | Eq (Add (x, Int a), Int b) -> Eq (x, int (b - a))
  | Eq ((Sub (x, y) | Xor (x, y)), Int 0) -> Eq (x, y)
  | Eq (Neg x, Neg y) | Eq (Not x, Not y) -> Eq (x, y)
  | Eq (Lt (x, y), Int 0) -> Le (y, x)
  | Eq (And (_, Int a), Int b) when a land b <> b -> Int 0
  | Eq (x, y) | Le (x, y) when x = y -> Int 1
  | Lt (Int a, Int b) -> truth (a < b)
  | Lt (Not x, Not y) -> Lt (y, x)
  | Lt (Min (_, Int a), Int b) when a < b -> Int 1
  | Lt (x, y) when x = y -> Int 0
  | Le (Int a, Int b) -> truth (a <= b)
  | Le (x, Int a) when a < 0x7FFF -> Lt (x, Int (a + 1))
  | Le (Min (x, y), z) when x = z || y = z -> Int 1
  | If (Int 0, _, y) -> y
  | If (Int _, x, _) -> x
  | If (((Eq _ | Lt _ | Le _) as c), Int 1, Int 0) -> c
  | If (Eq (c, Int 0), x, y) -> If (c, y, x)
  | If ((Lt (x, y) | Le (x, y)), u, v) when x = u && y = v -> Min (x, y)
  | If ((Lt (x, y) | Le (x, y)), u, v) when x = v && y = u -> Max (x, y)
  | If (c, If (d, x, _), y) when c = d -> If (c, x, y)
  | If (_, x, y) when x = y -> x
  | e -> e

let rec simplify e =
  let inner =
    match e with
    | Int _ | Var _ -> e
    | Neg x -> Neg (simplify x)
    | Not x -> Not (simplify x)
    | Abs x -> Abs (simplify x)
    | Add (x, y) -> Add (simplify x, simplify y)
    | Sub (x, y) -> Sub (simplify x, simplify y)
    | Mul (x, y) -> Mul (simplify x, simplify y)
    | Div (x, y) -> Div (simplify x, simplify y)
    | Rem (x, y) -> Rem (simplify x, simplify y)
    | And (x, y) -> And (simplify x, simplify y)
    | Or (x, y) -> Or (simplify x, simplify y)
    | Xor (x, y) -> Xor (simplify x, simplify y)
    | Shl (x, y) -> Shl (simplify x, simplify y)
    | Shr (x, y) -> Shr (simplify x, simplify y)
    | Min (x, y) -> Min (simplify x, simplify y)
    | Max (x, y) -> Max (simplify x, simplify y)
    | Eq (x, y) -> Eq (simplify x, simplify y)
    | Lt (x, y) -> Lt (simplify x, simplify y)
    | Le (x, y) -> Le (simplify x, simplify y)
    | If (c, x, y) -> If (simplify c, simplify x, simplify y)
  in
  let outer = rule inner in
  if outer == inner then inner else (incr fired; simplify outer)

let seed = ref 61
let rand n = seed := (!seed * 1103515245 + 12345) land 0x3FFFFFFF; (!seed lsr 10) mod n

let rec random depth =
  if depth = 0 || rand 8 = 0 then if rand 5 < 2 then Int (rand 6 - 1) else Var (rand 3)
  else
    let x = random (depth - 1) in
    let y = if rand 12 = 0 then x else random (rand depth) in
    match rand 22 with
    | 0 -> Neg x | 1 -> Not x | 2 -> Abs x | 3 | 4 | 5 -> Add (x, y) | 6 | 7 -> Sub (x, y) | 8 -> Mul (x, y)
    | 9 -> Div (x, y) | 10 -> Rem (x, y) | 11 -> And (x, y) | 12 -> Or (x, y) | 13 -> Xor (x, y) | 14 -> Shl (x, y)
    | 15 -> Shr (x, y) | 16 -> Min (x, y) | 17 -> Max (x, y) | 18 -> Eq (x, y) | 19 -> Lt (x, y) | 20 -> Le (x, y)
    | _ -> If (y, x, random (rand depth))

let () =
  let terms = Array.init 2000 (fun i -> random (3 + i mod 5)) in
  let results = Array.copy terms in
  for _ = 1 to 600 do
    Array.iteri (fun i e -> results.(i) <- simplify e) terms
  done;
  let sum = Array.fold_left (fun sum e -> (sum * 31 + Hashtbl.hash e) land 0x3FFFFFFF) 0 results in
  Printf.printf "rules fired %d checksum %d\n" !fired sum
