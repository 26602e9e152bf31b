(* let rec of values that are no functions. *)
[@@@warning "-a"]
type node = { label : int; next : node }
type stream = Cons of int * (unit -> stream)
type chain = Link of int * chain Lazy.t
type tree = Node of int * tree array
type machine = { run : int -> int; name : string }
let rec take n l = if n = 0 then [] else match l with [] -> [] | x :: r -> x :: take (n - 1) r
let show l = List.iter (Printf.printf "%d ") l; print_newline ()

let rec cycle = 1 :: 2 :: 3 :: cycle
let rec ping = { label = 1; next = pong } and pong = { label = 2; next = ping }
let rec ones = Cons (1, fun () -> ones)
let rec fib =
  let table = Hashtbl.create 8 in
  fun n ->
    match Hashtbl.find_opt table n with
    | Some v -> v
    | None -> let v = if n < 2 then n else fib (n - 1) + fib (n - 2) in Hashtbl.add table n v; v
let rec dispatch name = List.assoc name handlers and handlers = [ "double", (fun x -> 2 * x); "again", again ]
and again x = dispatch "double" (x + 1)

let locals k =
  let rec a = k :: b and b = (k + 1) :: a in
  show (take 5 a);
  let rec maybe = 0 :: (if k > 0 then maybe else []) in
  show (take 3 maybe);
  let rec through = let t = 5 :: through in 4 :: t in
  show (take 5 through);
  let rec fact = let calls = ref 0 in fun n -> incr calls; if n = 0 then !calls else n * fact (n - 1) in
  show [ fact 4 ];
  let rec loop = lazy (Link (k, loop)) in
  let (lazy (Link (x, lazy (Link (y, _))))) = loop in
  show [ x; y ];
  let rec kids = [| Node (1, kids); Node (2, [||]) |] in
  (match kids with [| Node (_, [| _; Node (n, _) |]); _ |] -> show [ n ] | _ -> ());
  let rec m = { run = (fun n -> if n = 0 then k else m.run (n - 1) + 1); name = "m" } in
  show [ m.run 3 ];
  let rec size = Array.length [| 1; 2 |] and f n = if n = 0 then size else snd pair (n - 1) and pair = (size, f) in
  show [ f 3; fst pair ];
  let rec bad = lazy (Lazy.force bad + 1) in
  try show [ Lazy.force bad ] with Lazy.Undefined -> print_endline "undefined"

let () =
  show (take 7 cycle);
  show [ ping.next.next.next.label; fib 60; dispatch "again" 4 ];
  (let (Cons (a, rest)) = ones in let (Cons (b, _)) = rest () in show [ a; b ]);
  Printf.printf "%b\n" (ping.next.next == ping);
  locals 1;
  locals 0
