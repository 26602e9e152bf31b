(* Arrays and sets that do not keep their elements alive. *)

type 'a __cell [@@runtime "java/lang/ref/WeakReference"]
type 'a t = { __cells : 'a __cell option array }

external __hold : 'a -> 'a __cell = "lib/Cells.weak(Ljava/lang/Object;)Ljava/lang/ref/WeakReference;" [@@io]
external __content : 'a __cell -> 'a option
  = "lib/Cells.content(Ljava/lang/ref/WeakReference;)Lmatchc/runtime/Option;" [@@io]

let create n = if n < 0 then invalid_arg "Weak.create" else { __cells = Array.make n None }
let length weak = Array.length weak.__cells
let __check complaint weak start n = if start < 0 || n < 0 || start > length weak - n then invalid_arg complaint
let __get complaint weak i = __check complaint weak i 1; Option.bind weak.__cells.(i) __content
let get weak i = __get "Weak.get" weak i
let get_copy weak i = __get "Weak.get_copy" weak i
let check weak i = Option.is_some (__get "Weak.check" weak i)
let set weak i x = __check "Weak.set" weak i 1; weak.__cells.(i) <- Option.map __hold x
let fill weak start n x = __check "Weak.fill" weak start n; Array.fill weak.__cells start n (Option.map __hold x)

let blit source from target start n =
  __check "Weak.blit" source from n;
  __check "Weak.blit" target start n;
  Array.blit source.__cells from target.__cells start n

module type S = sig
  type data
  type t

  val create : int -> t
  val clear : t -> unit
  val merge : t -> data -> data
  val add : t -> data -> unit
  val remove : t -> data -> unit
  val find : t -> data -> data
  val find_opt : t -> data -> data option
  val find_all : t -> data -> data list
  val mem : t -> data -> bool
  val iter : (data -> unit) -> t -> unit
  val fold : (data -> 'a -> 'a) -> t -> 'a -> 'a
  val count : t -> int
  val stats : t -> int * int * int * int * int * int
end

module Make (H : Hashtbl.HashedType) : S with type data = H.t = struct
  type data = H.t

  (* Cells by the hash of their content. Those that have been emptied are swept out when the table has doubled. *)
  type t = { cells : (int, data __cell) Hashtbl.t; mutable sweep_at : int }

  let create n = { cells = Hashtbl.create n; sweep_at = max n 16 }
  let clear set = Hashtbl.reset set.cells

  let add set x =
    if Hashtbl.length set.cells >= set.sweep_at then begin
      Hashtbl.filter_map_inplace (fun _ cell -> Option.map (fun _ -> cell) (__content cell)) set.cells;
      set.sweep_at <- max 16 (2 * Hashtbl.length set.cells)
    end;
    Hashtbl.add set.cells (H.hash x) (__hold x)

  let like x cell = match __content cell with Some y as found when H.equal y x -> found | _ -> None
  let find_all set x = List.filter_map (like x) (Hashtbl.find_all set.cells (H.hash x))
  let find_opt set x = List.find_map (like x) (List.rev (Hashtbl.find_all set.cells (H.hash x)))
  let find set x = match find_opt set x with Some y -> y | None -> raise Not_found
  let mem set x = Option.is_some (find_opt set x)
  let merge set x = match find_opt set x with Some y -> y | None -> add set x; x

  let remove set x =
    let hash = H.hash x in
    let rec restore = function
      | [] -> ()
      | cell :: later when Option.is_some (like x cell) -> List.iter (Hashtbl.add set.cells hash) later
      | cell :: later -> Hashtbl.add set.cells hash cell; restore later
    in
    let cells = Hashtbl.find_all set.cells hash in
    List.iter (fun _ -> Hashtbl.remove set.cells hash) cells;
    restore (List.rev cells)

  let fold f set start =
    Hashtbl.fold (fun _ cell total -> match __content cell with Some x -> f x total | None -> total) set.cells start
  let iter f set = fold (fun x () -> f x) set ()
  let count set = fold (fun _ n -> n + 1) set 0

  let stats set =
    let { Hashtbl.num_buckets; num_bindings; max_bucket_length; bucket_histogram } = Hashtbl.stats set.cells in
    let rec nth_length n length =
      if n < bucket_histogram.(length) then length else nth_length (n - bucket_histogram.(length)) (length + 1)
    in
    (num_buckets, count set, num_bindings, nth_length 0 0, nth_length (num_buckets / 2) 0, max_bucket_length)
end
