(* Reachability in a model of processes that share locks. States are records of lists and variants, kept in a balanced
   tree under the polymorphic order. *)

type ('k, 'v) tree = Leaf | Node of ('k, 'v) tree * 'k * 'v * ('k, 'v) tree * int

let height = function Leaf -> 0 | Node (_, _, _, _, h) -> h
let node l k v r = Node (l, k, v, r, 1 + max (height l) (height r))

let balance l k v r =
  match l, r with
  | Node (a, lk, lv, b, h), _ when h > height r + 1 -> (
      match b with
      | Node (b1, bk, bv, b2, hb) when hb > height a -> node (node a lk lv b1) bk bv (node b2 k v r)
      | _ -> node a lk lv (node b k v r))
  | _, Node (a, rk, rv, b, h) when h > height l + 1 -> (
      match a with
      | Node (a1, ak, av, a2, ha) when ha > height b -> node (node l k v a1) ak av (node a2 rk rv b)
      | _ -> node (node l k v a) rk rv b)
  | _ -> node l k v r

let rec add key value = function
  | Leaf -> Node (Leaf, key, value, Leaf, 1)
  | Node (l, k, v, r, h) ->
      let order = compare key k in
      if order = 0 then Node (l, key, value, r, h)
      else if order < 0 then balance (add key value l) k v r
      else balance l k v (add key value r)

let rec find key = function
  | Leaf -> raise Not_found
  | Node (l, k, v, r, _) ->
      let order = compare key k in
      if order = 0 then v else find key (if order < 0 then l else r)

let rec fold f tree start =
  match tree with Leaf -> start | Node (l, k, v, r, _) -> fold f r (f k v (fold f l start))

type phase = Idle | Waiting of string | Holding of string * int
type state = { phases : phase list; free : string list; turn : int * bool }

let rec set_nth n x = function [] -> [] | y :: rest -> if n = 0 then x :: rest else y :: set_nth (n - 1) x rest

let moves locks state =
  let count, parity = state.turn in
  let next i phase free = { phases = set_nth i phase state.phases; free; turn = ((count + i) mod 3, not parity) } in
  state.phases
  |> List.mapi (fun i -> function
       | Idle -> List.map (fun lock -> next i (Waiting lock) state.free) locks
       | Waiting lock when List.mem lock state.free ->
           [ next i (Holding (lock, 1)) (List.filter (fun l -> l <> lock) state.free) ]
       | Waiting _ -> []
       | Holding (lock, 0) -> [ next i Idle (List.sort compare (lock :: state.free)) ]
       | Holding (lock, n) -> [ next i (Holding (lock, n - 1)) state.free ])
  |> List.concat

let explore processes locks =
  let start = { phases = List.init processes (fun _ -> Idle); free = locks; turn = (0, false) } in
  let visit depth (seen, fresh) state =
    match find state seen with
    | _ -> (seen, fresh)
    | exception Not_found -> (add state depth seen, state :: fresh)
  in
  let rec level depth seen = function
    | [] -> seen
    | states ->
        let seen, fresh =
          List.fold_left (fun found s -> List.fold_left (visit depth) found (moves locks s)) (seen, []) states
        in
        level (depth + 1) seen fresh
  in
  level 1 (add start 0 Leaf) [ start ]

let () =
  let states = ref 0 and sum = ref 0 in
  for _ = 1 to 6 do
    let seen = explore 4 [ "disk"; "net"; "screen" ] in
    sum := fold (fun _ depth sum -> incr states; (sum * 31 + depth) land 0x3FFFFFFF) seen !sum
  done;
  Printf.printf "states %d checksum %d\n" !states !sum
