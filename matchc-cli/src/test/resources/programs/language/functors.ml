(* Signatures and functors: applicative, generative, higher-order and local. *)
module type ORDERED = sig type t val compare : t -> t -> int end
module type SET = sig
  type elt
  type t
  exception Empty
  val empty : t
  val add : elt -> t -> t
  val least : t -> elt
  val elements : t -> elt list
end

module Make (O : ORDERED) : SET with type elt = O.t = struct
  type elt = O.t
  type t = Leaf | Node of { left : t; value : elt; right : t }
  exception Empty
  let empty = Leaf
  let rec add x = function
    | Leaf -> Node { left = Leaf; value = x; right = Leaf }
    | Node n as t ->
      let c = O.compare x n.value in
      if c < 0 then Node { n with left = add x n.left } else if c > 0 then Node { n with right = add x n.right } else t
  let rec least = function Leaf -> raise Empty | Node { left = Leaf; value; _ } -> value | Node n -> least n.left
  let rec elements = function Leaf -> [] | Node n -> elements n.left @ (n.value :: elements n.right)
end

module Ints = Make (Int)
module Again = Make (Int)
module Words = Make (struct type t = string let compare a b = compare b a end)

let show xs = print_endline (String.concat " " (List.map string_of_int xs))
let through_path (s : Make(Int).t) = Ints.add 0 s

let () =
  show (Ints.elements (through_path (Again.add 2 (Ints.add 5 Again.empty))));
  print_endline (String.concat " " Words.(elements (add "a" (add "c" (add "b" empty)))));
  (* Two applications share their types, but not their exceptions. *)
  print_endline (try string_of_int (Ints.least Ints.empty) with Again.Empty -> "again" | Ints.Empty -> "ints")

module Counter () = struct
  type t = Id of int
  let count = ref 0
  let next () = incr count; Id !count
  let () = print_endline "a counter is made"
end
module A = Counter ()
module B = Counter ()
let () = let A.Id _ = A.next () in let A.Id a = A.next () and B.Id b = B.next () in show [ a; b ]

module Reverse (O : ORDERED) = struct type t = O.t let compare a b = O.compare b a end
module Twice (F : functor (O : ORDERED) -> ORDERED with type t = O.t) (O : ORDERED) = F (F (O))
module Up = Make (Twice (Reverse) (Int))
module Down = Make (Reverse (Int))
let () = show Up.(elements (add 1 (add 2 empty))); show Down.(elements (add 1 (add 2 empty)))

let sort (type a) (order : a -> a -> int) (xs : a list) =
  let module S = Make (struct type t = a let compare = order end) in
  S.elements (List.fold_right S.add xs S.empty)
let () = show (sort compare [ 3; 1; 2; 3 ]); show (sort (fun a b -> b - a) [ 3; 1; 2 ])

(* The constructors of a parameter are those of the argument. *)
module type SHAPE = sig
  type t = Dot | Box of float * float
  type point = { x : int; mutable y : int }
  exception Bad of int
end
module Use (S : SHAPE) = struct
  include struct type hidden = Hidden of S.t let hide s = Hidden s end
  let area s = match hide s with Hidden S.Dot -> raise (S.Bad 3) | Hidden (S.Box (w, h)) -> w *. h
  let move p = p.S.y <- p.S.x + p.S.y
end
module Shape = struct type t = Dot | Box of float * float type point = { x : int; mutable y : int } exception Bad of int end
module U = Use (Shape)
let () =
  let p = { Shape.x = 1; y = 2 } in
  U.move p;
  let (U.Hidden box) = U.hide (Box (2., 3.)) in
  Printf.printf "%g %d %d\n" (U.area box) p.y (try truncate (U.area Dot) with Shape.Bad n -> n)

module Natural : sig type t = private int val make : int -> t end = struct type t = int let make = abs end
module type ADDS = sig type t val add : t -> t -> t end
module Longer : sig include module type of List include ADDS with type t := int end = struct include List let add = ( + ) end
let () = show (Longer.map (Longer.add (Natural.make (-4) :> int)) [ 1; 2 ])
