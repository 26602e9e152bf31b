(* Definitions that reuse a name stay apart. *)
[@@@warning "-a"]
type t = A | B of int
let f = function A -> 0 | B n -> n
let first = B 1
type t = B of string | A
let g = f
let f = function A -> "a" | B s -> s
let x = 1
let get () = x
let x = x + List.length [ x ]
let ( + ) a b = a * b
let ( |> ) a b = a - b
module M = struct let x = 10 let f () = let f () = x in f () module M = struct let x = x + 2 end end
module N = M
module List = struct include List let length _ = -1 end
type 'a ref = { contents : 'a; extra : int }
type 'a option = None | Some of 'a * 'a
module Printf = struct let printf s = print_string ("<" ^ s ^ ">") end
let min a b = a + b
exception Exit
let () =
  Stdlib.Printf.printf "%d %s %d %d %d\n" (g first) (f (B "b")) (get ()) x (3 + 4 |> 2);
  Stdlib.Printf.printf "%d %d %d %d\n" (N.f ()) N.M.x (List.length (List.rev [ 1 ])) M.(M.x + x);
  let r = { contents = 1; extra = 2 } in
  (match Some (r.contents, r.extra) with Some (a, b) -> print_int (min a b) | None -> ());
  Printf.printf "%d";
  (try raise Stdlib.Exit with Exit -> print_endline "mine" | Stdlib.Exit -> print_endline "library")
