(* A Prolog machine with success continuations. A failure is an exception, which passes through closures. *)

type term = Atom of string | Int of int | Compound of string * term list | Ref of cell | Slot of int
and cell = { mutable value : term option }

exception Fail

let trail = ref []

let rec resolve = function Ref { value = Some t } -> resolve t | t -> t

let undo mark =
  while !trail != mark do
    match !trail with
    | cell :: rest -> cell.value <- None; trail := rest
    | [] -> assert false
  done

let rec unify a b =
  match resolve a, resolve b with
  | Ref x, Ref y when x == y -> ()
  | Ref x, t | t, Ref x -> x.value <- Some t; trail := x :: !trail
  | Atom x, Atom y when x = y -> ()
  | Int x, Int y when x = y -> ()
  | Compound (f, xs), Compound (g, ys) when f = g -> List.iter2 unify xs ys
  | _ -> raise Fail

let rec rename slots = function
  | Slot i -> slots.(i)
  | Compound (f, args) -> Compound (f, List.map (rename slots) args)
  | t -> t

let rec number t =
  match resolve t with
  | Int n -> n
  | Compound ("+", [ a; b ]) -> number a + number b
  | Compound ("-", [ a; b ]) -> number a - number b
  | _ -> failwith "not a number"

let ( $ ) f args = Compound (f, args)
let nil = Atom "[]"
let ( ^: ) head tail = "." $ [ head; tail ]
let a = Slot 0 and b = Slot 1 and c = Slot 2 and d = Slot 3 and e = Slot 4

let program =
  [ "select", [ (2, [ a; a ^: b; b ], []); (4, [ a; b ^: c; b ^: d ], [ "select" $ [ a; c; d ] ]) ];
    "safe", [ (2, [ a; b; nil ], []);
              (5, [ a; b; c ^: d ],
               [ "<>" $ [ a; "+" $ [ c; b ] ]; "<>" $ [ a; "-" $ [ c; b ] ]; "is" $ [ e; "+" $ [ b; Int 1 ] ];
                 "safe" $ [ a; e; d ] ]) ];
    "place", [ (1, [ nil; a; a ], []);
               (5, [ a; b; c ], [ "select" $ [ d; a; e ]; "safe" $ [ d; Int 1; b ]; "place" $ [ e; d ^: b; c ] ]) ] ]

let steps = ref 0

let rec solve goal k =
  incr steps;
  match goal with
  | Compound ("<>", [ x; y ]) -> if number x <> number y then k () else raise Fail
  | Compound ("is", [ x; y ]) -> unify x (Int (number y)); k ()
  | Compound (name, args) -> try_clauses args (List.assoc name program) k
  | _ -> failwith "not a goal"

and try_clauses args clauses k =
  match clauses with
  | [] -> raise Fail
  | (size, head, body) :: others -> (
      let mark = !trail in
      try
        let slots = Array.init size (fun _ -> Ref { value = None }) in
        List.iter2 (fun pattern arg -> unify (rename slots pattern) arg) head args;
        solve_all slots body k
      with Fail -> undo mark; try_clauses args others k)

and solve_all slots goals k =
  match goals with
  | [] -> k ()
  | goal :: rest -> solve (rename slots goal) (fun () -> solve_all slots rest k)

let () =
  let solutions = ref 0 in
  for _ = 1 to 12 do
    let columns = List.fold_right (fun n rest -> Int n ^: rest) (List.init 9 succ) nil in
    try solve ("place" $ [ columns; nil; Ref { value = None } ]) (fun () -> incr solutions; raise Fail) with Fail -> ()
  done;
  Printf.printf "solutions %d steps %d\n" !solutions !steps
