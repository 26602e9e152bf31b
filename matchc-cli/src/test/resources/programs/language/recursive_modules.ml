(* Two abstract types that are defined by each other. *)
module rec Tree : sig type t val make : Slot.t list -> t val size : t -> int end = struct
  type t = Slot.t list
  let make slots = slots
  let size = List.fold_left (fun n slot -> n + Slot.size slot) 1
end

and Slot : sig type t val make : Tree.t option -> t val size : t -> int end = struct
  type t = Tree.t option
  let make tree = tree
  let size = function None -> 0 | Some tree -> Tree.size tree
end

let () = Printf.printf "%d\n" (Tree.size (Tree.make [ Slot.make None; Slot.make (Some (Tree.make [])) ]))

(* Open recursion over a private row. *)
module Sums (Self : sig type e = private [> `Num of int | `Add of e * e ] val eval : e -> int end) = struct
  let eval = function `Num n -> n | `Add (a, b) -> Self.eval a + Self.eval b
end

module rec Lang : sig type e = [ `Num of int | `Add of e * e | `Neg of e ] val eval : e -> int end = struct
  type e = [ `Num of int | `Add of e * e | `Neg of e ]
  module Base = Sums (Lang)
  let eval : e -> int = function `Neg e -> -Lang.eval e | (`Num _ | `Add _) as e -> Base.eval e
end

let () = Printf.printf "%d\n" (Lang.eval (`Add (`Neg (`Num 5), `Num 2)))

(* A module that is defined as itself has its types, but no values. *)
module rec Id : sig type t = { id : int } val compare : t -> t -> int end = Id
module Ids = Set.Make (Id)

let () =
  try ignore (Ids.mem { id = 1 } (Ids.singleton { id = 0 }))
  with Undefined_recursive_module (_, line, column) -> Printf.printf "undefined at %d:%d\n" line column
