(* Loads that look redundant and are not. *)
type cell = { mutable v : int; mutable next : cell option }
let show = Printf.printf "%d "
let counter = ref 0
let[@inline never] bump () = incr counter
let[@inline never] peek () = !counter
let[@inline never] fresh () = ref 0
let[@inline never] checked n = if n < 0 then invalid_arg "negative" else n

let aliased a b = a.v <- 1; b.v <- 2; a.v
let elements (a : int array) b i j = let before = a.(i) in b.(j) <- before + 1; a.(i) - before
let through_closure () = let r = ref 1 in let f () = r := !r * 5 in let a = !r in List.iter f [ (); () ]; a + !r
let seen_by_handler n =
  let state = ref 0 in
  try state := 1; ignore (checked n); state := 2; ignore (10 / n); state := 3; raise Exit with _ -> !state
let in_loop c =
  let seen = ref 0 in
  for _ = 1 to 4 do if c.v = 0 then c.v <- 1 else if c.v = 1 then c.v <- 2 else incr seen done;
  !seen
let escapes_late n =
  let r = ref 0 and kept = ref [] in
  for i = 1 to n do r := !r + i; if i = 2 then kept := [ r ] done;
  List.fold_left (fun sum k -> sum + !k) !r !kept
let either flag = let a = ref 1 and b = ref 2 in (if flag then a else b) := 10; (!a * 100) + !b
let previous () =
  let last = ref (ref 0) and sum = ref 0 in
  for i = 1 to 3 do let mine = ref i in sum := (!sum * 10) + !(!last); incr mine; last := mine done;
  !sum

let () =
  let c = { v = 0; next = None } in
  show (aliased c c); show (aliased c { c with v = 0 });
  let a = [| 1; 2 |] in
  show (elements a a 0 0); show (elements a a 0 1);
  show (through_closure ());
  List.iter (fun n -> show (seen_by_handler n)) [ -1; 0; 1 ];
  show (in_loop { v = 0; next = None }); show (escapes_late 1); show (escapes_late 3);
  show (either true); show (either false); show (previous ());
  let p = peek () in bump (); show (peek () - p);
  let x = fresh () and y = fresh () in x := 1; show !y;
  let x = a.(0) in Array.fill a 0 2 9; show (a.(0) - x);
  let x = a.(1) in Array.blit [| 4 |] 0 a 1 1; show (a.(1) - x);
  let b = Bytes.make 1 'a' in
  let before = Bytes.get b 0 in Bytes.set b 0 'c'; show (Char.code (Bytes.get b 0) - Char.code before);
  let text = Bytes.to_string b in Bytes.set b 0 'd'; print_string (text ^ Bytes.to_string b);
  let buffer = Buffer.create 1 in
  let empty = Buffer.length buffer in Buffer.add_char buffer 'x'; show (Buffer.length buffer - empty);
  let l = ref 1 and m = ref 1 in
  let same = l = m in incr m; Printf.printf "%b %b " same (l = m);
  let h = Hashtbl.hash l in incr l; Printf.printf "%b " (h = Hashtbl.hash l);
  let table = Hashtbl.create 1 in
  let had = Hashtbl.mem table 1 in Hashtbl.add table 1 (); Printf.printf "%b %b " had (Hashtbl.mem table 1);
  let z = lazy (print_string "once "; 1) in
  let was = Lazy.is_val z in show (Lazy.force z + Lazy.force z); Printf.printf "%b %b " was (Lazy.is_val z);
  (try ignore (checked (-1)); print_string "dropped" with Invalid_argument m -> print_string m);
  (try ignore a.(2); print_string " dropped" with Invalid_argument m -> print_string (" " ^ m));
  print_newline ()
