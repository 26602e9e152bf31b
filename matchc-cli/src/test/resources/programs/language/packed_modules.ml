(* First-class and recursive modules. *)
module type SHOW = sig type t val sample : t val show : t -> string end
let shows : (module SHOW) list =
  [ (module struct type t = int let sample = 4 let show = string_of_int end);
    (module struct type t = float * bool let sample = (1.5, true) let show (f, _) = string_of_float f end) ]
let () = List.iter (fun (module S : SHOW) -> print_endline (S.show S.sample)) shows

let listed (type a) (module S : SHOW with type t = a) : (module SHOW with type t = a list) =
  (module struct type t = a list let sample = [ S.sample; S.sample ] let show l = String.concat "," (List.map S.show l) end)
module Chars = (val listed (module struct type t = char let sample = 'x' let show = String.make 1 end))
let () = print_endline (Chars.show ('y' :: Chars.sample))

(* Constructors and exceptions of a module that is not known until the program runs. *)
module type MACHINE = sig
  type state
  type step = Halt | Next of state * int
  exception Stuck of string * int
  exception Done
  val start : state
  val step : state -> step
end
module Count = struct
  type state = int
  type step = Halt | Next of state * int
  exception Stuck of string * int
  exception Done = Exit
  let start = 0
  let step n = if n = 2 then Halt else Next (n + 1, n)
end
module Text = struct
  type state = string
  type step = Halt | Next of state * int
  exception Stuck of string * int
  exception Done
  let start = ""
  let step s = if s = "aa" then raise (Stuck (s, 7)) else Next (s ^ "a", 10)
end
let run (module M : MACHINE) =
  let rec go s = match M.step s with M.Halt -> raise M.Done | M.Next (s, n) -> print_int n; go s in
  try go M.start with M.Stuck (s, n) -> Printf.printf " stuck at %s %d\n" s n
let () = (try run (module Count) with Text.Done -> () | Exit -> print_endline " exit"); run (module Text)
let () = match Count.step 0 with Next (a, b) -> Printf.printf "%d %d\n" a b | Halt -> ()

module type WRAP = functor (S : SHOW) -> SHOW with type t = S.t
let wrap quote : (module WRAP) = (module functor (S : SHOW) -> struct include S let show x = quote ^ show x ^ quote end)
let () = let module W = (val wrap "'") in let module Q = W (Chars) in print_endline (Q.show Q.sample)

module Bag (O : sig type t val size : t -> int end) = struct
  type t = Nil | Cons of O.t * t
  let rec size = function Nil -> 0 | Cons (x, rest) -> O.size x + size rest
end
module rec Tree : sig type t = Leaf | Node of Forest.t val size : t -> int end = struct
  type t = Leaf | Node of Forest.t
  let size = function Leaf -> 1 | Node f -> 1 + Forest.size f
end
and Forest : sig type t = Nil | Cons of Tree.t * t val size : t -> int end = Bag (Tree)
let () = Printf.printf "%d\n" (Tree.size (Node (Cons (Leaf, Cons (Node Nil, Nil)))))

module rec Even : sig val is : int -> bool end = struct let is n = n = 0 || Odd.is (n - 1) end
and Odd : sig val is : int -> bool end = struct let is n = n <> 0 && Even.is (n - 1) end
let () = Printf.printf "%b\n" (Even.is 10_000_001)

module rec Syntax : sig type e = Int of int | Do of Syntax.s and s = { body : e list } end = Syntax
let () = match Syntax.Do { body = [ Int 3 ] } with Do { body = [ Int n ] } -> Printf.printf "%d\n" n | _ -> ()

(* A module with a value that is no function runs first, and cannot yet call the others. *)
module rec Safe : sig val f : int -> int val later : int Lazy.t end = struct
  let () = print_endline "safe"
  let f n = n + Early.n
  let later = lazy (Early.g 1)
end
and Early : sig val n : int val g : int -> int val get : unit -> int end = struct
  let n = try Safe.f 0 with Undefined_recursive_module _ -> print_endline "too early"; 5
  let g n = Safe.f n
  let get () = Lazy.force Safe.later
end
let () = Printf.printf "%d\n" (Early.get ())

let local k =
  let module M = struct
    module rec A : sig val f : int -> int end = struct let f n = if n = 0 then k else B.g (n - 1) end
    and B : sig val g : int -> int end = struct let g n = 1 + A.f n end
  end in
  M.A.f 3
let () = Printf.printf "%d %d\n" (local 10) (local 20)
