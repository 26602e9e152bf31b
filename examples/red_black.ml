(* Red-black trees. [balance] is the classic nested match: four shapes that become one. *)

type color = Red | Black
type 'a tree = Leaf | Node of color * 'a tree * 'a * 'a tree

let balance color left value right =
  match color, left, value, right with
  | Black, Node (Red, Node (Red, a, x, b), y, c), z, d
  | Black, Node (Red, a, x, Node (Red, b, y, c)), z, d
  | Black, a, x, Node (Red, Node (Red, b, y, c), z, d)
  | Black, a, x, Node (Red, b, y, Node (Red, c, z, d)) ->
      Node (Red, Node (Black, a, x, b), y, Node (Black, c, z, d))
  | _ -> Node (color, left, value, right)

let insert x tree =
  let rec into = function
    | Leaf -> Node (Red, Leaf, x, Leaf)
    | Node (color, left, y, right) as node ->
        if x < y then balance color (into left) y right
        else if x > y then balance color left y (into right)
        else node
  in
  match into tree with
  | Node (_, left, y, right) -> Node (Black, left, y, right)
  | Leaf -> assert false

let rec mem x = function
  | Leaf -> false
  | Node (_, left, y, right) -> x = y || mem x (if x < y then left else right)

let rec fold f tree total =
  match tree with
  | Leaf -> total
  | Node (_, left, x, right) -> fold f left (f x (fold f right total))

let of_list items = List.fold_left (fun tree x -> insert x tree) Leaf items
let to_list tree = fold List.cons tree []
let size tree = fold (fun _ n -> n + 1) tree 0

let rec height = function
  | Leaf -> 0
  | Node (_, left, _, right) -> 1 + max (height left) (height right)

(* The number of black nodes on every path, if the tree keeps its invariants. *)
let rec black_height = function
  | Leaf -> Some 0
  | Node (Red, Node (Red, _, _, _), _, _) | Node (Red, _, _, Node (Red, _, _, _)) -> None
  | Node (color, left, _, right) -> (
      match black_height left, black_height right with
      | Some l, Some r when l = r -> Some (if color = Black then l + 1 else l)
      | _ -> None)

let rec draw indent = function
  | Leaf -> ()
  | Node (color, left, word, right) ->
      draw (indent + 4) right;
      Printf.printf "%*s%s%s\n" indent "" word (if color = Red then " (red)" else "");
      draw (indent + 4) left

let report name tree =
  match black_height tree with
  | Some black -> Printf.printf "%s: %d keys, height %d, black height %d\n" name (size tree) (height tree) black
  | None -> Printf.printf "%s: out of balance\n" name

let () =
  let words = of_list (String.split_on_char ' ' "the quick brown fox jumps over the lazy dog") in
  draw 0 words;
  print_endline (String.concat " " (to_list words));
  Printf.printf "fox: %b, cat: %b\n" (mem "fox" words) (mem "cat" words);
  report "ascending" (of_list (List.init 10_000 (fun i -> i)));
  report "descending" (of_list (List.init 10_000 (fun i -> -i)));
  report "scattered" (of_list (List.init 10_000 (fun i -> i * i * 7919 mod 10_007)))
