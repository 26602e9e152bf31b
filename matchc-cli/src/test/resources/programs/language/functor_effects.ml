(* When the bodies and the arguments of functors run, and what each application has of its own. *)

module type S = sig val x : int end

module Minus (A : S) (B : S) = struct let x = print_string "minus "; A.x - B.x end
module One = Minus (struct let x = print_string "left "; 3 end) (struct let x = print_string "right "; 2 end)
module type Unrun = module type of Minus (One) (One)
module Twice (F : S -> S) (X : S) = F (F (X))
module Next (X : S) = struct let x = print_string "next "; X.x + 1 end
module Five = Twice (Twice (Next)) (One)

let () = Printf.printf "%d\n" Five.x

module Counter (_ : sig end) = struct
  exception Stop
  let count = ref 0
end

let counter () =
  let module C = Counter (struct end) in
  ((fun () -> incr C.count; raise C.Stop), fun f -> try f () with C.Stop -> !C.count)

let () =
  let stop, catch = counter () and _, other = counter () in
  Printf.printf "%d\n" (catch (fun () -> 10 + other stop))

(* A type that reaches a result through a module without a name is still the result's own. *)
module Size (X : sig type t val size : t -> int end) = struct let twice x = 2 * X.size x end

module Bag (E : Set.OrderedType) = struct
  module Key = struct include E end
  module Keys = Set.Make (Key)
  include Size (struct type t = Keys.t let size = Keys.cardinal end)
end

module Ints = Bag (Int)

let () = Printf.printf "%d\n" (Ints.twice (Ints.Keys.of_list [ 1; 2; 1 ]))

let pick = function (module M : S), true, _ | _, false, (module M : S) -> M.x

let () =
  let n, (module A) = (100, (module One : S)) and (module B) = (module Five : S) in
  Printf.printf "%d %d\n" (n + pick ((module A), true, (module B))) (pick ((module A), false, (module B)))

(* An exception with an inline record, known only through a first-class module. *)
module type READER = sig
  exception Bad of { line : int; text : string }
  val read : unit -> unit
end

module Reader = struct
  exception Bad of { line : int; text : string }
  let read () = raise (Bad { line = 1; text = "end" })
end

let again (module R : READER) = try R.read () with R.Bad error -> raise (R.Bad { error with line = error.line + 1 })
let () = try again (module Reader) with Reader.Bad { line; text } -> Printf.printf "%d %s\n" line text
