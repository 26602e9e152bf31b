type shape = [%java "demo.Main.Shape"]
type 'a box = [%java "demo.Main.Box"]
type 'a linked = [%java "java.util.LinkedList"]
type strings = [%java "java.lang.String[]"]

type labels = { mutable all : strings }

let describe = function
  | Numbers [] -> "none"
  | Numbers [ 0 ] -> "zero"
  | Numbers [ a; b ] when a = b -> "twice"
  | Numbers (1 :: ([ _ ] | [ _; _ ] as rest)) -> "one and " ^ string_of_int (Java.length rest)
  | Numbers (_ :: _ :: _ :: rest) when Java.length rest > 1 -> "long"
  | Numbers (x :: _) -> if Java.is_null x then "null first" else string_of_int x
  | Table ([ Some a ] :: [ None; Some b ] :: _) -> string_of_int (a + b)
  | Keys [| a; b |] -> string_of_int (a * b)
  | Keys keys when not (Java.is_null keys) -> keys.(0) <- keys.(0) + 1; string_of_int (Array.length keys + keys.(0))
  | Tags [| "a"; other |] -> other
  | Tags tags when not (Java.is_null tags) -> String.concat "," (Array.to_list tags)
  | Grid [| [| x |]; [||] |] -> string_of_int x
  | Maybe { count = Some n; type_ = Some 'x' } -> string_of_int n
  | Maybe { count = None } -> "no count"
  | Wild (Tags [| tag |] :: _) -> tag
  | Boxed [| 1; n |] -> string_of_int n
  | _ -> "other"

let rec total sum : int Java.jlist -> int = function [] -> sum | x :: rest -> total (sum + x) rest
let total_linked (list : int linked) = total 0 list
let rec upto n tail : int Java.jlist = if n = 0 then tail else upto (n - 1) (n :: tail)

let built () =
  [ Numbers [ 1; 2 ]; Numbers (upto 2 [ 9 ]); Numbers (Java.of_list [ 3 ]); Table [ [ Some 1; None ]; [] ];
    Keys [| 4; 5 |]; Keys (Java.ints_of_array [| 6 |]); Tags (Array.map string_of_int [| 7 |]); Grid [| [| 8 |] |];
    Maybe { type_ = None; count = Some 3 }; Bag ([ 1; 1 ], [ "a"; "a" ], [ 2. ], [ [| "b" |] ]); Boxed [| 1 |] ]

let prepend n = function Numbers list -> Numbers (n :: list) | other -> other
let too_wide () = Numbers [ 1 lsl 40 ]
let tags = function Tags tags -> tags | _ -> [||]
let tagged tags = Tags tags
let default_tags : strings = Array.make 1 "default"
let copied = function Numbers list -> Java.to_list list | _ -> []
let sum_items (Box items) = Array.fold_left ( + ) 0 items
let first_item (box : int box) = box.items.(0)
let box_of n = Box (Array.make 2 (n + 1))

external add : string Java.jlist -> string -> bool = "java.util.List.add"

let sees_changes (list : string Java.jlist) =
  match list with [] when add list "a" && false -> "never" | [] -> "stale" | [ x ] -> x | _ -> "more"

let conversions (map : (string, int) Java.map) (set : string Java.set) =
  let pairs = Java.map_to_list map in
  assert (pairs = [ ("a", 1) ] && Hashtbl.find (Java.map_to_hashtbl map) "a" = 1);
  assert (Java.map_to_list (Java.map_of_list [ (1, 2); (1, 3) ]) = [ (1, 2) ]);
  assert (Java.map_to_list (Java.map_of_hashtbl (Java.map_to_hashtbl map)) = pairs);
  assert (Java.iterable_to_list set = [ "s" ] && Java.set_of_list [ "s"; "s" ] = set);
  let letters = Java.to_seq set in
  assert (List.of_seq letters = [ "s" ] && Java.of_seq letters = [ "s" ]);
  assert (Java.to_option (Java.of_option (Some 1)) = Some 1 && Java.to_option None = None);
  assert (Java.of_nullable (Java.to_nullable (None : string option)) = None && Java.of_nullable 1 = Some 1);
  assert (Java.to_array (Java.map succ (Java.of_array [| 1; 2 |])) = [| 2; 3 |]);
  assert (Java.bytes_to_array (Java.of_bytes (Bytes.make 1 '\127')) = [| 127 |]);
  assert (Java.to_bytes (Java.bytes_of_array [| -1 |]) = Bytes.make 1 '\255');
  assert (Java.floats_to_array [| 0.5 |] = [| 0.5 |] && Java.shorts_to_array (Java.shorts_of_array [||]) = [||]);
  assert (Numbers [ 1; 2 ] < Numbers [ 1; 3 ] && Numbers [ 2 ] > Numbers [ 1; 3 ] && Table [ [ None ] ] < Table [ [ Some 0 ] ]);
  let labels = { all = [||] } in
  labels.all <- Array.make 1 "a";
  assert (labels = { all = [| "a" |] } && labels < { all = [| "b" |] } && first_item (box_of 1) = 2);
  assert (Java.to_list [ "é€" ] = [ "é€" ]);
  Java.of_list [ "é" ^ "€" ]

external grow : int Java.jlist -> int -> bool = "demo.Main.grow"

let while_growing (list : int Java.jlist) =
  let rec walk total : int Java.jlist -> int = function
    | [] -> total
    | n :: rest -> if n > 1 then ignore (grow list (n - 1)); walk (total + n) rest
  in
  walk 0 list
