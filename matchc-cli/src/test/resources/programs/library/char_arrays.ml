(* A char array is ordered and hashed as an array, also in polymorphic code. *)
let short = [| 'b' |] and long = [| 'a'; 'a' |]
let show = List.iter (fun row -> Printf.printf "%s " (String.of_seq (Array.to_seq row)))
let[@inline never] order x y = (compare x y, x < y, x <= y, x > y, x >= y)
let report (c, lt, le, gt, ge) = Printf.printf "%d %b %b %b %b\n" c lt le gt ge
let repeated m x n y = compare (Array.make m x) (Array.make n y)

type board = { rows : char array list; weight : float }
exception Row of char array

let () =
  report (compare short long, short < long, short <= long, short > long, short >= long);
  report (order short long);
  report (order (Some long) (Some short));
  report (order { rows = [ short ]; weight = nan } { rows = [ short ]; weight = 1. });
  report (order (Row short) (Row long));
  print_int (repeated 1 'b' 2 'a');
  show (List.sort compare [ long; short; [||]; [| 'a'; 'b' |]; min long short; max long short ]);
  Printf.printf "\n%d %d %d\n" (Hashtbl.hash long) (Hashtbl.hash (1, short)) (Hashtbl.hash_param 1 5 long);
  let table = Hashtbl.create 1 in
  String.iter (fun c -> Hashtbl.replace table (Array.make (Char.code c mod 4) c) ()) "the quick brown fox";
  show (Hashtbl.fold (fun key () keys -> key :: keys) (Hashtbl.copy table) []);
  print_endline (string_of_bool (Hashtbl.mem (Hashtbl.of_seq (Hashtbl.to_seq table)) [| 'q' |]))
