(* Data made of constants may be built once. What can change, or holds something that can, never is. *)
type point = { x : int; y : float }
type cell = { mutable value : int }
type term = Nil | Num of int | Sym of string * char | Pair of term * term | Cell of { mutable n : int }

let[@inline never] points () = [ { x = 1000; y = 0.5 }; { x = -1; y = -0. } ]
let[@inline never] mixed n = (Some (Num 7), n, [ Sym ("s", 'c'); Nil ], ((), true))
let[@inline never] fresh () = ({ value = 0 }, Some (ref 0), [ [| 0 |] ], Pair (Cell { n = 0 }, Num 0), lazy (print_char '!'))
let[@inline never] twice () = let a = Num 3 in (Pair (a, a), a)
let[@inline never] choose b = Some (if b then Num 1 else Num 2)
let[@inline never] guarded f = try f (Num 4) with Exit -> Pair (Num 5, Nil)

let change () =
  match fresh () with
  | cell, Some r, [ array ], Pair (Cell c, _), thunk ->
    Printf.printf "%d %d %d %d\n" cell.value !r array.(0) c.n;
    cell.value <- 1; incr r; array.(0) <- 1; c.n <- 1; Lazy.force thunk
  | _ -> assert false

let () =
  for round = 1 to 2 do
    change ();
    List.iter (fun p -> Printf.printf "%d %g " p.x p.y) (points ());
    Printf.printf "%b " (mixed round = (Some (Num 7), 2, [ Sym ("s", 'c'); Nil ], ((), true)));
    (match twice () with Pair (a, b), c -> Printf.printf "%b %b " (a == b) (b == c) | _ -> ());
    Printf.printf "%b %b " (choose (round = 1) = Some (Num 1)) (guarded (fun t -> if round = 1 then t else raise Exit) = Num 4);
    print_newline ()
  done
