module Chars = struct
  type e = char
  type t = Stop | One of e | Two of e * t | Cell of { key : e; mutable hits : int }
  type box = { first : t; mutable weight : float }
  let seed = 'c'
  let show = String.make 1
  let sample = One seed
  let rec size = function Two (_, rest) -> 1 + size rest | Cell r -> r.hits | _ -> 0
end

let chars = (module Chars : Sigs.TOKEN with type e = char)
module Opened = (val chars)
let opened = Opened.Two ('o', Opened.Stop)

let maker = (module struct
  module Make (X : sig type t = Left | Right of int end) = struct
    type t = Made of X.t * string
    let made x = Made (x, if x = X.Left then "user left" else "user right")
  end
end : Sigs.HAS_MAKER)
