(* Figure 1 of the paper. Expanded naively, each clause of [dispatch] tests for both boxes again.
   Optimized, the two tests happen once and a tableswitch picks the clause. *)

type 'a box = Empty | Box of 'a

let f_1 () = "one"
let f_2 () = "two"
let f_3 () = "three"
let f_4 () = "four"
let f_5 () = "five"
let f_6 () = "six"
let f_7 () = "seven"
let f_8 () = "eight"

let dispatch x =
  match x with
  | Box (Box 1) -> f_1 ()
  | Box (Box 2) -> f_2 ()
  | Box (Box 3) -> f_3 ()
  | Box (Box 4) -> f_4 ()
  | Box (Box 5) -> f_5 ()
  | Box (Box 6) -> f_6 ()
  | Box (Box 7) -> f_7 ()
  | Box (Box 8) -> f_8 ()
  | _ -> "no clause"

let () =
  for i = 0 to 9 do
    Printf.printf "Box (Box %d) -> %s\n" i (dispatch (Box (Box i)))
  done;
  Printf.printf "Box Empty -> %s\n" (dispatch (Box Empty));
  Printf.printf "Empty -> %s\n" (dispatch Empty)
