(* Tables that do not keep their keys alive. The JVM has no ephemerons, so data that holds its own key does. *)

module type S = sig
  include Hashtbl.S

  val clean : 'a t -> unit
  val stats_alive : 'a t -> Hashtbl.statistics
end

module type SeededS = sig
  include Hashtbl.SeededS

  val clean : 'a t -> unit
  val stats_alive : 'a t -> Hashtbl.statistics
end

(* How the keys of a table are compared, and held weakly. *)
module type Keys = sig
  include Hashtbl.SeededHashedType

  type held

  val hold : t -> held
  val content : held -> t option
end

module WeakTable (K : Keys) : SeededS with type key = K.t = struct
  type key = K.t

  (* A key that is sought is held strongly, so that it stays for the length of the search. *)
  type entry = Sought of key | Stored of K.held * int

  let content = function Sought key -> Some key | Stored (held, _) -> K.content held

  module Entries = Hashtbl.Make (struct
    type t = entry

    let hash = function Sought key -> K.hash 0 key | Stored (_, hash) -> hash
    let equal one other = match content one, content other with Some a, Some b -> K.equal a b | _ -> false
  end)

  (* The entries whose keys are gone are swept out when the table has doubled. *)
  type 'a t = { entries : 'a Entries.t; mutable sweep_at : int }

  let create ?random:(_ : bool option) n = { entries = Entries.create n; sweep_at = max n 16 }
  let clear table = Entries.clear table.entries
  let reset table = Entries.reset table.entries
  let copy table = { table with entries = Entries.copy table.entries }
  let length table = Entries.length table.entries
  let stats table = Entries.stats table.entries

  let filter_map_inplace f table =
    Entries.filter_map_inplace (fun entry data -> Option.bind (content entry) (fun key -> f key data)) table.entries

  let clean table = filter_map_inplace (fun _ data -> Some data) table
  let stats_alive table = let alive = copy table in clean alive; stats alive

  let stored table key =
    if length table >= table.sweep_at then (clean table; table.sweep_at <- max 16 (2 * length table));
    Stored (K.hold key, K.hash 0 key)

  let add table key data = Entries.add table.entries (stored table key) data
  let replace table key data = Entries.replace table.entries (stored table key) data; ignore (Sys.opaque_identity key)
  let remove table key = Entries.remove table.entries (Sought key)
  let mem table key = Entries.mem table.entries (Sought key)
  let find table key = Entries.find table.entries (Sought key)
  let find_opt table key = Entries.find_opt table.entries (Sought key)
  let find_all table key = Entries.find_all table.entries (Sought key)

  let fold f table start =
    let step entry data total = match content entry with Some key -> f key data total | None -> total in
    Entries.fold step table.entries start

  let iter f table = fold (fun key data () -> f key data) table ()

  let to_seq table =
    Seq.filter_map (fun (entry, data) -> Option.map (fun key -> (key, data)) (content entry)) (Entries.to_seq table.entries)

  let to_seq_keys table = Seq.map fst (to_seq table)
  let to_seq_values table = Seq.map snd (to_seq table)
  let add_seq table seq = Seq.iter (fun (key, data) -> add table key data) seq
  let replace_seq table seq = Seq.iter (fun (key, data) -> replace table key data) seq
  let of_seq seq = let table = create 16 in replace_seq table seq; table
end

module Unseeded (H : Hashtbl.HashedType) = struct
  include H

  let hash (_ : int) key = H.hash key
end

module K1 = struct
  module MakeSeeded (H : Hashtbl.SeededHashedType) = WeakTable (struct
    include H

    type held = H.t Weak.__cell

    let hold key = Weak.__hold key
    let content held = Weak.__content held
  end)

  module Make (H : Hashtbl.HashedType) : S with type key = H.t = struct
    include MakeSeeded (Unseeded (H))

    let create n = create n
  end
end

module K2 = struct
  module MakeSeeded (H1 : Hashtbl.SeededHashedType) (H2 : Hashtbl.SeededHashedType) = WeakTable (struct
    type t = H1.t * H2.t
    type held = H1.t Weak.__cell * H2.t Weak.__cell

    let equal (a1, a2) (b1, b2) = H1.equal a1 b1 && H2.equal a2 b2
    let hash seed (one, other) = H1.hash seed one + (65599 * H2.hash seed other)
    let hold (one, other) = (Weak.__hold one, Weak.__hold other)

    let content (one, other) =
      match Weak.__content one, Weak.__content other with Some a, Some b -> Some (a, b) | _ -> None
  end)

  module Make (H1 : Hashtbl.HashedType) (H2 : Hashtbl.HashedType) : S with type key = H1.t * H2.t = struct
    include MakeSeeded (Unseeded (H1)) (Unseeded (H2))

    let create n = create n
  end
end
