type ('a, 'b) pair = [%java "demo.Main.Pair"]
type 'a tree = [%java "demo.Main.Tree"]
type cell = [%java "demo.Main.Cell"]
type 'a optional = [%java "java.util.Optional"]
type 'a items = [%java "java.util.List"]
type ('k, 'v) map = [%java "java.util.Map"]
type 'a atomic = [%java "java.util.concurrent.atomic.AtomicReference"]

external some : 'a -> 'a optional = "java.util.Optional.of"
external two : 'a -> 'a -> 'a items = "java.util.List.of"
external entry : 'k -> 'v -> ('k, 'v) map = "java.util.Map.of"
external atomic : 'a -> 'a atomic = "demo.Main.atomic"
external find : ('k, 'v) map -> 'k -> 'v = "demo.Main.find"
external total : int items -> int = "demo.Main.total"
external wide : int optional -> int = "demo.Main.wide"

type limit = [%java "demo.Main.Limit"]
type forest = [%java "demo.Main.Forest"]
type index = [%java "demo.Main.Index"]
type slot = [%java "demo.Main.Slot"]
type small = [%java "demo.Main.Small"]

(* Reading *)
let left (Pair (a, _)) = a
let swap (Pair (a, b)) = Pair (b, a)
let cell_of x = ref x
let direct (Cell (Pair (n, _))) = n + 1
let helper (Cell p) = left p + 1
let swapped (Cell p) = match swap p with Pair (_, n) -> n + 1
let sum l = List.fold_left ( + ) 0 l
let summed (Cell p) = sum (List.map left [ p; p ])
let in_array (Cell p) = (Array.map left [| p |]).(0)
let in_ref (Cell p) = let r = List.hd (List.map (fun p -> cell_of (left p)) [ p ]) in incr r; !r
let formatted (Cell p) = String.concat "" (List.map (Printf.sprintf "%3d") (List.map left [ p ]))
let real (Small p) = List.fold_left ( +. ) 1. (List.map left [ swap p ])

(* Comparing and hashing *)
let equal (Cell p) = p = Pair (3, "x")
let listed (Cell p) = List.mem 3 (List.map left [ p ])
let sorted (Cell p) = List.sort compare (10 :: 2 :: List.map left [ p ]) = [ 2; 3; 10 ]
let hashed (Cell p) = List.map Hashtbl.hash (List.map left [ p ]) = [ Hashtbl.hash 3 ]
let keyed (Cell p) = let t = Hashtbl.create 1 in Hashtbl.add t (Pair (3, "x")) (); Hashtbl.mem t p
let same_limit (Limit count) = count = some 5

(* Building *)
let rebuild (Cell (Pair (n, s))) = Cell (Pair (n + 1, s))
let limit n = Limit (some n)
let limit_of count = Limit count
let bound n = limit_of (some n)
let limits l = List.map (fun n -> Limit (some n)) l

let rec insert x = function
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (l, y, r) when x < y -> Node (insert x l, y, r)
  | Node (l, y, r) -> Node (l, y, insert x r)

let plant x (Forest t) = Forest (insert x t)
let replant (Forest t) = Forest (List.hd [ t ])
let added a b = let l = two a b in total l
let piped a b = two a b |> total
let index k v = let m = entry k (two v v) in Index m
let look_up (Index m) k = total (find m k)
let slot n = Slot (atomic n)
let reslot (Slot s) = Slot s
let small a b = let p = Pair (a, b) in Small p
let widened (Limit count) = wide count

(* Results, whose signatures promise Long *)
let entry_of (Cell p) = p
let count_of (Limit count) = count
let rec lefts = function [] -> [] | Cell p :: rest -> List.map left [ p ] @ lefts rest
let both (Cell p) = (Option.map left (Some p), "x")
let passed_on (count : int optional) = wide count

type 'a named = { name : string; count : int; item : 'a }
type 'a rose = Bud | Rose of 'a * 'a rose list | Thorn of { tip : 'a option }

let name p = { name = "n"; count = 1; item = left p }
let grow p = Rose (left p, [ Bud; Thorn { tip = Some (left p) } ])
let attempt p = Ok (left p)
let named (Cell p) = name p
let grown (Cell p) = grow p
let attempted (Cell p) : (int, string) result = attempt p
let pushed (Cell (Pair (n, _))) rest = n :: rest
let counter (Cell (Pair (n, _))) = ref n

(* No number is passed, so there is nothing to warn of. *)
let entry_at m k = find m k
let by_name m : int = entry_at m "key"
