(* Currying, aliases, and parameters that are matched as soon as they arrive. *)
[@@@warning "-a"]
type counter = { mutable n : int; step : int }
let show = Printf.printf "%d\n"
let add3 a b c = a * 100 + b * 10 + c
let alias = add3
let one = add3 1
let plus = ( + )
let twice f x = f (f x)
let pick flag = if flag then add3 else fun a b c -> a + b + c
let opened (Some x) y = x + y
let snapshot { n } y = n + y
let forced (lazy x) y = x + y
let rec spin ({ n; step } as c) k = if k = 0 then n else (c.n <- n + step; spin c (k - 1))
let many a b c d e f g h i j = a + b + c + d + e + f + g + h + i + j

let () =
  show (alias 1 2 3); show (one 4 5); show (twice (one 1) 2); show (twice (plus 2) 3);
  show (pick true 1 2 3); show (pick false 1 2 3); show (twice twice succ 0);
  List.iter show (List.map2 ( * ) [ 1; 2 ] [ 3; 4 ]);
  List.iter show (List.map (( - ) 10) [ 1; 2 ]);
  List.iter (fun f -> show (f 1 1 1 1 1 1 1)) [ many 1 2 3; (many 1) 1 1 ];
  (try ignore (opened None); print_endline "late" with Match_failure _ -> print_endline "early");
  show (opened (Some 1) 2);
  let c = { n = 1; step = 2 } in
  let later = snapshot c in
  c.n <- 100;
  show (later 0); show (snapshot c 0);
  ignore (forced (lazy (print_endline "forced"; 1)));
  show (spin c 3_000_000);
  let k = 7 in
  let local { n } y = let inner z = n + y + z + k in inner in
  let staged = local c in
  c.n <- 0;
  show (staged 1 2); show (local c 1 2);
  let rec even n = n = 0 || odd (n - 1) and odd n = n <> 0 && even (n - k + 6) in
  let test = even in
  Printf.printf "%b %b\n" (test 1_000_000) (List.for_all odd [ 1; 3 ]);
  let compose f g x = g (f x) in
  print_endline ((compose string_of_int (compose String.length (compose float_of_int string_of_float))) 123);
  List.iter show (List.sort compare [ 3; 1; 2 ]);
  List.iter print_string (List.sort compare [ "b"; "a" ]);
  print_newline ();
  show (List.fold_left max min_int [ 3; 9; 2 ]);
  print_float (List.fold_left min infinity [ 3.; 0.5 ]); print_newline ()
