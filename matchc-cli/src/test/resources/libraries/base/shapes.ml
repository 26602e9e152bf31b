type shape = Dot | Line of int | Box of { width : float; mutable label : string }
type ring = { value : int; next : ring }
type event = ..
type event += Started of string
type colour = [ `Red | `Grey of int | `Pair of colour * colour ]
type paint = { mutable colour : colour }

module type NAMED = sig type t val name : string val sample : t val show : t -> string end
module Names = Map.Make (String)
module First = Counter.Named (struct let name = "first" end)

let table : (string, shape) Hashtbl.t = Hashtbl.create 8
let plugins : (module NAMED) list ref = ref []
let wall = { colour = `Grey 3 }
let wide = (1, 2, 3, 4, 5, 6, 7, "eight")
let size = function Dot -> 0 | Line n -> n | Box { width; _ } -> int_of_float width
let area ?(scale = 1) ~of_:shape () = scale * size shape
let event = function Started name -> name | _ -> "unknown"
let rec colour : colour -> string = function
  | `Red -> "red"
  | `Grey n -> "grey" ^ string_of_int n
  | `Pair (a, b) -> colour a ^ "+" ^ colour b
let darker = function `Red -> `Grey 1 | other -> other
let same a b = a == b
let describe () = List.map (fun (module P : NAMED) -> P.name ^ "=" ^ P.show P.sample) !plugins
let bind x k = k x
let private_failure () =
  let exception Mine in
  (Mine, function Mine -> true | _ -> false)

module type STEP = sig
  type t = Rest | Move of { mutable far : int; way : string } | Turn of float
  type log = { mutable last : t; count : int }
  val start : log
end

let step = (module struct
  type t = Rest | Move of { mutable far : int; way : string } | Turn of float
  type log = { mutable last : t; count : int }
  let start = { last = Move { far = 1; way = "north" }; count = 2 }
end : STEP)
