(* Linear recursion, far deeper than the stack of the thread that calls it. *)

let size = 100_000
let rec range low high = if low >= high then [] else low :: range (low + 1) high
let rec length = function [] -> 0 | _ :: rest -> 1 + length rest
let rec total = function [] -> 0. | x :: rest -> float x +. total rest
let rec map f = function [] -> [] | x :: rest -> f x :: map f rest
let rec map_in_order f = function [] -> [] | x :: rest -> let y = f x in y :: map_in_order f rest
let rec fold_right f list start = match list with [] -> start | x :: rest -> f x (fold_right f rest start)
let rec filter test = function [] -> [] | x :: rest -> if test x then x :: filter test rest else filter test rest
let rec all_small = function [] -> true | x :: rest -> all_small rest && x < size
let rec backwards f = function [] -> () | x :: rest -> backwards f rest; f x

let rec split = function
  | [] -> ([], [])
  | (x, y) :: rest -> let xs, ys = split rest in (x :: xs, y :: ys)

let rec merge left right =
  match left, right with
  | [], rest | rest, [] -> rest
  | x :: xs, y :: ys -> if x <= y then x :: merge xs right else y :: merge left ys

let rec odds = function [] -> [] | x :: rest -> x :: evens rest
and evens = function [] -> [] | x :: rest -> -x :: odds rest

let rec read_all next = try let x = next () in x :: read_all next with End_of_file -> []

(* The exception passes many frames, and one in the middle catches it. *)
let rec climb n =
  if n = size then raise Exit else if n = size / 2 then (try climb (n + 1) with Exit -> 0) else 1 + climb (n + 1)

let rec replace_last x = function [] -> failwith "empty" | [ _ ] -> [ x ] | y :: rest -> y :: replace_last x rest
let rec lose = function [] -> raise Not_found | x :: rest -> x + lose rest
let rec forever n = 1 + forever (n + 1)

type chain = End | Link of char * float * chain

let rec relink = function End -> End | Link (c, x, rest) -> Link (c, x *. 2., relink rest)
let rec weigh = function End -> 0. | Link (c, x, rest) -> float (Char.code c) *. x +. weigh rest

let digest = List.fold_left (fun sum x -> (sum * 31 + x) land 0xFFFFFF) 0

let report () =
  let line format = Printf.sprintf format in
  let list = range 0 size in
  let order run =
    let seen = ref [] in
    run (fun x -> seen := x :: !seen; x);
    digest !seen
  in
  let local =
    let rec scale = function [] -> [] | x :: rest -> (x * size) :: scale rest in
    scale list
  in
  let left = ref size in
  let xs, ys = split (map (fun x -> (x, 2 * x)) list) in
  String.concat "\n"
    [ line "%d %.0f %b %d" (length list) (total list) (all_small list) (digest local);
      line "%d %d" (order (fun note -> ignore (map note list))) (order (fun note -> ignore (map_in_order note list)));
      line "%d" (order (fun note -> ignore (fold_right (fun x sum -> note x + sum) list 0)));
      line "%d" (order (fun note -> backwards (fun x -> ignore (note x)) list));
      line "%d %d %d" (digest (filter (fun x -> x mod 3 > 0) list)) (digest (merge xs ys)) (digest (odds list));
      line "%d" (digest (read_all (fun () -> if !left = 0 then raise End_of_file else (decr left; !left))));
      line "%d %d" (climb 0) (digest (replace_last 7 list));
      line "%d" (List.fold_left (fun sum l -> sum + try lose l with Not_found -> 1) 0 [ list; [] ]);
      line "%.0f" (weigh (relink (List.fold_left (fun rest x -> Link ('a', float x, rest)) End list)));
      line "%d\n" (try forever 0 with Stack_overflow -> -1) ]
