(* A group of random cases is shown as the digest of its lines. With VERBOSE set, the lines themselves are shown. *)
let group name count case =
  let lines = String.concat "\n" (List.init count (fun seed -> Random.init seed; case ())) in
  if Sys.getenv_opt "VERBOSE" <> None then print_endline lines;
  Printf.printf "%s: %s\n" name (Digest.to_hex (Digest.string lines))

let pick choices = choices.(Random.int (Array.length choices))
let attempt f = try f () with failure -> Printexc.to_string failure

module M = Map.Make (Int)
module S = Set.Make (Int)

(* Callbacks note their keys, which shows their order, and so the shape of the tree. *)
let seen = Buffer.create 64
let see k = Printf.bprintf seen "%d " k
let say text = Buffer.add_string seen (text ^ "; ")
let key () = Random.int 60
let keys () = List.init (Random.int (pick [| 4; 9; 50 |])) (fun _ -> key ())
let random_map () = List.fold_left (fun map k -> M.add k (k mod 5) map) M.empty (keys ())
let random_set () = if Random.bool () then S.of_list (keys ()) else S.of_seq (List.to_seq (keys ()))
let binding (k, v) = Printf.sprintf "%d=%d" k v

let map_step map =
  let k = key () in
  match Random.int 14 with
  | 0 -> M.add k (k mod 5) map
  | 1 -> M.remove k map
  | 2 -> M.update k (function None -> Some 1 | Some 0 -> None | other -> other) map
  | 3 -> M.merge (fun k a b -> see k; if k mod 7 = 0 then None else if a = None then b else a) map (random_map ())
  | 4 -> M.union (fun k a b -> see k; if a > 2 then None else Some (a - b)) map (random_map ())
  | 5 -> M.filter (fun j _ -> see j; j <> k && j mod 11 <> k) map
  | 6 -> M.filter_map (fun j v -> see j; if j mod 4 = 0 then None else Some (v + 1)) map
  | 7 -> let yes, no = M.partition (fun j _ -> see j; (j + k) mod 3 = 0) map in if Random.bool () then yes else no
  | 8 -> let below, here, above = M.split k map in Option.iter see here; if k > 30 then below else above
  | 9 -> M.mapi (fun k v -> see k; k + v) (M.map (fun v -> see v; v) map)
  | 10 -> Seq.iter (fun (k, _) -> see k) (Seq.append (M.to_seq_from k map) (M.to_rev_seq map)); map
  | 11 ->
      List.iter (fun find -> say (attempt (fun () -> binding (find map))))
        [ M.min_binding; M.max_binding; M.choose; M.find_first (fun j -> j >= k); M.find_last (fun j -> j <= k); (fun m -> (k, M.find k m)) ];
      map
  | 12 -> let other = M.add k 0 map in see (M.compare compare map other); say (string_of_bool (M.equal ( = ) map other)); other
  | _ -> M.add_seq (M.to_seq (random_map ())) map

let set_step set =
  let k = key () in
  match Random.int 14 with
  | 0 -> S.add k set
  | 1 -> S.remove k set
  | 2 | 3 -> if k > 30 then S.union set (random_set ()) else S.union (random_set ()) set
  | 4 -> S.inter set (random_set ())
  | 5 -> S.diff set (random_set ())
  | 6 -> S.filter (fun j -> see j; j mod 11 <> k) set
  | 7 -> S.map (fun j -> see j; if k < 20 then j else if k < 40 then j + 1 else j * 7 mod 60) set
  | 8 -> S.filter_map (fun j -> see j; if j mod 5 = 0 then None else Some (j * k mod 60)) set
  | 9 -> fst (S.partition (fun j -> see j; (j + k) mod 3 > 0) set)
  | 10 -> let below, here, above = S.split k set in say (string_of_bool here); if k > 30 then below else above
  | 11 -> Seq.iter see (Seq.append (S.to_seq_from k set) (S.to_rev_seq set)); set
  | 12 ->
      List.iter (fun find -> say (attempt (fun () -> string_of_int (find set))))
        [ S.min_elt; S.max_elt; S.choose; S.find_first (fun j -> j >= k); S.find_last (fun j -> j <= k); S.find k; S.cardinal ];
      set
  | _ ->
      let other = random_set () in
      Printf.bprintf seen "%d %b %b %b " (S.compare set other) (S.subset other set) (S.disjoint set other) (S.mem k set);
      set

let history start step shape () =
  Buffer.clear seen;
  let rec go n value =
    let next = step value in
    say (string_of_bool (next == value));
    shape next;
    see (Hashtbl.hash next);
    if n > 0 then go (n - 1) next
  in
  go 6 (start ());
  Buffer.contents seen

module Folded = struct
  type t = string

  let equal a b = String.lowercase_ascii a = String.lowercase_ascii b
  let hash s = Hashtbl.hash (String.lowercase_ascii s) - 500_000_000
end

module H = Hashtbl.Make (Folded)

let table_history () =
  let table = H.create (Random.int 40) in
  let word () = String.init 2 (fun _ -> "abcdefgABCDEFG".[Random.int 14]) in
  Buffer.clear seen;
  for i = 1 to Random.int 200 do
    let k = word () in
    match Random.int 6 with
    | 0 | 1 -> H.add table k i
    | 2 -> H.replace table k i
    | 3 -> H.remove table k
    | 4 -> List.iter see (H.find_all table k)
    | _ -> say (attempt (fun () -> string_of_int (H.find table k)))
  done;
  H.filter_map_inplace (fun _ v -> if v mod 3 = 0 then None else Some (v + 1)) table;
  H.iter (fun k v -> say k; see v) (H.copy table);
  see (H.stats table).max_bucket_length;
  Buffer.contents seen

module Families = Set.Make (S)
module Strings = Weak.Make (Folded)

let () =
  group "maps" 600 (history random_map map_step (fun map -> ignore (M.for_all (fun k v -> see k; see v; true) map)));
  group "sets" 600 (history random_set set_step (fun set -> ignore (S.exists (fun k -> see k; false) set)));
  group "tables" 200 table_history;
  Printf.printf "%d\n" (Families.cardinal (Families.of_list [ S.of_list [ 1; 2 ]; S.add 1 (S.singleton 2); S.empty ]));
  let strings = Strings.create 4 and first = String.make 2 'a' in
  Strings.add strings first;
  Printf.printf "%b %d " (Strings.merge strings "AA" == first) (Strings.count strings);
  Strings.remove strings "aA";
  Printf.printf "%b\n" (Strings.mem strings first)
