(* Arrays. *)

type 'a t = 'a array

external length : 'a array -> int = "%array.length"
external get : 'a array -> int -> 'a = "%array.get"
external set : 'a array -> int -> 'a -> unit = "%array.set"
external unsafe_get : 'a array -> int -> 'a = "%array.get"
external unsafe_set : 'a array -> int -> 'a -> unit = "%array.set"
external make : int -> 'a -> 'a array = "%array.make"
external create : int -> 'a -> 'a array = "%array.make"
external append : 'a array -> 'a array -> 'a array
  = "lib/Vectors.append(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;" [@@io]
external sub : 'a array -> int -> int -> 'a array = "lib/Vectors.sub(Ljava/lang/Object;JJ)Ljava/lang/Object;" [@@io]
external fill : 'a array -> int -> int -> 'a -> unit = "lib/Vectors.fill(Ljava/lang/Object;JJLjava/lang/Object;)V"
external blit : 'a array -> int -> 'a array -> int -> int -> unit
  = "lib/Vectors.blit(Ljava/lang/Object;JLjava/lang/Object;JJ)V"

let copy array = sub array 0 (length array)
let create_float n = make n 0.0
let make_float n = make n 0.0

let init n f =
  if n < 0 then invalid_arg "Array.init"
  else if n = 0 then [||]
  else begin
    let made = make n (f 0) in
    for i = 1 to n - 1 do set made i (f i) done;
    made
  end

let make_matrix rows columns x =
  let matrix = make rows [||] in
  for row = 0 to rows - 1 do set matrix row (make columns x) done;
  matrix

let create_matrix rows columns x = make_matrix rows columns x

(* Iterators *)

let iter f array = for i = 0 to length array - 1 do f (get array i) done
let iteri f array = for i = 0 to length array - 1 do f i (get array i) done
let map f array = init (length array) (fun i -> f (get array i))
let mapi f array = init (length array) (fun i -> f i (get array i))
let fold_left f start array = __fold_up f start (length array) (fun i -> get array i)
let fold_right f array start = __fold_down f start (length array) (fun i -> get array i)

let fold_left_map f start array =
  let total = ref start in
  let made = map (fun x -> let next, y = f !total x in total := next; y) array in
  (!total, made)

let __common_length complaint left right =
  if length left = length right then length left else invalid_arg complaint

let iter2 f left right =
  let n = __common_length "Array.iter2: arrays must have the same length" left right in
  for i = 0 to n - 1 do f (get left i) (get right i) done

let map2 f left right =
  let n = __common_length "Array.map2: arrays must have the same length" left right in
  init n (fun i -> f (get left i) (get right i))

let combine left right = init (__common_length "Array.combine" left right) (fun i -> (get left i, get right i))
let split pairs = (map fst pairs, map snd pairs)

(* Searching *)

let exists test array = __some_index (length array) (fun i -> test (get array i))
let for_all test array = not (__some_index (length array) (fun i -> not (test (get array i))))
let mem wanted array = exists (fun x -> __same_key x wanted) array
let memq wanted array = exists (fun x -> x == wanted) array

let exists2 test left right =
  let n = __common_length "Array.exists2" left right in
  __some_index n (fun i -> test (get left i) (get right i))

let for_all2 test left right =
  let n = __common_length "Array.for_all2" left right in
  not (__some_index n (fun i -> not (test (get left i) (get right i))))

let find_map f array =
  let rec walk i =
    if i >= length array then None else match f (get array i) with None -> walk (i + 1) | found -> found
  in
  walk 0

let find_opt test array = find_map (fun x -> if test x then Some x else None) array

(* Lists and sequences *)

let to_list array = fold_right (fun x rest -> x :: rest) array []

let of_list = function
  | [] -> [||]
  | first :: _ as list ->
      let made = make (List.length list) first in
      List.iteri (fun i x -> set made i x) list;
      made

let concat arrays =
  match List.find_opt (fun array -> length array > 0) arrays with
  | None -> [||]
  | Some sample ->
      let made = make (List.fold_left (fun n array -> n + length array) 0 arrays) (get sample 0) in
      let place at array = blit array 0 made at (length array); at + length array in
      ignore (List.fold_left place 0 arrays);
      made

let to_seq array = Seq.__indexed (fun () -> length array) (fun i -> get array i)
let to_seqi array = Seq.__indexed (fun () -> length array) (fun i -> (i, get array i))
let of_seq seq = of_list (List.of_seq seq)

(* Sorting *)

(* A bottom-up heap sort with three children to a node, which leaves equal elements in the order that OCaml does. *)
let sort order array =
  let greater i j = if order (get array i) (get array j) < 0 then j else i in
  (* The greatest child in a heap of [size] elements, or -1 for a leaf. *)
  let top_child size parent =
    let first = (3 * parent) + 1 in
    if first + 2 < size then greater (greater first (first + 1)) (first + 2)
    else if first + 1 < size then greater first (first + 1)
    else if first < size then first
    else -1
  in
  let rec sink size hole x =
    let child = top_child size hole in
    if child >= 0 && order (get array child) x > 0 then (set array hole (get array child); sink size child x)
    else set array hole x
  in
  let rec hole_to_leaf size hole =
    let child = top_child size hole in
    if child < 0 then hole else (set array hole (get array child); hole_to_leaf size child)
  in
  let rec rise hole x =
    let parent = (hole - 1) / 3 in
    if hole > 0 && order (get array parent) x < 0 then (set array hole (get array parent); rise parent x)
    else set array hole x
  in
  let n = length array in
  for i = ((n + 1) / 3) - 1 downto 0 do sink n i (get array i) done;
  for last = n - 1 downto 1 do
    let x = get array last in
    set array last (get array 0);
    rise (hole_to_leaf last 0) x
  done

(* Insertion beats merging on runs up to this length. *)
let __short_run = 8

let stable_sort order array =
  let spare = sub array 0 ((length array + 1) / 2) in
  let rec insert start hole x =
    if hole > start && order (get array (hole - 1)) x > 0 then begin
      set array hole (get array (hole - 1));
      insert start (hole - 1) x
    end
    else set array hole x
  in
  (* Merges the left run, which has been moved to [spare], with the right one, which is still in place. *)
  let rec merge left left_stop right stop at =
    if left = left_stop then ()
    else if right = stop then blit spare left array at (left_stop - left)
    else if order (get spare left) (get array right) <= 0 then begin
      set array at (get spare left);
      merge (left + 1) left_stop right stop (at + 1)
    end
    else begin
      set array at (get array right);
      merge left left_stop (right + 1) stop (at + 1)
    end
  in
  let rec run start stop =
    if stop - start <= __short_run then for i = start + 1 to stop - 1 do insert start i (get array i) done
    else begin
      let half = (stop - start) / 2 in
      run start (start + half);
      run (start + half) stop;
      blit array start spare 0 half;
      merge 0 half (start + half) stop start
    end
  in
  run 0 (length array)

let fast_sort order array = stable_sort order array

module Floatarray = struct
  let create n : floatarray = create_float n
  external length : floatarray -> int = "%array.length"
  external get : floatarray -> int -> float = "%array.get"
  external set : floatarray -> int -> float -> unit = "%array.set"
  external unsafe_get : floatarray -> int -> float = "%array.get"
  external unsafe_set : floatarray -> int -> float -> unit = "%array.set"
end
