(* Labelled and optional arguments: their order, their defaults and partial application. *)
let note text value = print_string text; value
let range ?(step = note "d" 1) ~first ~last () =
  let rec go n = if n > last then [] else n :: go (n + step) in
  go first
let show xs = print_endline (String.concat " " (List.map string_of_int xs))
let () =
  show (range ~last:3 ~first:1 ());
  show (range () ~last:(note "l" 9) ~step:(note "s" 4) ~first:(note "f" 1));
  let up_to = range ~last:(note "l" 4) in
  show (up_to ~first:2 ());
  show (up_to ?step:(Some 2) ~first:0 ())

let minus ~from n = from - n
let greet ?title name = match title with None -> name | Some t -> t ^ " " ^ name
let relay ?title () = greet ?title "relayed"
let () =
  show [ minus 10 3; minus 3 ~from:10; (minus 1) ~from:5 ];
  show (List.map (minus ~from:0) [ 1; 2 ]);
  List.iter print_endline (List.map greet [ "plain" ]);
  print_endline ("piped" |> greet);
  print_endline (relay ~title:"Dr" ());
  print_endline (relay ())

let pair ?(left = 1) ?(right = left + 1) ~with_:(a, b) = function true -> left + a | false -> right + b
let apply ~f = f ~from:100 1
let () = show [ pair ~with_:(10, 20) true; pair false ~left:5 ~with_:(10, 20); apply ~f:minus ]

(* A default is computed after further parameters, but before the first that is more than names, tuples and (). *)
let base () = print_string "default "; 1
let of_pair ?(base = base ()) (a, b) c = base + a + b + c
let of_cell ?(base = base ()) { contents } c = base + contents + c
let of_lazy ?(base = raise Exit) (lazy n) = base + n

let () =
  let pair = of_pair (1, 2) in
  let cell = of_cell (ref 3) in
  print_string "applied ";
  Printf.printf "%d\n" (pair 1 + pair 2 + cell 1 + cell 2);
  try ignore (of_lazy (lazy (print_string "forced "; 1))) with Exit -> print_endline "exit"
