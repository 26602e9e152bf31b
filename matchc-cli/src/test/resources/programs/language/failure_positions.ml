(* The line and column in Match_failure and Assert_failure. *)
[@@@warning "-a"]
let report f =
  try f (); print_endline "no failure" with
  | Match_failure (file, line, column) -> Printf.printf "match %b %d %d\n" (file <> "") line column
  | Assert_failure (_, line, column) -> Printf.printf "assert %d %d\n" line column

let named a (Some b) c = ()
let last a = function 1 -> ()
let () =
  report (fun () -> let 1 = 2 in ());
  report (fun () -> let Some x = None in x);
  report (fun () -> let a = 1 and [ b ] = [] in b);
  report (fun () -> (fun a 1 -> ()) 1 2);
  report (fun () -> (fun 1 a -> ()) 2 2);
  report (fun () -> (match 2 with 1 -> ()));
  report (fun () -> match 2 with 1 -> ());
  report (fun () -> begin match 2 with x when x > 2 -> () end);
  report (fun () -> named 1 None 2);
  report (fun () -> last 1 2);
  report (fun () -> (assert false));
  report (fun () -> assert (1 > 2));
  report (fun () -> assert (1 < 2));
  report (fun () -> if (assert false) then ())
