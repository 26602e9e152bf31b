(* Hash tables. A key may be bound several times, and its latest binding hides the others. *)

type (!'k, !'v) t [@@runtime "matchc/runtime/lib/Table"]
type ('k, 'v) __binding [@@runtime "matchc/runtime/lib/Binding"]

external hash : 'a -> int = "lib/Hashing.hash(Ljava/lang/Object;)J" [@@reads] [@@total]
external seeded_hash_param : int -> int -> int -> 'a -> int
  = "lib/Hashing.hashWithin(JJJLjava/lang/Object;)J" [@@reads] [@@total]

let hash_param meaningful total x = seeded_hash_param meaningful total 0 x
let seeded_hash seed x = seeded_hash_param 10 100 seed x

(* No table is seeded at random, whatever is asked. *)
external create : ?random:bool -> int -> ('k, 'v) t
  = "lib/Table.create(Lmatchc/runtime/Option;J)Lmatchc/runtime/lib/Table;" [@@io]
external clear : ('k, 'v) t -> unit = "lib/Table.clear(Lmatchc/runtime/lib/Table;)V" [@@io]
external reset : ('k, 'v) t -> unit = "lib/Table.reset(Lmatchc/runtime/lib/Table;)V" [@@io]
external copy : ('k, 'v) t -> ('k, 'v) t = "lib/Table.copy(Lmatchc/runtime/lib/Table;)Lmatchc/runtime/lib/Table;" [@@io]
external length : ('k, 'v) t -> int = "lib/Table.length(Lmatchc/runtime/lib/Table;)J" [@@reads] [@@total]
external add : ('k, 'v) t -> 'k -> 'v -> unit
  = "lib/Table.add(Lmatchc/runtime/lib/Table;Ljava/lang/Object;Ljava/lang/Object;)V" [@@io]
external replace : ('k, 'v) t -> 'k -> 'v -> unit
  = "lib/Table.replace(Lmatchc/runtime/lib/Table;Ljava/lang/Object;Ljava/lang/Object;)V" [@@io]
external remove : ('k, 'v) t -> 'k -> unit = "lib/Table.remove(Lmatchc/runtime/lib/Table;Ljava/lang/Object;)V" [@@io]

(* Each bucket is a chain of bindings, which ends in one that is not real. *)

external __lookup : ('k, 'v) t -> 'k -> ('k, 'v) __binding
  = "lib/Table.lookup(Lmatchc/runtime/lib/Table;Ljava/lang/Object;)Lmatchc/runtime/lib/Binding;" [@@reads]
external __buckets : ('k, 'v) t -> ('k, 'v) __binding array
  = "lib/Table.buckets(Lmatchc/runtime/lib/Table;)[Ljava/lang/Object;" [@@reads] [@@total]
external __unlink : ('k, 'v) t -> ('k, 'v) __binding -> unit
  = "lib/Table.unlink(Lmatchc/runtime/lib/Table;Lmatchc/runtime/lib/Binding;)V" [@@io]
external __is_real : ('k, 'v) __binding -> bool = "lib/Binding.isReal(Lmatchc/runtime/lib/Binding;)Z" [@@pure] [@@total]
external __key : ('k, 'v) __binding -> 'k
  = "lib/Binding.key(Lmatchc/runtime/lib/Binding;)Ljava/lang/Object;" [@@reads] [@@total]
external __value : ('k, 'v) __binding -> 'v
  = "lib/Binding.value(Lmatchc/runtime/lib/Binding;)Ljava/lang/Object;" [@@reads] [@@total]
external __next : ('k, 'v) __binding -> ('k, 'v) __binding
  = "lib/Binding.next(Lmatchc/runtime/lib/Binding;)Lmatchc/runtime/lib/Binding;" [@@reads] [@@total]
external __set_value : ('k, 'v) __binding -> 'v -> unit
  = "lib/Binding.setValue(Lmatchc/runtime/lib/Binding;Ljava/lang/Object;)V" [@@io]

let mem table key = __is_real (__lookup table key)
let find table key = let binding = __lookup table key in if __is_real binding then __value binding else raise Not_found
let find_opt table key = let binding = __lookup table key in if __is_real binding then Some (__value binding) else None

let find_all table key =
  let rec walk found binding =
    if not (__is_real binding) then List.rev found
    else walk (if __same_key (__key binding) key then __value binding :: found else found) (__next binding)
  in
  walk [] (__lookup table key)

let __fold_bindings f table start =
  let rec walk total binding =
    if __is_real binding then let next = __next binding in walk (f binding total) next else total
  in
  Array.fold_left walk start (__buckets table)

let fold f table start = __fold_bindings (fun binding total -> f (__key binding) (__value binding) total) table start
let iter f table = __fold_bindings (fun binding () -> f (__key binding) (__value binding)) table ()

let filter_map_inplace f table =
  let revise binding () =
    match f (__key binding) (__value binding) with
    | Some value -> __set_value binding value
    | None -> __unlink table binding
  in
  __fold_bindings revise table ()

let to_seq table =
  let rec chain binding () =
    if __is_real binding then Seq.Cons ((__key binding, __value binding), chain (__next binding)) else Seq.Nil
  in
  Seq.flat_map chain (Array.to_seq (__buckets table))

let to_seq_keys table = Seq.map fst (to_seq table)
let to_seq_values table = Seq.map snd (to_seq table)
let add_seq table seq = Seq.iter (fun (key, value) -> add table key value) seq
let replace_seq table seq = Seq.iter (fun (key, value) -> replace table key value) seq
let of_seq seq = let table = create 16 in replace_seq table seq; table

type statistics = { num_bindings : int; num_buckets : int; max_bucket_length : int; bucket_histogram : int array }

let stats table =
  let rec count n binding = if __is_real binding then count (n + 1) (__next binding) else n in
  let lengths = Array.map (count 0) (__buckets table) in
  let max_bucket_length = Array.fold_left max 0 lengths in
  let bucket_histogram = Array.make (max_bucket_length + 1) 0 in
  Array.iter (fun n -> Array.set bucket_histogram n (Array.get bucket_histogram n + 1)) lengths;
  { num_bindings = length table; num_buckets = Array.length lengths; max_bucket_length; bucket_histogram }

let __randomized = ref false
let randomize () = __randomized := true
let is_randomized () = !__randomized

let rebuild ?random table =
  let rebuilt = create ?random (Array.length (__buckets table)) in
  List.iter (fun (key, value) -> add rebuilt key value) (fold (fun key value rest -> (key, value) :: rest) table []);
  rebuilt

(* Tables with an equality and a hash of the program's own *)

external __chain : ('k, 'v) t -> int -> ('k, 'v) __binding
  = "lib/Table.chain(Lmatchc/runtime/lib/Table;J)Lmatchc/runtime/lib/Binding;" [@@reads] [@@total]
external __insert : ('k, 'v) t -> int -> 'k -> 'v -> unit
  = "lib/Table.insert(Lmatchc/runtime/lib/Table;JLjava/lang/Object;Ljava/lang/Object;)V" [@@io]
external __set_key : ('k, 'v) __binding -> 'k -> unit
  = "lib/Binding.setKey(Lmatchc/runtime/lib/Binding;Ljava/lang/Object;)V" [@@io]
external __create_unhashed : int -> ('k, 'v) t = "lib/Table.unhashed(J)Lmatchc/runtime/lib/Table;" [@@io]

module type HashedType = sig
  type t

  val equal : t -> t -> bool
  val hash : t -> int
end

module type SeededHashedType = sig
  type t

  val equal : t -> t -> bool
  val hash : int -> t -> int
end

module type S = sig
  type key
  type !'a t

  val create : int -> 'a t
  val clear : 'a t -> unit
  val reset : 'a t -> unit
  val copy : 'a t -> 'a t
  val add : 'a t -> key -> 'a -> unit
  val remove : 'a t -> key -> unit
  val find : 'a t -> key -> 'a
  val find_opt : 'a t -> key -> 'a option
  val find_all : 'a t -> key -> 'a list
  val replace : 'a t -> key -> 'a -> unit
  val mem : 'a t -> key -> bool
  val iter : (key -> 'a -> unit) -> 'a t -> unit
  val filter_map_inplace : (key -> 'a -> 'a option) -> 'a t -> unit
  val fold : (key -> 'a -> 'b -> 'b) -> 'a t -> 'b -> 'b
  val length : 'a t -> int
  val stats : 'a t -> statistics
  val to_seq : 'a t -> (key * 'a) Seq.t
  val to_seq_keys : 'a t -> key Seq.t
  val to_seq_values : 'a t -> 'a Seq.t
  val add_seq : 'a t -> (key * 'a) Seq.t -> unit
  val replace_seq : 'a t -> (key * 'a) Seq.t -> unit
  val of_seq : (key * 'a) Seq.t -> 'a t
end

module type SeededS = sig
  type key
  type !'a t

  val create : ?random:bool -> int -> 'a t
  val clear : 'a t -> unit
  val reset : 'a t -> unit
  val copy : 'a t -> 'a t
  val add : 'a t -> key -> 'a -> unit
  val remove : 'a t -> key -> unit
  val find : 'a t -> key -> 'a
  val find_opt : 'a t -> key -> 'a option
  val find_all : 'a t -> key -> 'a list
  val replace : 'a t -> key -> 'a -> unit
  val mem : 'a t -> key -> bool
  val iter : (key -> 'a -> unit) -> 'a t -> unit
  val filter_map_inplace : (key -> 'a -> 'a option) -> 'a t -> unit
  val fold : (key -> 'a -> 'b -> 'b) -> 'a t -> 'b -> 'b
  val length : 'a t -> int
  val stats : 'a t -> statistics
  val to_seq : 'a t -> (key * 'a) Seq.t
  val to_seq_keys : 'a t -> key Seq.t
  val to_seq_values : 'a t -> 'a Seq.t
  val add_seq : 'a t -> (key * 'a) Seq.t -> unit
  val replace_seq : 'a t -> (key * 'a) Seq.t -> unit
  val of_seq : (key * 'a) Seq.t -> 'a t
end

module MakeSeeded (H : SeededHashedType) : SeededS with type key = H.t = struct
  type key = H.t
  type nonrec 'a t = (key, 'a) t

  let rec search key binding =
    if __is_real binding && not (H.equal key (__key binding)) then search key (__next binding) else binding

  let lookup table key = search key (__chain table (H.hash 0 key))
  let create ?random:(_ : bool option) n = __create_unhashed n
  let add table key value = __insert table (H.hash 0 key) key value
  let remove table key = __unlink table (lookup table key)
  let mem table key = __is_real (lookup table key)
  let find table key = let binding = lookup table key in if __is_real binding then __value binding else raise Not_found
  let find_opt table key = let binding = lookup table key in if __is_real binding then Some (__value binding) else None

  let find_all table key =
    let rec from binding found =
      if __is_real binding then from (search key (__next binding)) (__value binding :: found) else List.rev found
    in
    from (lookup table key) []

  let replace table key value =
    let hash = H.hash 0 key in
    let binding = search key (__chain table hash) in
    if __is_real binding then (__set_key binding key; __set_value binding value) else __insert table hash key value

  let add_seq table seq = Seq.iter (fun (key, value) -> add table key value) seq
  let replace_seq table seq = Seq.iter (fun (key, value) -> replace table key value) seq
  let of_seq seq = let table = create 16 in replace_seq table seq; table
  let clear table = clear table
  let reset table = reset table
  let copy table = copy table
  let length table = length table
  let stats table = stats table
  let to_seq table = to_seq table
  let to_seq_keys table = to_seq_keys table
  let to_seq_values table = to_seq_values table
  let iter f table = iter f table
  let filter_map_inplace f table = filter_map_inplace f table
  let fold f table start = fold f table start
end

module Make (H : HashedType) : S with type key = H.t = struct
  include MakeSeeded (struct
    type t = H.t

    let equal one other = H.equal one other
    let hash _ key = H.hash key
  end)

  let create n = create n
end
