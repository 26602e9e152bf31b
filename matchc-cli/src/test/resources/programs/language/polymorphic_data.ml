(* Values pass between code that knows their type and code that does not. *)
type 'a cell = { mutable value : 'a; history : 'a array }
type poly = { apply : 'a. 'a list -> 'a list }
type 'a nested = Flat of 'a | Deep of ('a * 'a) nested
let id x = x
let swap a = let t = a.(0) in a.(0) <- a.(1); a.(1) <- t; a
let pair x y = [| x; y |]
let long x y = [| x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; x; y |]
let none = [||]
let set r v = r := v
let rec depth : 'a. 'a nested -> int = function Flat _ -> 0 | Deep n -> 1 + depth n
let units (a : unit) (b : unit array) = (a, b.(0))

let () =
  Printf.printf "%d %g %c %b %s\n" (id 1) (id 2.5) (id 'c') (id true) (id id "s");
  Printf.printf "%d %g %c %b\n" (swap (pair 1 2)).(0) (swap [| 1.; 2. |]).(0) (swap (pair 'a' 'b')).(0) (pair true false).(1);
  Printf.printf "%d %g %s\n" (long 1 2).(17) (long 1. 2.).(0) (long "a" "b").(17);
  Printf.printf "%d %d\n" (Array.length (Array.append none [| 1 |])) (Array.length (none : float array));
  let grid = pair (pair 1 2) none in
  grid.(1) <- [| 7 |];
  Printf.printf "%d\n" (grid.(0).(1) + grid.(1).(0));
  let i = ref 0 and f = ref 0. and u = ref () and b = { contents = false } in
  set i 3; set f 1.5; set u (); set b true; incr i; i.contents <- i.contents + 1;
  Printf.printf "%d %g %b %b\n" !i !f (!u = ()) !b;
  let c = { value = 1.5; history = [| 0.5 |] } in
  c.value <- c.value +. c.history.(0);
  let d = { c with value = 4. } in
  Printf.printf "%g %g\n" c.value (d.value +. d.history.(0));
  let p = { apply = List.rev } in
  Printf.printf "%d %s %d\n" (List.hd (p.apply [ 1; 2 ])) (List.hd (p.apply [ "a"; "b" ])) (depth (Deep (Deep (Flat ((1, 2), (3, 4))))));
  let (), () = units (id ()) (Array.make 1 ()) in
  let a, _, c, _, e, _, g = id (1, 2., 'c', "d", true, (), [ 7 ]) in
  Printf.printf "%d %c %b %d\n" a c e (List.hd g);
  let mixed = [| Some 1; None |] and lists = Array.make 2 [] in
  mixed.(0) <- None; lists.(1) <- [ 1 ];
  Printf.printf "%b %d\n" (mixed.(0) = mixed.(1)) (List.length lists.(1));
  let ready = lazy 1 and later = lazy (1 + 1) in
  Printf.printf "%b %b " (Lazy.is_val ready) (Lazy.is_val later);
  Printf.printf "%d\n" (Lazy.force later)
