(* Figure 1 of the paper. Expanded naively, each clause of [dispatch] tests for both boxes again.
   Optimized, the two tests happen once and a tableswitch picks the clause. *)

type 'a box = Empty | Box of 'a

let f_1 () = print_endline "one"
let f_2 () = print_endline "two"
let f_3 () = print_endline "three"
let f_4 () = print_endline "four"
let f_5 () = print_endline "five"
let f_6 () = print_endline "six"
let f_7 () = print_endline "seven"
let f_8 () = print_endline "eight"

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
  | _ -> print_endline "no clause"

let () =
  for i = 0 to 9 do
    Printf.printf "Box (Box %d) -> " i;
    dispatch (Box (Box i))
  done;
  print_string "Box Empty -> ";
  dispatch (Box Empty);
  print_string "Empty -> ";
  dispatch Empty
