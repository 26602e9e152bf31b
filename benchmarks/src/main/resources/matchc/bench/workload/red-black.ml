(* Inserts pseudo-random keys into a persistent red-black tree. *)

type color = Red | Black
type tree = Leaf | Node of color * tree * int * tree

let balance color left key right =
  match color, left, key, right with
  | Black, Node (Red, Node (Red, a, x, b), y, c), z, d
  | Black, Node (Red, a, x, Node (Red, b, y, c)), z, d
  | Black, a, x, Node (Red, Node (Red, b, y, c), z, d)
  | Black, a, x, Node (Red, b, y, Node (Red, c, z, d)) ->
    Node (Red, Node (Black, a, x, b), y, Node (Black, c, z, d))
  | _ -> Node (color, left, key, right)

let add key tree =
  let rec insert = function
    | Leaf -> Node (Red, Leaf, key, Leaf)
    | Node (color, left, here, right) as node ->
      if key < here then balance color (insert left) here right
      else if key > here then balance color left here (insert right)
      else node
  in
  match insert tree with
  | Node (_, left, here, right) -> Node (Black, left, here, right)
  | Leaf -> assert false

let rec fold f acc = function
  | Leaf -> acc
  | Node (_, left, key, right) -> fold f (f (fold f acc left) key) right

let rec height = function
  | Leaf -> 0
  | Node (_, left, _, right) -> 1 + max (height left) (height right)

let keys =
  let seed = ref 1 in
  Array.init 50_000 (fun _ ->
    seed := !seed * 48271 mod 2147483647;
    !seed mod 1_000_000)

let run () =
  let tree = Array.fold_left (fun tree key -> add key tree) Leaf keys in
  fold (fun hash key -> (hash * 31 + key) land 0x3fffffff) (height tree) tree

let () =
  let answer = ref 0 in
  for _ = 1 to 40 do answer := run () done;
  Printf.printf "%d\n" !answer
