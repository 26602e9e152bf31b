(* The constructors and fields that a first-class module declares, where it is hard to say whose they are. *)
module type RING = sig type t = Nil | Link of int * t val length : int -> t -> int end

module Ring = struct
  type t = Nil | Link of int * t
  let rec length n = function Link (_, rest) when n < 5 -> length (n + 1) rest | _ -> n
end

let cyclic (module R : RING) = let rec ring = R.Link (1, ring) in R.length 0 ring
let () = Printf.printf "%d\n" (cyclic (module Ring))

(* The functor is named in a type, and is applied only elsewhere. *)
module type MAKER = sig module Make (X : sig end) : sig type t = Off | On of string val on : t end end
module Maker = struct module Make (X : sig end) = struct type t = Off | On of string let on = On "on" end end
module M = (val (module Maker : MAKER))
let text (v : M.Make(Ring).t) = match v with Off -> "off" | On s -> s
let () = let module A = M.Make (Ring) in print_endline (text A.on ^ text A.Off)

module type FLAG = sig type t = Up | Down val first : t end
module Flag = struct type t = Up | Down let first = Down end
module rec Early : sig val up : Late.t -> bool end = struct let up v = v = Late.Up end
and Late : FLAG = (val (module Flag : FLAG))
let () = Printf.printf "%b %b\n" (Early.up Late.first) (Early.up Late.Up)

(* Each application of the identity has its argument's class. *)
module type SIZE = sig type t = Small | Large of float val large : t end
module type SAME = functor (X : SIZE) -> SIZE
module One = struct type t = Small | Large of float let large = Large 1. end
module Two = struct type t = Small | Large of float let large = Large 2. end
module Same = (val (module functor (X : SIZE) -> X : SAME))
module A = Same (One)
module B = Same (Two)
let () = match A.large, B.large with
  | A.Large a, B.Large b -> Printf.printf "%g %g %b\n" a b (A.Large a = A.large)
  | _ -> ()

module type PARTS = sig
  type _ term = Int : int -> int term | Pair : 'a term * 'b term -> ('a * 'b) term
  type 'a cell = { mutable held : 'a }
  type poly = { id : 'a. 'a -> 'a; a : unit; b : char }
  module Inner : sig type t = Only of (int * int) end
end

module Parts = struct
  type _ term = Int : int -> int term | Pair : 'a term * 'b term -> ('a * 'b) term
  type 'a cell = { mutable held : 'a }
  type poly = { id : 'a. 'a -> 'a; a : unit; b : char }
  module Inner = struct type t = Only of (int * int) end
end

include (val (module Parts : PARTS))
type again = Inner.t = Only of (int * int)

let rec eval : type a. a term -> a = function Int n -> n | Pair (a, b) -> eval a, eval b
let { held } as cell = { held = 1.5 }
let Only (x, y) = Inner.Only (eval (Pair (Int 1, Int 2)))
let () =
  (print_string "1"; cell).held <- (print_string "2"; held +. 1.);
  let p = { b = (print_string "3"; 'b'); id = (fun v -> v); a = print_string "4" } in
  let { id; b; _ } = { (print_string "5"; p) with a = print_string "6" } in
  Printf.printf " %g %d %s %c\n" cell.held (id x + y) (p.id "s") b

module type SIGNAL = sig exception Signal of { level : float } end
module Signal = struct exception Signal of { level : float } end
let () =
  let (module S) = (module Signal : SIGNAL) in
  try raise (Signal.Signal { level = 0.5 }) with
  | S.Signal r -> Printf.printf "%g %b\n" r.level (S.Signal { level = r.level } = Signal.Signal { level = 0.5 })
