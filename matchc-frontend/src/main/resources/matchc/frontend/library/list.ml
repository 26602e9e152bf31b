(* Lists. Every function runs in constant stack, or in logarithmic stack if it sorts. *)

type 'a t = 'a list = [] | ( :: ) of 'a * 'a list

let rev_append front back = __rev_append front back
let rev list = __rev_append list []
let append front back = front @ back
let cons x list = x :: list
let hd = function x :: _ -> x | [] -> failwith "hd"
let tl = function _ :: rest -> rest | [] -> failwith "tl"

let length list =
  let rec count n = function [] -> n | _ :: rest -> count (n + 1) rest in
  count 0 list

let rec compare_lengths left right =
  match left, right with
  | _ :: left, _ :: right -> compare_lengths left right
  | [], [] -> 0
  | [], _ -> -1
  | _, [] -> 1

let rec compare_length_with list n =
  match list with
  | [] -> compare 0 n
  | _ :: rest -> if n <= 0 then 1 else compare_length_with rest (n - 1)

let rec __drop n list = match list with _ :: rest when n > 0 -> __drop (n - 1) rest | _ -> list

let nth list n =
  if n < 0 then invalid_arg "List.nth" else match __drop n list with x :: _ -> x | [] -> failwith "nth"

let nth_opt list n =
  if n < 0 then invalid_arg "List.nth" else match __drop n list with x :: _ -> Some x | [] -> None

(* A list is built from its front by a loop that carries its first and its last cell, which both begin as []. *)
external __extend : 'a list -> 'a -> 'a list
  = "lib/Lists.extend(Lmatchc/runtime/MlList;Ljava/lang/Object;)Lmatchc/runtime/MlList;" [@@io] [@@total]

let __first first last = match first with [] -> last | _ -> first

let init n f =
  let rec fill i first last =
    if i < n then let last = __extend last (f i) in fill (i + 1) (__first first last) last else first
  in
  if n < 0 then invalid_arg "List.init" else fill 0 [] []

(* Iterators *)

let iter f list =
  let rec walk = function [] -> () | x :: rest -> f x; walk rest in
  walk list

let iteri f list =
  let rec walk i = function [] -> () | x :: rest -> f i x; walk (i + 1) rest in
  walk 0 list

let fold_left f start list =
  let rec walk total = function [] -> total | x :: rest -> walk (f total x) rest in
  walk start list

let fold_right f list start =
  let rec walk total = function [] -> total | x :: rest -> walk (f x total) rest in
  walk start (rev list)

let rev_map f list =
  let rec walk made = function [] -> made | x :: rest -> walk (f x :: made) rest in
  walk [] list

let map f list =
  let rec walk first last = function
    | [] -> first
    | x :: rest -> let last = __extend last (f x) in walk (__first first last) last rest
  in
  walk [] [] list

let mapi f list =
  let rec walk i first last = function
    | [] -> first
    | x :: rest -> let last = __extend last (f i x) in walk (i + 1) (__first first last) last rest
  in
  walk 0 [] [] list

let filter_map f list =
  let rec walk first last = function
    | [] -> first
    | x :: rest -> let last = match f x with Some y -> __extend last y | None -> last in walk (__first first last) last rest
  in
  walk [] [] list

let concat_map f list =
  let rec walk first last part rest =
    match part, rest with
    | y :: part, _ -> let last = __extend last y in walk (__first first last) last part rest
    | [], x :: rest -> walk first last (f x) rest
    | [], [] -> first
  in
  walk [] [] [] list

let concat lists = concat_map (fun list -> list) lists
let flatten lists = concat lists

let fold_left_map f start list =
  let rec walk total made = function
    | [] -> (total, rev made)
    | x :: rest -> let total, y = f total x in walk total (y :: made) rest
  in
  walk start [] list

(* Iterators over two lists *)

let __fold2 name f start left right =
  let rec walk total left right =
    match left, right with
    | x :: left, y :: right -> walk (f total x y) left right
    | [], [] -> total
    | _ -> invalid_arg name
  in
  walk start left right

let fold_left2 f start left right = __fold2 "List.fold_left2" f start left right
let iter2 f left right = __fold2 "List.iter2" (fun () x y -> f x y) () left right
let rev_map2 f left right = __fold2 "List.rev_map2" (fun made x y -> f x y :: made) [] left right
let map2 f left right = rev (__fold2 "List.map2" (fun made x y -> f x y :: made) [] left right)
let combine left right = rev (__fold2 "List.combine" (fun made x y -> (x, y) :: made) [] left right)

let fold_right2 f left right start =
  let pairs = __fold2 "List.fold_right2" (fun made x y -> (x, y) :: made) [] left right in
  fold_left (fun total (x, y) -> f x y total) start pairs

let split pairs = fold_right (fun (x, y) (xs, ys) -> (x :: xs, y :: ys)) pairs ([], [])

let rec for_all2 test left right =
  match left, right with
  | x :: left, y :: right -> if test x y then for_all2 test left right else false
  | [], [] -> true
  | _ -> invalid_arg "List.for_all2"

let rec exists2 test left right =
  match left, right with
  | x :: left, y :: right -> if test x y then true else exists2 test left right
  | [], [] -> false
  | _ -> invalid_arg "List.exists2"

(* Searching *)

let for_all test list =
  let rec walk = function [] -> true | x :: rest -> if test x then walk rest else false in
  walk list

let exists test list =
  let rec walk = function [] -> false | x :: rest -> if test x then true else walk rest in
  walk list

let rec mem wanted = function [] -> false | x :: rest -> if __same_key x wanted then true else mem wanted rest
let rec memq wanted = function [] -> false | x :: rest -> if x == wanted then true else memq wanted rest

let find test list =
  let rec walk = function [] -> raise Not_found | x :: rest -> if test x then x else walk rest in
  walk list

let find_opt test list =
  let rec walk = function [] -> None | x :: rest -> if test x then Some x else walk rest in
  walk list

let find_map f list =
  let rec walk = function [] -> None | x :: rest -> (match f x with None -> walk rest | found -> found) in
  walk list

let filter test list =
  let rec walk first last = function
    | [] -> first
    | x :: rest -> let last = if test x then __extend last x else last in walk (__first first last) last rest
  in
  walk [] [] list

let find_all test list = filter test list

let filteri test list =
  let rec walk i kept = function
    | [] -> rev kept
    | x :: rest -> walk (i + 1) (if test i x then x :: kept else kept) rest
  in
  walk 0 [] list

let partition test list =
  let rec walk passed failed = function
    | [] -> (rev passed, rev failed)
    | x :: rest -> if test x then walk (x :: passed) failed rest else walk passed (x :: failed) rest
  in
  walk [] [] list

let partition_map f list =
  let rec walk lefts rights = function
    | [] -> (rev lefts, rev rights)
    | x :: rest -> (
        match f x with
        | Either.Left y -> walk (y :: lefts) rights rest
        | Either.Right y -> walk lefts (y :: rights) rest)
  in
  walk [] [] list

(* Association lists *)

(* The tail of the list from the first pair with the key. *)
let rec __from_key key = function
  | (k, _) :: rest when not (__same_key k key) -> __from_key key rest
  | tail -> tail

let rec __from_identical_key key = function
  | (k, _) :: rest when k != key -> __from_identical_key key rest
  | tail -> tail

let __value = function (_, value) :: _ -> value | [] -> raise Not_found
let __value_opt = function (_, value) :: _ -> Some value | [] -> None
let assoc key pairs = __value (__from_key key pairs)
let assq key pairs = __value (__from_identical_key key pairs)
let assoc_opt key pairs = __value_opt (__from_key key pairs)
let assq_opt key pairs = __value_opt (__from_identical_key key pairs)
let mem_assoc key pairs = match __from_key key pairs with [] -> false | _ -> true
let mem_assq key pairs = match __from_identical_key key pairs with [] -> false | _ -> true

let __remove_first test list =
  let rec walk before = function
    | [] -> list
    | x :: rest -> if test x then __rev_append before rest else walk (x :: before) rest
  in
  walk [] list

let remove_assoc key pairs = __remove_first (fun (k, _) -> __same_key k key) pairs
let remove_assq key pairs = __remove_first (fun (k, _) -> k == key) pairs

(* Sorting *)

let merge order left right =
  let rec walk made left right =
    match left, right with
    | x :: left', y :: right' ->
        if order x y <= 0 then walk (x :: made) left' right else walk (y :: made) left right'
    | [], rest | rest, [] -> __rev_append made rest
  in
  walk [] left right

(* A merge sort of the first [n] elements, two at least. Merging reverses its runs, so the levels take turns to sort
   up and down. With [unique], one of each group of equal elements stays. *)
let __sort unique order n list =
  let leads up (c : int) = if up then c <= 0 else c > 0 in
  let rec join up made left right =
    match left, right with
    | x :: left', y :: right' ->
        let c = order x y in
        if unique && c = 0 then join up (x :: made) left' right'
        else if leads up c then join up (x :: made) left' right
        else join up (y :: made) left right'
    | [], rest | rest, [] -> __rev_append rest made
  in
  let two up x y =
    let c = order x y in
    if unique && c = 0 then [ x ] else if leads up c then [ x; y ] else [ y; x ]
  in
  let insert up pair low high z =
    let c = order high z in
    if unique && c = 0 then pair
    else if leads up c then [ low; high; z ]
    else
      let c = order low z in
      if unique && c = 0 then pair else if leads up c then [ low; z; high ] else [ z; low; high ]
  in
  let rec run up n list =
    match list with
    | x :: y :: _ when n = 2 -> two up x y
    | x :: y :: z :: _ when n = 3 -> (
        match two up x y with [ low; high ] as pair -> insert up pair low high z | _ -> two up y z)
    | _ ->
        let half = n / 2 in
        let left = run (not up) half list in
        let right = run (not up) (n - half) (__drop half list) in
        join (not up) [] left right
  in
  if n < 2 then list else run true n list

let sort order list = __sort false order (length list) list
let stable_sort order list = sort order list
let fast_sort order list = sort order list
let sort_uniq order list = __sort true order (length list) list

(* Sequences *)

let rec to_seq list () = match list with [] -> Seq.Nil | x :: rest -> Seq.Cons (x, to_seq rest)
let of_seq seq = rev (Seq.fold_left (fun made x -> x :: made) [] seq)

(* Comparison *)

let rec equal same left right =
  match left, right with
  | x :: left, y :: right -> if same x y then equal same left right else false
  | [], [] -> true
  | _ -> false

let rec compare order left right =
  match left, right with
  | x :: left, y :: right -> let c = order x y in if c = 0 then compare order left right else c
  | _ -> compare_lengths left right
