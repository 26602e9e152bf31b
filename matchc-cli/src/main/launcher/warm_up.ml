(* Compiled once after each build, so that the JVM can archive the classes that a usual compilation loads. *)

type op = Add | Mul | Neg
type expr = Lit of int | Name of string | Op of op * expr list
type counter = { mutable steps : int; limit : float }

exception Stuck of expr

let rec simplify counter e =
  counter.steps <- counter.steps + 1;
  match e with
  | Op (Add, [ Lit 0; e ]) | Op (Mul, [ Lit 1; e ]) -> simplify counter e
  | Op (Neg, [ Lit n ]) when n > 0 -> Lit (-n)
  | Op (op, (_ :: _ as operands)) -> Op (op, List.map (simplify counter) operands)
  | Op (_, []) -> raise (Stuck e)
  | Name ("zero" | "nil") -> Lit 0
  | _ -> e

let weight = function 'a' .. 'f' -> 1 | 'x' -> 2 | '0' -> 3 | ' ' | '\n' -> 4 | _ -> 0
let cost a b = match (a, b) with Add, Add -> 1 | Mul, (Add | Neg) -> 2 | Neg, _ -> 3 | _ -> 4

let () =
  let counter = { steps = 0; limit = 1.5 } in
  let inputs = Array.init 4 (fun n -> Op (Neg, [ Lit n ])) in
  let seen = Hashtbl.create 8 and sum = ref 0 in
  for i = 0 to Array.length inputs - 1 do
    try Hashtbl.replace seen i (simplify counter inputs.(i)) with Stuck _ -> incr sum
  done;
  while float_of_int !sum < counter.limit do
    sum := !sum + weight "ax".[!sum] + cost Add Mul
  done;
  Printf.printf "%d %s\n" !sum (if inputs.(0) = Lit 0 then "same" else string_of_int counter.steps ^ " steps")

(* Modules, labels, tags, recursion that is deep or fails often, and the larger parts of the library. *)

module type Store = sig
  type 'a t

  val empty : 'a t
  val find : ?default:'a -> key:string -> 'a t -> 'a
end

module Store (Key : Map.OrderedType with type t = string) : Store = struct
  include Map.Make (Key)

  let find ?default ~key map = try find key map with Not_found as failure -> (match default with Some x -> x | None -> raise failure)
end

module Names = Store (String)

type _ term = Number : int -> int term | Pair : { left : 'a term; right : 'b term } -> ('a * 'b) term

let rec value : type a. a term -> a = function Number n -> n | Pair { left; right } -> (value left, value right)
let rec lengths = function [] -> [] | `Word w :: rest -> Bytes.length w :: lengths rest | `Gap :: rest -> lengths rest
let rec even n k = if n = 0 then k true else odd (n - 1) k
and odd n k = if n = 0 then k false else even (n - 1) k

let () =
  let open Format in
  let module Packed = (val (module Names : Store)) in
  let later = lazy (Packed.find ~default:(value (Number 1)) ~key:"k" Packed.empty) in
  assert (even (Lazy.force later) not);
  printf "@[%a@]@." (pp_print_list pp_print_int) (lengths [ `Word (Bytes.create 2); `Gap ])

module rec Tree : sig
  type 'a tree = private Node of 'a * 'a Tree.tree list
  type shape = [ `Leaf | `Fork of shape * shape ]

  include module type of struct include Int end with type t := int
  val leaf : 'a -> 'a tree
end = struct
  include Int

  type 'a tree = Node of 'a * 'a Tree.tree list
  type shape = [ `Leaf | `Fork of shape * shape ]

  let leaf x = Node (x, [])
end

type event = ..
type event += Cut of Tree.shape

let depth (type a) (term : a term) = function
  | Cut shape -> ( match (term, (shape :> [ Tree.shape | `Gap ])) with Number n, `Leaf -> n | _, (#Tree.shape | `Gap) -> 0)
  | _ -> 1
