(* GADTs: equations, existential types and refutation. *)
type _ expr =
  | Int : int -> int expr
  | Bool : bool -> bool expr
  | Add : int expr * int expr -> int expr
  | If : bool expr * 'a expr * 'a expr -> 'a expr
  | Pair : 'a expr * 'b expr -> ('a * 'b) expr
  | First : ('a * 'b) expr -> 'a expr
  | Apply : { f : 'a -> 'b; x : 'a expr } -> 'b expr
let rec eval : type a. a expr -> a = function
  | Int n -> n
  | Bool b -> b
  | Add (a, b) -> eval a + eval b
  | If (c, a, b) -> if eval c then eval a else eval b
  | Pair (a, b) -> (eval a, eval b)
  | First p -> fst (eval p)
  | Apply { f; x } -> f (eval x)
let () = print_endline (eval (Apply { f = string_of_int; x = If (Bool false, Int 0, First (Pair (Add (Int 1, Int 2), Bool true))) }))

type _ ty = I : int ty | B : bool ty | F : float ty | S : string ty | L : 'a ty -> 'a list ty | Fn : 'a ty * 'b ty -> ('a -> 'b) ty
type dynamic = Dyn : 'a ty * 'a -> dynamic
(* One position holds values of several types, and is tested as each. *)
let describe = function
  | Dyn (I, 0) -> "zero"
  | Dyn (B, true) -> "yes"
  | Dyn (F, 0.5) -> "half"
  | Dyn (S, "") -> "empty"
  | Dyn (L I, 1 :: _) -> "one first"
  | Dyn (L B, false :: _) -> "no first"
  | Dyn (L S, [ s ]) -> s
  | Dyn (I, n) -> string_of_int n
  | Dyn (Fn (I, I), f) -> string_of_int (f 1)
  | _ -> "other"
let () =
  List.iter (fun d -> print_endline (describe d))
    [ Dyn (I, 0); Dyn (I, 7); Dyn (B, true); Dyn (B, false); Dyn (F, 0.5); Dyn (S, ""); Dyn (L I, [ 1 ]); Dyn (L B, [ false ]);
      Dyn (L S, [ "s" ]); Dyn (L F, [ 1. ]); Dyn (Fn (I, I), succ) ]

let two : type a. a ty * a ty * a -> int = function
  | I, _, 0 -> 1
  | _, B, true -> 2
  | _, S, "a" -> 3
  | _, I, 5 -> 4
  | L _, _, [] -> 5
  | _ -> 6
let () = Printf.printf "%d %d %d %d %d %d\n" (two (I, I, 0)) (two (B, B, true)) (two (S, S, "a")) (two (I, I, 5)) (two (L I, L I, [])) (two (I, I, 1))

let rec default : type a. a ty -> a = function I -> 0 | B -> false | F -> 0. | S -> "" | L _ -> [] | Fn (_, b) -> fun _ -> default b
let call : type a. a ty -> bool -> a -> a -> int = fun t c f g -> match t with Fn (I, I) -> (if c then f else g) 1 | _ -> 0
let () = Printf.printf "%d %d\n" (default (Fn (S, Fn (B, I))) "x" true) (call (Fn (I, I)) false succ pred)

type (_, _) eq = Refl : ('a, 'a) eq
let rec same : type a b. a ty -> b ty -> (a, b) eq option = fun a b ->
  match a, b with
  | I, I -> Some Refl
  | L a, L b -> (match same a b with Some Refl -> Some Refl | None -> None)
  | _ -> None
let cast : type a. a ty -> dynamic -> a option = fun t (Dyn (u, x)) -> match same t u with Some Refl -> Some x | None -> None
let () = match cast (L I) (Dyn (L I, [ 4 ])), cast I (Dyn (B, true)) with Some [ n ], None -> Printf.printf "%d\n" n | _ -> ()

type zero = | and 'n next = Next of 'n
type (_, _) vector = [] : ('a, zero) vector | ( :: ) : 'a * ('a, 'n) vector -> ('a, 'n next) vector
let head (x :: _) = x
let rec zip : type n. ('a, n) vector -> ('b, n) vector -> ('a * 'b, n) vector = fun a b ->
  match a, b with [], [] -> [] | x :: a, y :: b -> (x, y) :: zip a b | _ -> .
let () = let n, s = head (zip [ 1; 2 ] [ "a"; "b" ]) in Printf.printf "%d%s\n" n s
