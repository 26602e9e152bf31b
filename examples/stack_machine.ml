(* A stack machine. [step] matches on the instruction and the shape of the stack at once. *)

type value = Int of int | Bool of bool

type instruction =
  | Push of value
  | Pop | Dup | Swap | Over
  | Add | Sub | Mul | Mod | Less | Equal | Not
  | Jump of int
  | Jump_if of int
  | Call of int
  | Return
  | Print
  | Halt

exception Stuck of int * string

let show = function Int n -> string_of_int n | Bool b -> string_of_bool b

let run code input =
  let rec step count pc stack frames =
    let next = count + 1 in
    match code.(pc), stack, frames with
    | Push v, s, _ -> step next (pc + 1) (v :: s) frames
    | Pop, _ :: s, _ -> step next (pc + 1) s frames
    | Dup, (v :: _ as s), _ -> step next (pc + 1) (v :: s) frames
    | Swap, b :: a :: s, _ -> step next (pc + 1) (a :: b :: s) frames
    | Over, (_ :: a :: _ as s), _ -> step next (pc + 1) (a :: s) frames
    | Add, Int b :: Int a :: s, _ -> step next (pc + 1) (Int (a + b) :: s) frames
    | Sub, Int b :: Int a :: s, _ -> step next (pc + 1) (Int (a - b) :: s) frames
    | Mul, Int b :: Int a :: s, _ -> step next (pc + 1) (Int (a * b) :: s) frames
    | Mod, Int 0 :: _, _ -> raise (Stuck (pc, "division by zero"))
    | Mod, Int b :: Int a :: s, _ -> step next (pc + 1) (Int (a mod b) :: s) frames
    | Less, Int b :: Int a :: s, _ -> step next (pc + 1) (Bool (a < b) :: s) frames
    | Equal, b :: a :: s, _ -> step next (pc + 1) (Bool (a = b) :: s) frames
    | Not, Bool b :: s, _ -> step next (pc + 1) (Bool (not b) :: s) frames
    | Jump target, s, _ | Jump_if target, Bool true :: s, _ -> step next target s frames
    | Jump_if _, Bool false :: s, _ -> step next (pc + 1) s frames
    | Call target, s, _ -> step next target s ((pc + 1) :: frames)
    | Return, s, back :: outer -> step next back s outer
    | Return, _, [] -> raise (Stuck (pc, "return without a call"))
    | Print, v :: s, _ -> Printf.printf " %s" (show v); step next (pc + 1) s frames
    | Halt, _, _ -> next
    | _, ([] | [ _ ]), _ -> raise (Stuck (pc, "too few operands"))
    | _ -> raise (Stuck (pc, "operands of the wrong type"))
  in
  step 0 0 (List.map (fun n -> Int n) input) []

let int n = Push (Int n)

(* Replaces (a, b) by (b, a mod b) until b is 0. *)
let gcd = [| Dup; int 0; Equal; Jump_if 8; Swap; Over; Mod; Jump 0; Pop; Print; Halt |]

let fibonacci =
  [| Call 3; Print; Halt;
     Dup; int 2; Less; Jump_if 16;
     Dup; int 1; Sub; Call 3; Swap; int 2; Sub; Call 3; Add;
     Return |]

let squares = [| Dup; Dup; Mul; Print; int 1; Sub; int 0; Over; Less; Jump_if 0; Halt |]

let try_out name code input =
  Printf.printf "%s:" name;
  match run code input with
  | steps -> Printf.printf " (%d steps)\n" steps
  | exception Stuck (pc, reason) -> Printf.printf " stuck at %d, %s\n" pc reason

let () =
  try_out "gcd" gcd [ 462; 1071 ];
  try_out "fibonacci" fibonacci [ 25 ];
  try_out "squares" squares [ 8 ];
  try_out "empty stack" gcd [];
  try_out "ill-typed" [| Push (Bool true); int 1; Add; Halt |] [];
  try_out "by zero" [| int 1; int 0; Mod; Halt |] []
