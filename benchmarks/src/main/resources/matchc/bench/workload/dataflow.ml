(* Liveness, constant propagation and register colouring of random flow graphs, with Map and Set. *)

module Names = Set.Make (String)
module By_name = Map.Make (String)
module By_label = Map.Make (Int)

type operand = Name of string | Number of int
type statement = Assign of string * operand * operand | Print of operand
type block = { body : statement list; next : int list }

let seed = ref 7
let rand n =
  seed := (!seed * 1103515245 + 12345) land 0x3FFFFFFF;
  (!seed lsr 10) mod n

let names = Array.init 48 (Printf.sprintf "v%d")
let name_near label = names.((label / 3 + rand 9) mod Array.length names)
let operand label = if rand 3 = 0 then Number (rand 10) else Name (name_near label)

let statement label =
  if rand 8 = 0 then Print (operand label)
  else
    let target = name_near label in
    let left = operand label in
    Assign (target, left, operand label)

let graph size =
  let block label =
    let body = List.init (1 + rand 6) (fun _ -> statement label) in
    let jumps = if rand 3 = 0 then [ max 0 (label + 6 - rand 14) ] else [] in
    (label, { body; next = List.filter (fun target -> target < size) ((label + 1) :: jumps) })
  in
  By_label.of_seq (List.to_seq (List.init size block))

let use operand live = match operand with Name x -> Names.add x live | Number _ -> live

let before statement live =
  match statement with
  | Assign (x, a, b) -> use a (use b (Names.remove x live))
  | Print a -> use a live

let live_out live block = List.fold_left (fun all l -> Names.union all (By_label.find l live)) Names.empty block.next

let rec liveness blocks live =
  let next = By_label.map (fun block -> List.fold_right before block.body (live_out live block)) blocks in
  if By_label.equal Names.equal live next then live else liveness blocks next

let interference blocks live =
  let link x y = By_name.update x (fun old -> Some (Names.add y (Option.value old ~default:Names.empty))) in
  let step statement (edges, live) =
    match statement with
    | Assign (x, _, _) -> (Names.fold (fun y edges -> link x y (link y x edges)) (Names.remove x live) edges, before statement live)
    | Print _ -> (edges, before statement live)
  in
  By_label.fold (fun _ block edges -> fst (List.fold_right step block.body (edges, live_out live block))) blocks By_name.empty

let colour edges =
  let by_degree (_, a) (_, b) = compare (Names.cardinal b) (Names.cardinal a) in
  let choose colours (x, neighbours) =
    let rec free c = if Names.exists (fun y -> By_name.find_opt y colours = Some c) neighbours then free (c + 1) else c in
    By_name.add x (free 0) colours
  in
  List.fold_left choose By_name.empty (List.stable_sort by_degree (By_name.bindings edges))

let constants blocks =
  let value known = function Number n -> Some n | Name x -> By_name.find_opt x known in
  let run known = function
    | Assign (x, a, b) -> (
        match value known a, value known b with
        | Some a, Some b -> By_name.add x ((a + b) land 255) known
        | _ -> By_name.remove x known)
    | Print _ -> known
  in
  let meet = By_name.merge (fun _ a b -> if a = b then a else None) in
  let rec spread facts = function
    | [] -> facts
    | (label, arriving) :: work ->
        let old = By_label.find_opt label facts in
        let known = match old with Some old -> meet old arriving | None -> arriving in
        if Option.fold old ~none:false ~some:(By_name.equal Int.equal known) then spread facts work
        else
          let block = By_label.find label blocks in
          let after = List.fold_left run known block.body in
          spread (By_label.add label known facts) (List.map (fun l -> (l, after)) block.next @ work)
  in
  spread By_label.empty [ (0, By_name.of_seq (Seq.map (fun x -> (x, 1)) (Array.to_seq names))) ]

let () =
  let sum = ref 0 in
  let mix n = sum := (!sum * 31 + n) land 0x3FFFFFFF in
  for _ = 1 to 100 do
    let blocks = graph 120 in
    let live = liveness blocks (By_label.map (fun _ -> Names.empty) blocks) in
    By_name.iter (fun _ c -> mix c) (colour (interference blocks live));
    By_label.iter (fun _ known -> mix (By_name.cardinal known)) (constants blocks)
  done;
  Printf.printf "checksum %d\n" !sum
