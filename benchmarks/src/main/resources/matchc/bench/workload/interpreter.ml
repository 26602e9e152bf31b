(* A bytecode interpreter. Its program adds up Fibonacci numbers and the lengths of Collatz sequences. *)

type operator = Add | Sub | Mul | Div | Rem | Less | Equal

type instruction =
  | Push of int
  | Load of int
  | Store of int
  | Apply of operator
  | Jump of int
  | Jump_unless of int
  | Call of int
  | Return

type value = Int of int | Bool of bool
type frame = { resume : int; saved : int array }

let apply operator a b =
  match operator with
  | Add -> Int (a + b)
  | Sub -> Int (a - b)
  | Mul -> Int (a * b)
  | Div -> Int (a / b)
  | Rem -> Int (a mod b)
  | Less -> Bool (a < b)
  | Equal -> Bool (a = b)

(* A function has one argument and one more local. *)
let execute code entry argument =
  let rec step pc stack locals frames =
    match code.(pc), stack, frames with
    | Push n, _, _ -> step (pc + 1) (Int n :: stack) locals frames
    | Load slot, _, _ -> step (pc + 1) (Int locals.(slot) :: stack) locals frames
    | Store slot, Int n :: rest, _ ->
      locals.(slot) <- n;
      step (pc + 1) rest locals frames
    | Apply operator, Int b :: Int a :: rest, _ -> step (pc + 1) (apply operator a b :: rest) locals frames
    | Jump target, _, _ -> step target stack locals frames
    | Jump_unless _, Bool true :: rest, _ -> step (pc + 1) rest locals frames
    | Jump_unless target, Bool false :: rest, _ -> step target rest locals frames
    | Call target, Int n :: rest, _ -> step target rest [| n; 0 |] ({ resume = pc + 1; saved = locals } :: frames)
    | Return, _, { resume; saved } :: outer -> step resume stack saved outer
    | Return, [ Int result ], [] -> result
    | _ -> failwith "stuck"
  in
  step entry [] [| argument; 0 |] []

let fibonacci = 0
let collatz = 16

let code = [|
  (*  0 *) Load 0; Push 2; Apply Less; Jump_unless 6; Load 0; Return;
  (*  6 *) Load 0; Push 1; Apply Sub; Call fibonacci;
  (* 10 *) Load 0; Push 2; Apply Sub; Call fibonacci; Apply Add; Return;
  (* 16 *) Push 1; Load 0; Apply Less; Jump_unless 42;
  (* 20 *) Load 1; Push 1; Apply Add; Store 1;
  (* 24 *) Load 0; Push 2; Apply Rem; Push 0; Apply Equal; Jump_unless 35;
  (* 30 *) Load 0; Push 2; Apply Div; Store 0; Jump collatz;
  (* 35 *) Load 0; Push 3; Apply Mul; Push 1; Apply Add; Store 0; Jump collatz;
  (* 42 *) Load 1; Return;
|]

let run () =
  let sum = ref (execute code fibonacci 23) in
  for start = 1 to 1000 do
    sum := !sum + execute code collatz start
  done;
  !sum

let () =
  let answer = ref 0 in
  for _ = 1 to 200 do answer := run () done;
  Printf.printf "%d\n" !answer
