(* The trees behind Set. They are balanced as MapTree's are, and have a type of their own so that a node is smaller. *)

type 'e t = Leaf | Node of 'e t * 'e * 'e t * int

let height = function Leaf -> 0 | Node (_, _, _, h) -> h
let node left x right =
  let hl = height left and hr = height right in Node (left, x, right, 1 + if hl >= hr then hl else hr)
let singleton x = Node (Leaf, x, Leaf, 1)

(* Like [node], for sides that may differ by three. *)
let rotated left x right =
  match left, right with
  | Node (outer, y, inner, h), _ when h > height right + 2 -> (
      match inner with
      | Node (a, z, b, h) when h > height outer -> node (node outer y a) z (node b x right)
      | _ -> node outer y (node inner x right))
  | _, Node (inner, y, outer, h) when h > height left + 2 -> (
      match inner with
      | Node (a, z, b, h) when h > height outer -> node (node left x a) z (node b y outer)
      | _ -> node (node left x inner) y outer)
  | _ -> node left x right

let rec with_least x = function Leaf -> singleton x | Node (l, y, r, _) -> rotated (with_least x l) y r
let rec with_greatest x = function Leaf -> singleton x | Node (l, y, r, _) -> rotated l y (with_greatest x r)

(* Like [node], for sides of any heights. *)
let rec link left x right =
  match left, right with
  | Leaf, _ -> with_least x right
  | _, Leaf -> with_greatest x left
  | Node (l, y, r, h), _ when h > height right + 2 -> rotated l y (link r x right)
  | _, Node (l, y, r, h) when h > height left + 2 -> rotated (link left x l) y r
  | _ -> node left x right

let rec least = function Leaf -> None | Node (Leaf, x, _, _) -> Some x | Node (l, _, _, _) -> least l
let rec greatest = function Leaf -> None | Node (_, x, Leaf, _) -> Some x | Node (_, _, r, _) -> greatest r
let found = function Some x -> x | None -> raise Not_found
let rec without_least = function
  | Leaf -> Leaf
  | Node (Leaf, _, r, _) -> r
  | Node (l, x, r, _) -> rotated (without_least l) x r

(* Joins two trees around the least element of the right one. *)
let glue join left right =
  match left, least right with Leaf, _ -> right | _, None -> left | _, Some x -> join left x (without_least right)

let link_if present left x right = if present then link left x right else glue link left right

(* Traversals *)

let rec iter f = function Leaf -> () | Node (l, x, r, _) -> iter f l; f x; iter f r
let rec fold f tree total = match tree with Leaf -> total | Node (l, x, r, _) -> fold f r (f x (fold f l total))
let rec exists test = function Leaf -> false | Node (l, x, r, _) -> test x || exists test l || exists test r
let rec cardinal = function Leaf -> 0 | Node (l, _, r, _) -> cardinal l + 1 + cardinal r
let rec elements tree rest = match tree with Leaf -> rest | Node (l, x, r, _) -> elements l (x :: elements r rest)

let rec filter test = function
  | Leaf -> Leaf
  | Node (l, x, r, _) as tree ->
      let left = filter test l in
      let stays = test x in
      let right = filter test r in
      if stays && left == l && right == r then tree else link_if stays left x right

let rec partition test = function
  | Leaf -> (Leaf, Leaf)
  | Node (l, x, r, _) ->
      let left_in, left_out = partition test l in
      let passes = test x in
      let right_in, right_out = partition test r in
      (link_if passes left_in x right_in, link_if (not passes) left_out x right_out)

let rec first_that test best = function
  | Leaf -> best
  | Node (l, x, r, _) -> if test x then first_that test (Some x) l else first_that test best r

let rec last_that test best = function
  | Leaf -> best
  | Node (l, x, r, _) -> if test x then last_that test (Some x) r else last_that test best l

(* The tree of an ascending array from [start] on. Of two elements the greater is the root, and of others the middle. *)
let rec of_ascending array start count =
  if count = 0 then Leaf
  else
    let below = count / 2 in
    let root = start + below in
    node (of_ascending array start below) array.(root) (of_ascending array (root + 1) (count - below - 1))

(* Sequences *)

let rec ascending tree rest () =
  match tree with Leaf -> rest () | Node (l, x, r, _) -> ascending l (fun () -> Seq.Cons (x, ascending r rest)) ()

let rec descending tree rest () =
  match tree with Leaf -> rest () | Node (l, x, r, _) -> descending r (fun () -> Seq.Cons (x, descending l rest)) ()

let rec ascending_from order low tree rest =
  match tree with
  | Leaf -> rest
  | Node (l, x, r, _) ->
      let c = order x low in
      let here () = Seq.Cons (x, ascending r rest) in
      if c = 0 then here else if c < 0 then ascending_from order low r rest else ascending_from order low l here

(* Sets of sets compare often, so this walks a stack of the nodes that are still to come, and makes no closures. *)
let compare order one other =
  let rec push tree stack = match tree with Leaf -> stack | Node (l, _, _, _) -> push l (tree :: stack) in
  let rec walk one other =
    match one, other with
    | Node (_, x, r1, _) :: one, Node (_, y, r2, _) :: other -> (
        match order x y with 0 -> walk (push r1 one) (push r2 other) | c -> c)
    | [], [] -> 0
    | [], _ -> -1
    | _ -> 1
  in
  walk (push one []) (push other [])

(* Operations by order *)

let rec remove order x = function
  | Leaf -> Leaf
  | Node (l, y, r, _) as tree ->
      let c = order x y in
      if c < 0 then let left = remove order x l in if left == l then tree else rotated left y r
      else if c > 0 then let right = remove order x r in if right == r then tree else rotated l y right
      else glue rotated l r

let rec split order x = function
  | Leaf -> (Leaf, false, Leaf)
  | Node (l, y, r, _) ->
      let c = order x y in
      if c = 0 then (l, true, r)
      else if c < 0 then let below, present, above = split order x l in (below, present, link above y r)
      else let below, present, above = split order x r in (link l y below, present, above)

(* Cuts the lower tree at the root of the higher, or if it has one element, adds that. *)
let rec union order add one other =
  match one, other with
  | Leaf, tree | tree, Leaf -> tree
  | _, Node (_, x, _, 1) -> add x one
  | Node (_, x, _, 1), _ -> add x other
  | Node (l1, x, r1, h1), Node (_, _, _, h2) when h1 >= h2 ->
      let l2, _, r2 = split order x other in
      link (union order add l1 l2) x (union order add r1 r2)
  | _, Node (l2, x, r2, _) ->
      let l1, _, r1 = split order x one in
      link (union order add l1 l2) x (union order add r1 r2)

(* The elements of [one] that are in [other], or those that are not. *)
let rec select order inside one other =
  match one, other with
  | Leaf, _ -> Leaf
  | _, Leaf -> if inside then Leaf else one
  | Node (l1, x, r1, _), _ ->
      let l2, present, r2 = split order x other in
      link_if (present = inside) (select order inside l1 l2) x (select order inside r1 r2)

let rec disjoint order one other =
  match one, other with
  | Leaf, _ | _, Leaf -> true
  | Node (l1, x, r1, _), _ ->
      let l2, present, r2 = split order x other in
      (not present) && disjoint order l1 l2 && disjoint order r1 r2

let rec subset order one other =
  match one, other with
  | Leaf, _ -> true
  | _, Leaf -> false
  | Node (l1, x, r1, _), _ ->
      let l2, present, r2 = split order x other in
      present && subset order l1 l2 && subset order r1 r2

(* Where the new elements are still in order the tree keeps its shape. *)
let rec filter_map order add f = function
  | Leaf -> Leaf
  | Node (l, x, r, _) as tree -> (
      let left = filter_map order add f l in
      let image = f x in
      let right = filter_map order add f r in
      let around left y right =
        let after_left = match greatest left with Some z -> order z y < 0 | None -> true in
        if after_left && match least right with Some z -> order y z < 0 | None -> true then link left y right
        else union order add left (add y right)
      in
      match image with
      | Some y -> if left == l && y == x && right == r then tree else around left y right
      | None -> glue around left right)
