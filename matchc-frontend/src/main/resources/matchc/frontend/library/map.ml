(* Finite maps over ordered keys. Each application of [Make] gets its own code for the commonest operations by key,
   which calls the order directly. The rest is shared, in MapTree. *)

open MapTree

module type OrderedType = sig
  type t

  val compare : t -> t -> int
end

module type S = sig
  type key
  type !+'a t

  val empty : 'a t
  val is_empty : 'a t -> bool
  val mem : key -> 'a t -> bool
  val add : key -> 'a -> 'a t -> 'a t
  val update : key -> ('a option -> 'a option) -> 'a t -> 'a t
  val singleton : key -> 'a -> 'a t
  val remove : key -> 'a t -> 'a t
  val merge : (key -> 'a option -> 'b option -> 'c option) -> 'a t -> 'b t -> 'c t
  val union : (key -> 'a -> 'a -> 'a option) -> 'a t -> 'a t -> 'a t
  val compare : ('a -> 'a -> int) -> 'a t -> 'a t -> int
  val equal : ('a -> 'a -> bool) -> 'a t -> 'a t -> bool
  val iter : (key -> 'a -> unit) -> 'a t -> unit
  val fold : (key -> 'a -> 'b -> 'b) -> 'a t -> 'b -> 'b
  val for_all : (key -> 'a -> bool) -> 'a t -> bool
  val exists : (key -> 'a -> bool) -> 'a t -> bool
  val filter : (key -> 'a -> bool) -> 'a t -> 'a t
  val filter_map : (key -> 'a -> 'b option) -> 'a t -> 'b t
  val partition : (key -> 'a -> bool) -> 'a t -> 'a t * 'a t
  val cardinal : 'a t -> int
  val bindings : 'a t -> (key * 'a) list
  val min_binding : 'a t -> key * 'a
  val min_binding_opt : 'a t -> (key * 'a) option
  val max_binding : 'a t -> key * 'a
  val max_binding_opt : 'a t -> (key * 'a) option
  val choose : 'a t -> key * 'a
  val choose_opt : 'a t -> (key * 'a) option
  val split : key -> 'a t -> 'a t * 'a option * 'a t
  val find : key -> 'a t -> 'a
  val find_opt : key -> 'a t -> 'a option
  val find_first : (key -> bool) -> 'a t -> key * 'a
  val find_first_opt : (key -> bool) -> 'a t -> (key * 'a) option
  val find_last : (key -> bool) -> 'a t -> key * 'a
  val find_last_opt : (key -> bool) -> 'a t -> (key * 'a) option
  val map : ('a -> 'b) -> 'a t -> 'b t
  val mapi : (key -> 'a -> 'b) -> 'a t -> 'b t
  val to_seq : 'a t -> (key * 'a) Seq.t
  val to_rev_seq : 'a t -> (key * 'a) Seq.t
  val to_seq_from : key -> 'a t -> (key * 'a) Seq.t
  val add_seq : (key * 'a) Seq.t -> 'a t -> 'a t
  val of_seq : (key * 'a) Seq.t -> 'a t
end

module Make (Ord : OrderedType) : S with type key = Ord.t = struct
  type key = Ord.t
  type 'a t = (key, 'a) MapTree.t

  (* The subtree whose root has the key. *)
  let rec locate key = function
    | Leaf -> Leaf
    | Node (l, k, _, r, _) as tree ->
        let c = Ord.compare key k in if c = 0 then tree else locate key (if c < 0 then l else r)

  let rec add key value = function
    | Leaf -> singleton key value
    | Node (l, k, v, r, h) as tree ->
        let c = Ord.compare key k in
        if c < 0 then let left = add key value l in if left == l then tree else rotated left k v r
        else if c > 0 then let right = add key value r in if right == r then tree else rotated l k v right
        else if value == v then tree
        else Node (l, key, value, r, h)

  let empty = Leaf
  let is_empty = function Leaf -> true | Node _ -> false
  let mem key map = not (is_empty (locate key map))
  let find key map = match locate key map with Node (_, _, v, _, _) -> v | Leaf -> raise Not_found
  let find_opt key map = match locate key map with Node (_, _, v, _, _) -> Some v | Leaf -> None
  let update key f map = update Ord.compare key f map
  let remove key map = update key (fun _ -> None) map
  let singleton key value = singleton key value
  let merge f one other = merge Ord.compare f one other
  let union f one other = union Ord.compare f one other
  let split key map = split Ord.compare key map
  let compare order one other = compare Ord.compare order one other
  let equal same one other = compare (fun v w -> if same v w then 0 else 1) one other = 0
  let iter f map = iter f map
  let fold f map start = fold f map start
  let exists test map = exists test map
  let for_all test map = not (exists (fun k v -> not (test k v)) map)
  let filter test map = filter test map
  let filter_map f map = filter_map f map
  let partition test map = partition test map
  let cardinal map = cardinal map
  let bindings map = bindings map []
  let min_binding map = found (least map)
  let min_binding_opt map = least map
  let max_binding map = found (greatest map)
  let max_binding_opt map = greatest map
  let choose map = found (least map)
  let choose_opt map = least map
  let find_first test map = found (first_that test None map)
  let find_first_opt test map = first_that test None map
  let find_last test map = found (last_that test None map)
  let find_last_opt test map = last_that test None map
  let mapi f map = mapi f map
  let map f map = mapi (fun _ v -> f v) map
  let to_seq map = ascending map Seq.empty
  let to_rev_seq map = descending map Seq.empty
  let to_seq_from low map = ascending_from Ord.compare low map Seq.empty
  let add_seq seq map = Seq.fold_left (fun map (key, value) -> add key value map) map seq
  let of_seq seq = add_seq seq Leaf
end
