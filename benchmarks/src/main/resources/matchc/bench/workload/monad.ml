(* An interpreter in a monad of continuations and state, and sums over streams of floats. Nearly every call is to a
   closure. *)

let return x = fun state k -> k x state
let ( let* ) m f = fun state k -> m state (fun x state -> f x state k)
let get name = fun state k -> k (List.assoc name state) state

let rec update name v = function
  | [] -> [ (name, v) ]
  | (n, _) :: rest when n = name -> (name, v) :: rest
  | pair :: rest -> pair :: update name v rest

let set name v = fun state k -> k () (update name v state)

type expr = Num of int | Var of string | Op of (int -> int -> int) * expr * expr
type stmt = Set of string * expr | Block of stmt list | While of expr * stmt | If of expr * stmt * stmt

let rec eval = function
  | Num n -> return n
  | Var x -> get x
  | Op (f, a, b) -> let* x = eval a in let* y = eval b in return (f x y)

let rec exec = function
  | Set (x, e) -> let* v = eval e in set x v
  | Block [] -> return ()
  | Block (s :: rest) -> let* () = exec s in exec (Block rest)
  | If (c, yes, no) -> let* v = eval c in exec (if v <> 0 then yes else no)
  | While (c, body) as loop -> let* v = eval c in if v = 0 then return () else let* () = exec body in exec loop

let collatz limit =
  let less a b = if a < b then 1 else 0 in
  let bump x = Set (x, Op (( + ), Var x, Num 1)) in
  Block
    [ Set ("n", Num 0); Set ("steps", Num 0); Set ("i", Num 1);
      While (Op (less, Var "i", Num limit),
             Block
               [ Set ("n", Var "i");
                 While (Op (less, Num 1, Var "n"),
                        Block
                          [ If (Op (( land ), Var "n", Num 1),
                                Set ("n", Op (( + ), Op (( * ), Var "n", Num 3), Num 1)),
                                Set ("n", Op (( / ), Var "n", Num 2)));
                            bump "steps" ]);
                 bump "i" ]) ]

let rec range a b () = if a >= b then Seq.Nil else Seq.Cons (a, range (a + 1) b)
let integrate f n = range 0 n |> Seq.map (fun i -> f (float i /. float n)) |> Seq.fold_left ( +. ) 0.

let () =
  let steps = exec (collatz 20_000) [] (fun () state -> List.assoc "steps" state) in
  let area = ref 0. in
  for power = 1 to 20 do
    area := !area +. integrate (fun x -> sqrt (1. -. x *. x) *. float power) 1_000_000
  done;
  Printf.printf "steps %d area %.0f\n" steps !area
