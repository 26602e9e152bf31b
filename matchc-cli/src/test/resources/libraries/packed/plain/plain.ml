(* Knows no other library, and packs none of its variants and records. *)
module Ints = struct
  type e = int
  type t = Stop | One of e | Two of e * t | Cell of { key : e; mutable hits : int }
  type box = { first : t; mutable weight : float }
  let seed = 1
  let show = string_of_int
  let sample = One seed
  let rec size = function Two (_, rest) -> 1 + size rest | Cell r -> r.hits | _ -> 0
end

module Floats = struct
  type e = float
  type t = Stop | One of e | Two of e * t | Cell of { key : e; mutable hits : int }
  type box = { first : t; mutable weight : float }
  let seed = 2.5
  let show = string_of_float
  let sample = One seed
  let rec size = function Two (_, rest) -> 1 + size rest | Cell r -> r.hits | _ -> 0
end

module Make (X : sig type t = Left | Right of int end) = struct
  type t = Made of X.t * string
  let made x = Made (x, match x with X.Left -> "left" | X.Right n -> string_of_int n)
end

module Failing = struct
  exception Failed of { code : int; why : string }
  let fail () = raise (Failed { code = 1; why = "plain" })
end

module type FAILING = sig exception Failed of { code : int; why : string } val fail : unit -> unit end
let failing = (module Failing : FAILING)
