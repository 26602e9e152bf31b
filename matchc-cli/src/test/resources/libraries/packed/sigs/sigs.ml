(* Signatures, and code that unpacks modules which it never sees. *)
module type VALUE = sig type e val x : e val show : e -> string end

module type TOKEN = sig
  type e
  type t = Stop | One of e | Two of e * t | Cell of { key : e; mutable hits : int }
  type box = { first : t; mutable weight : float }
  val seed : e
  val show : e -> string
  val sample : t
  val size : t -> int
end

module type MAKER = functor (X : sig type t = Left | Right of int end) -> sig
  type t = Made of X.t * string
  val made : X.t -> t
end

module type HAS_MAKER = sig module Make : MAKER end

let describe (module M : TOKEN) =
  let rec text = function
    | M.Stop -> "stop"
    | M.One e | M.Two (e, M.Stop) -> "one " ^ M.show e
    | M.Two (e, rest) -> M.show e ^ ", " ^ text rest
    | M.Cell ({ key; _ } as r) -> r.hits <- r.hits + 1; Printf.sprintf "%s hit %d" (M.show key) r.hits in
  let cell = M.Cell { key = M.seed; hits = 0 } in
  let box = { M.first = M.Two (M.seed, cell); weight = 1.5 } in
  box.weight <- box.weight *. 2.;
  let { M.first; weight } = { box with first = M.Two (M.seed, box.first) } in
  let again = match cell with M.Cell r -> M.Cell r == cell && M.Cell { r with hits = 9 } > cell | _ -> false in
  let once = text first in
  Printf.printf "%s | %s | %g %d %b %b\n" once (text cell) weight (M.size first) (M.sample = M.One M.seed) again

let grow (type a) (module M : TOKEN with type e = a) (e : a) : (module TOKEN with type e = a) =
  (module struct include M let sample = One e let seed = e end)

module Side = struct type t = Left | Right of int end

let make (module H : HAS_MAKER) =
  let module A = H.Make (Side) in
  let module B = H.Make (Side) in
  let (B.Made (side, text)) = A.made (Side.Right 4) in
  Printf.printf "%s %b %b\n" text (side = Side.Right 4) (A.Made (side, text) = B.made side)

module Wrap (X : sig type t end) = struct type t = Wrapped of X.t end
module Wrapped_int = Wrap (Int)
module Wrapped_string = Wrap (String)
module type WRAPPED = sig val n : Wrapped_int.t val s : Wrap(String).t end

let number : (module VALUE) = (module struct type e = int let x = 1 let show = string_of_int end)

module type FAILING = sig exception Failed of { code : int; why : string } val fail : unit -> unit end

let rescue (module F : FAILING) =
  try F.fail () with F.Failed { code; why } -> raise (F.Failed { code = code + 1; why })
