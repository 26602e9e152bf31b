(* The trees behind Map: AVL trees whose siblings may differ in height by two. Whatever needs the order of the keys
   takes it as an argument. An operation that changes nothing returns the tree that it was given. *)

type ('k, 'v) t = Leaf | Node of ('k, 'v) t * 'k * 'v * ('k, 'v) t * int

let height = function Leaf -> 0 | Node (_, _, _, _, h) -> h

let node left k v right =
  let hl = height left and hr = height right in
  Node (left, k, v, right, 1 + if hl >= hr then hl else hr)

let singleton k v = Node (Leaf, k, v, Leaf, 1)

(* Like [node], for sides that may differ by three. *)
let rotated left k v right =
  match left, right with
  | Node (outer, lk, lv, inner, h), _ when h > height right + 2 -> (
      match inner with
      | Node (a, ik, iv, b, h) when h > height outer -> node (node outer lk lv a) ik iv (node b k v right)
      | _ -> node outer lk lv (node inner k v right))
  | _, Node (inner, rk, rv, outer, h) when h > height left + 2 -> (
      match inner with
      | Node (a, ik, iv, b, h) when h > height outer -> node (node left k v a) ik iv (node b rk rv outer)
      | _ -> node (node left k v inner) rk rv outer)
  | _ -> node left k v right

let rec with_least k v = function Leaf -> singleton k v | Node (l, x, y, r, _) -> rotated (with_least k v l) x y r
let rec with_greatest k v = function Leaf -> singleton k v | Node (l, x, y, r, _) -> rotated l x y (with_greatest k v r)

(* Like [node], for sides of any heights. *)
let rec link left k v right =
  match left, right with
  | Leaf, _ -> with_least k v right
  | _, Leaf -> with_greatest k v left
  | Node (l, x, y, r, h), _ when h > height right + 2 -> rotated l x y (link r k v right)
  | _, Node (l, x, y, r, h) when h > height left + 2 -> rotated (link left k v l) x y r
  | _ -> node left k v right

let rec least = function Leaf -> None | Node (Leaf, k, v, _, _) -> Some (k, v) | Node (l, _, _, _, _) -> least l
let rec greatest = function Leaf -> None | Node (_, k, v, Leaf, _) -> Some (k, v) | Node (_, _, _, r, _) -> greatest r
let found = function Some x -> x | None -> raise Not_found

let rec without_least = function
  | Leaf -> Leaf
  | Node (Leaf, _, _, r, _) -> r
  | Node (l, k, v, r, _) -> rotated (without_least l) k v r

(* Joins two trees around the least binding of the right one. *)
let glue join left right =
  match left, least right with
  | Leaf, _ -> right
  | _, None -> left
  | _, Some (k, v) -> join left k v (without_least right)

let without_root left right = glue rotated left right
let link_opt left k value right = match value with Some v -> link left k v right | None -> glue link left right

(* Traversals *)

let rec iter f = function Leaf -> () | Node (l, k, v, r, _) -> iter f l; f k v; iter f r
let rec fold f tree total = match tree with Leaf -> total | Node (l, k, v, r, _) -> fold f r (f k v (fold f l total))
let rec exists test = function Leaf -> false | Node (l, k, v, r, _) -> test k v || exists test l || exists test r
let rec cardinal = function Leaf -> 0 | Node (l, _, _, r, _) -> cardinal l + 1 + cardinal r
let rec bindings tree rest =
  match tree with Leaf -> rest | Node (l, k, v, r, _) -> bindings l ((k, v) :: bindings r rest)

let rec mapi f = function
  | Leaf -> Leaf
  | Node (l, k, v, r, h) -> let l = mapi f l in let v = f k v in Node (l, k, v, mapi f r, h)

let rec filter test = function
  | Leaf -> Leaf
  | Node (l, k, v, r, _) as tree ->
      let left = filter test l in
      let stays = test k v in
      let right = filter test r in
      if not stays then glue link left right else if left == l && right == r then tree else link left k v right

let rec filter_map f = function
  | Leaf -> Leaf
  | Node (l, k, v, r, _) -> let l = filter_map f l in let value = f k v in link_opt l k value (filter_map f r)

let rec partition test = function
  | Leaf -> (Leaf, Leaf)
  | Node (l, k, v, r, _) ->
      let left_in, left_out = partition test l in
      let passes = test k v in
      let right_in, right_out = partition test r in
      if passes then (link left_in k v right_in, glue link left_out right_out)
      else (glue link left_in right_in, link left_out k v right_out)

let rec first_that test best = function
  | Leaf -> best
  | Node (l, k, v, r, _) -> if test k then first_that test (Some (k, v)) l else first_that test best r

let rec last_that test best = function
  | Leaf -> best
  | Node (l, k, v, r, _) -> if test k then last_that test (Some (k, v)) r else last_that test best l

(* Sequences *)

let rec ascending tree rest () =
  match tree with
  | Leaf -> rest ()
  | Node (l, k, v, r, _) -> ascending l (fun () -> Seq.Cons ((k, v), ascending r rest)) ()

let rec descending tree rest () =
  match tree with
  | Leaf -> rest ()
  | Node (l, k, v, r, _) -> descending r (fun () -> Seq.Cons ((k, v), descending l rest)) ()

let rec ascending_from order low tree rest =
  match tree with
  | Leaf -> rest
  | Node (l, k, v, r, _) ->
      let c = order k low in
      let here () = Seq.Cons ((k, v), ascending r rest) in
      if c = 0 then here else if c < 0 then ascending_from order low r rest else ascending_from order low l here

let compare order order_values one other =
  let rec walk one other =
    match one (), other () with
    | Seq.Nil, Seq.Nil -> 0
    | Seq.Nil, _ -> -1
    | _, Seq.Nil -> 1
    | Seq.Cons ((k1, v1), one), Seq.Cons ((k2, v2), other) -> (
        match order k1 k2 with 0 -> ( match order_values v1 v2 with 0 -> walk one other | c -> c) | c -> c)
  in
  walk (ascending one Seq.empty) (ascending other Seq.empty)

(* Operations by key *)

let rec update order key f = function
  | Leaf -> ( match f None with None -> Leaf | Some v -> singleton key v)
  | Node (l, k, v, r, h) as tree ->
      let c = order key k in
      if c < 0 then let left = update order key f l in if left == l then tree else rotated left k v r
      else if c > 0 then let right = update order key f r in if right == r then tree else rotated l k v right
      else match f (Some v) with None -> without_root l r | Some w -> if w == v then tree else Node (l, key, w, r, h)

let rec split order key = function
  | Leaf -> (Leaf, None, Leaf)
  | Node (l, k, v, r, _) ->
      let c = order key k in
      if c = 0 then (l, Some v, r)
      else if c < 0 then let below, here, above = split order key l in (below, here, link above k v r)
      else let below, here, above = split order key r in (link l k v below, here, above)

(* Both of these cut the lower tree at the root of the higher. *)

let rec merge order f one other =
  let around k l1 v1 r1 l2 v2 r2 =
    let right = merge order f r1 r2 in
    let value = f k v1 v2 in
    link_opt (merge order f l1 l2) k value right
  in
  match one, other with
  | Node (l1, k, v, r1, h), _ when h >= height other ->
      let l2, v2, r2 = split order k other in around k l1 (Some v) r1 l2 v2 r2
  | _, Node (l2, k, v, r2, _) -> let l1, v1, r1 = split order k one in around k l1 v1 r1 l2 (Some v) r2
  | _, Leaf -> Leaf

let rec union order f one other =
  let around k v l1 r1 l2 r2 twin settle =
    let left = union order f l1 l2 in
    let right = union order f r1 r2 in
    link_opt left k (match twin with None -> Some v | Some w -> settle w) right
  in
  match one, other with
  | Leaf, tree | tree, Leaf -> tree
  | Node (l1, k, v, r1, h), _ when h >= height other ->
      let l2, twin, r2 = split order k other in
      around k v l1 r1 l2 r2 twin (fun w -> f k v w)
  | _, Node (l2, k, v, r2, _) ->
      let l1, twin, r1 = split order k one in
      around k v l1 r1 l2 r2 twin (fun w -> f k w v)
