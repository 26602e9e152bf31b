type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
type shape = Dot | Circle of float | Rect of { width : int; height : int }
type ('k, 'v) entry = { key : 'k; value : 'v }

exception Bad_input of string

let rec size = function Leaf -> 0 | Node (l, _, r) -> size l + 1 + size r
let rec items = function Leaf -> [] | Node (l, x, r) -> items l @ (x :: items r)
let root = function Leaf -> None | Node (_, x, _) -> Some x
let swap (a, b) = (b, a)
let entry key value = { key; value }
let square side = Rect { width = side; height = side }
let sum numbers = List.fold_left ( + ) 0 numbers
let adder n = let m = n + 1 in fun x -> x + m
let check name = if name = "" then raise (Bad_input "empty") else name

let sample = Node (Leaf, "x", Leaf)
let squares = print_endline "top level"; Array.init 100_000 (fun i -> i * i)
let lookup i = squares.(i)
let describe n = Printf.sprintf "%d is %s" n (if n mod 2 = 0 then "even" else "odd")
