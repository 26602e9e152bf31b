(* What libraries do with Obj: fillers in vectors, lists built front to back, and tables of any values. *)

let show name text = print_endline (name ^ ": " ^ text)
let ints list = String.concat " " (List.map string_of_int list)

module Vector = struct
  type 'a t = { mutable slots : 'a array; mutable size : int }

  let filled filler = { slots = Array.make 2 filler; size = 0 }
  let zeros () = filled (Obj.magic 0)
  let units () = { slots = Array.make 2 (Obj.magic ()); size = 0 }
  let spare = Obj.repr 0
  let spares () = { slots = Array.make 2 (Obj.obj spare); size = 0 }

  let push vector x =
    if vector.size = Array.length vector.slots then begin
      let larger = Array.make (2 * vector.size) (if vector.size mod 4 = 0 then x else Obj.magic 0) in
      Array.blit vector.slots 0 larger 0 vector.size;
      vector.slots <- larger
    end;
    vector.slots.(vector.size) <- x;
    vector.size <- vector.size + 1

  let pop vector =
    vector.size <- vector.size - 1;
    let x = vector.slots.(vector.size) in
    vector.slots.(vector.size) <- Obj.magic 0;
    x

  let clear vector = Array.fill vector.slots 0 vector.size (Obj.magic 0); vector.size <- 0
  let contents vector = Array.sub vector.slots 0 vector.size
end

let numbers (vector : int Vector.t) =
  for i = 1 to 9 do Vector.push vector (i * i) done;
  vector.slots.(0) <- vector.slots.(7) + Vector.pop vector;
  let all = Vector.contents vector in
  Vector.clear vector;
  let second = match Array.sub all 0 2 with [| _; n |] -> n | _ -> -1 in
  show "ints" (ints (second :: compare all [| 145; 4; 9; 16; 25; 36; 49; 64 |] :: Array.to_list (Array.append [| 0 |] all)))

let () =
  List.iter numbers [ Vector.zeros (); Vector.units (); Vector.spares (); Vector.filled 7 ];
  let words = Vector.spares () and letters = Vector.units () and flags = Vector.zeros () in
  List.iter (fun w -> Vector.push words w; Vector.push letters w.[0]; Vector.push flags (w > "b")) [ "a"; "bc"; "d" ];
  show "others" (Printf.sprintf "%s %c %b" (Vector.pop words) letters.slots.(1) flags.slots.(2))

let last list = let seen = ref (Obj.magic 0) in List.iter (fun x -> seen := x) list; seen
let () = show "ref" (ints [ !(last [ 1; 2 ]); List.hd (List.map ( ! ) [ last [ 3; 4 ] ]) ] ^ !(last [ "s" ]))

type 'a cell = { head : 'a; mutable tail : 'a list }

external as_list : 'a cell -> 'a list = "%identity"

let map f list =
  let first = { head = Obj.magic (); tail = [] } in
  let rec extend last = function
    | [] -> first.tail
    | x :: rest -> let next = { head = f x; tail = [] } in last.tail <- as_list next; extend next rest
  in
  extend first list

let cut list = (Obj.magic list : int cell).tail <- []; list
let () = show "lists" (ints (map succ [ 1; 2; 3 ] @ cut (List.init 3 Fun.id)))

let () =
  let made = Array.make 3 (Obj.repr 0) and listed = Array.init 2 (fun i -> if i = 0 then Obj.repr 1 else Obj.repr "s") in
  made.(1) <- Obj.repr "x";
  made.(2) <- Obj.repr 4;
  show "any" (Obj.obj made.(1) ^ Obj.obj listed.(1) ^ ints [ Obj.obj made.(2); Obj.obj listed.(0) ])

type suit = Clubs | Hearts | Joker of int

let rank x = if Obj.is_int (Obj.repr x) then (Obj.magic x : int) else 100 + Obj.tag (Obj.repr x)
let () = show "ranks" (ints [ rank Clubs; rank Hearts; rank (Joker 1); rank 'a' ])
let () = show "text" ((Obj.magic (Bytes.make 2 'z') : string) ^ ints [ Bytes.length (Obj.magic "abc") ])

type hidden
type other = First | Second
type _ kind = Count : int kind | Flag : bool kind

let hide x : hidden = Obj.magic x
let start : type a. a kind -> a = function Count -> Obj.magic 0 | Flag -> Obj.magic true
let through x = let held = Sys.opaque_identity [ x; Obj.magic None ] in (Obj.magic (List.nth held 1) : int option)

let () =
  let others = List.map (fun x : int -> Obj.magic x) [ (Obj.magic 21 : hidden); hide Hearts; Obj.magic 0 ] in
  let tests = [ start Flag; through "x" = None; Obj.magic Hearts = Second; Obj.obj (Obj.magic [] : Obj.t) = [] ] in
  show "kept" (ints (start Count :: others @ List.map Bool.to_int tests))

let () =
  let block = Obj.new_block 0 2 in
  Obj.set_field block 0 (Obj.repr 5);
  let copy = Obj.dup block in
  Obj.set_field block 0 (Obj.repr "five");
  show "blocks" (Obj.obj (Obj.field block 0) ^ ints [ Obj.obj (Obj.field copy 0); Obj.obj (Obj.field copy 1); Obj.size copy ])

external byte_at : string -> int -> int = "%string_unsafe_get"
external set_byte : bytes -> int -> int -> unit = "%bytes_unsafe_set"
external slot : 'a array -> int -> 'a = "%obj_field"

let () =
  let text = Bytes.of_string "ab" in
  set_byte text 1 (byte_at "z" 0);
  show "bytes" (Bytes.to_string text ^ slot [| "c" |] 0)
