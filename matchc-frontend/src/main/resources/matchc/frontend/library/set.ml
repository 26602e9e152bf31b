(* Sets of ordered elements. Each application of [Make] gets its own code for searching and adding, which calls the
   order directly. The rest is shared, in SetTree. *)

open SetTree

module type OrderedType = sig
  type t

  val compare : t -> t -> int
end

module type S = sig
  type elt
  type t

  val empty : t
  val is_empty : t -> bool
  val mem : elt -> t -> bool
  val add : elt -> t -> t
  val singleton : elt -> t
  val remove : elt -> t -> t
  val union : t -> t -> t
  val inter : t -> t -> t
  val disjoint : t -> t -> bool
  val diff : t -> t -> t
  val compare : t -> t -> int
  val equal : t -> t -> bool
  val subset : t -> t -> bool
  val iter : (elt -> unit) -> t -> unit
  val map : (elt -> elt) -> t -> t
  val fold : (elt -> 'a -> 'a) -> t -> 'a -> 'a
  val for_all : (elt -> bool) -> t -> bool
  val exists : (elt -> bool) -> t -> bool
  val filter : (elt -> bool) -> t -> t
  val filter_map : (elt -> elt option) -> t -> t
  val partition : (elt -> bool) -> t -> t * t
  val cardinal : t -> int
  val elements : t -> elt list
  val min_elt : t -> elt
  val min_elt_opt : t -> elt option
  val max_elt : t -> elt
  val max_elt_opt : t -> elt option
  val choose : t -> elt
  val choose_opt : t -> elt option
  val split : elt -> t -> t * bool * t
  val find : elt -> t -> elt
  val find_opt : elt -> t -> elt option
  val find_first : (elt -> bool) -> t -> elt
  val find_first_opt : (elt -> bool) -> t -> elt option
  val find_last : (elt -> bool) -> t -> elt
  val find_last_opt : (elt -> bool) -> t -> elt option
  val of_list : elt list -> t
  val to_seq_from : elt -> t -> elt Seq.t
  val to_seq : t -> elt Seq.t
  val to_rev_seq : t -> elt Seq.t
  val add_seq : elt Seq.t -> t -> t
  val of_seq : elt Seq.t -> t
end

(* A list up to this length is added element by element, and a longer one sorted first. *)
let __short_list = 5

module Make (Ord : OrderedType) : S with type elt = Ord.t = struct
  type elt = Ord.t
  type t = elt SetTree.t

  (* The subtree whose root is the element. *)
  let rec locate x = function
    | Leaf -> Leaf
    | Node (l, y, r, _) as tree -> let c = Ord.compare x y in if c = 0 then tree else locate x (if c < 0 then l else r)

  let rec add x = function
    | Leaf -> singleton x
    | Node (l, y, r, _) as tree ->
        let c = Ord.compare x y in
        if c < 0 then let left = add x l in if left == l then tree else rotated left y r
        else if c > 0 then let right = add x r in if right == r then tree else rotated l y right
        else tree

  let empty = Leaf
  let is_empty = function Leaf -> true | Node _ -> false
  let mem x set = not (is_empty (locate x set))
  let find_opt x set = match locate x set with Node (_, y, _, _) -> Some y | Leaf -> None
  let find x set = found (find_opt x set)
  let singleton x = singleton x
  let remove x set = remove Ord.compare x set
  let split x set = split Ord.compare x set
  let union one other = union Ord.compare add one other
  let inter one other = select Ord.compare true one other
  let diff one other = select Ord.compare false one other
  let disjoint one other = disjoint Ord.compare one other
  let subset one other = subset Ord.compare one other
  let compare one other = compare Ord.compare one other
  let equal one other = compare one other = 0
  let iter f set = iter f set
  let fold f set start = fold f set start
  let exists test set = exists test set
  let for_all test set = not (exists (fun x -> not (test x)) set)
  let filter test set = filter test set
  let filter_map f set = filter_map Ord.compare add f set
  let map f set = filter_map (fun x -> Some (f x)) set
  let partition test set = partition test set
  let cardinal set = cardinal set
  let elements set = elements set []
  let min_elt set = found (least set)
  let min_elt_opt set = least set
  let max_elt set = found (greatest set)
  let max_elt_opt set = greatest set
  let choose set = found (least set)
  let choose_opt set = least set
  let find_first test set = found (first_that test None set)
  let find_first_opt test set = first_that test None set
  let find_last test set = found (last_that test None set)
  let find_last_opt test set = last_that test None set
  let to_seq set = ascending set Seq.empty
  let to_rev_seq set = descending set Seq.empty
  let to_seq_from low set = ascending_from Ord.compare low set Seq.empty
  let add_seq seq set = Seq.fold_left (fun set x -> add x set) set seq
  let of_seq seq = add_seq seq Leaf

  let of_list list =
    if List.compare_length_with list __short_list <= 0 then List.fold_left (fun set x -> add x set) Leaf list
    else let sorted = Array.of_list (List.sort_uniq Ord.compare list) in of_ascending sorted 0 (Array.length sorted)
end
