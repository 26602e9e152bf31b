(* Every form of pattern, in every place where one can stand. *)
[@@@warning "-a"]
type shape = Dot | Circle of float | Rect of { w : int; mutable h : int } | Group of shape list
type wrapper = Wrap of int * string
type point = { x : int; y : int; tag : char }
type empty = |
let p = print_endline

let rec describe = function
  | Dot | Circle 0. | Rect { w = 0; _ } | Rect { h = 0; _ } | Group [] -> "nothing"
  | Circle (1. | -1.) -> "unit"
  | Circle r when r <> r -> "nan"
  | Circle _ -> "circle"
  | Rect ({ w; h } as r) when w = h -> r.h <- h + 1; "square"
  | Rect r -> string_of_int (r.w * r.h)
  | Group ([ only ] | [ Dot; only ] | [ only; Dot ]) -> "just " ^ describe only
  | Group (first :: (_ :: _ as rest)) -> describe first ^ "+" ^ describe (Group rest)

let number = function
  | 0 -> "zero" | -1 -> "minus" | 4611686018427387903 -> "top" | -4611686018427387904 -> "bottom"
  | 4294967297 -> "wide" | 1 | 2 | 3 -> "small" | _ -> "other"
let letter = function 'a' .. 'f' | 'A' .. 'F' -> 1 | 'z' .. 'g' -> 2 | '\000' | '\255' -> 3 | _ -> 4
let word = function "", _ -> 0 | ("if" | "then"), true -> 1 | "if", false -> 2 | _, true -> 3 | _ -> 4
let row = function [||] -> 0. | [| a |] -> a | [| 1.; b |] | [| b; 1. |] -> b | [| _; _; c |] -> c | _ -> -1.
let generic = function [| a; _ |] -> Some a | _ -> None
let delayed = function lazy 0, _ -> "first" | _, lazy (Some (lazy s)) -> s | _ -> "none"
let absurd : (int, empty) result -> int = function Ok n -> n | Error _ -> .
let norm { x; y; _ } (Wrap (k, _)) () = k * ((x * x) + (y * y))
let (Wrap (top, text)), ({ tag; _ } as origin) = Wrap (3, "w"), { x = 0; y = 0; tag = 'o' }
let ((0, side) | (side, _)) = 5, 6

let () =
  let square = Rect { w = 2; h = 2 } in
  List.iter (fun s -> p (describe s))
    [ Dot; Circle (-0.); Circle (-1.); Circle nan; Circle 2.; square; square; Rect { w = 1; h = 0 };
      Group [ Circle 2.; Dot ]; Group [ Dot; Dot; square; Circle 1. ] ];
  List.iter (fun n -> p (number n)) [ 0; -1; 4611686018427387903; -4611686018427387904; 4294967297; 1; 4294967298 ];
  String.iter (fun c -> print_int (letter c)) "aFgz0\000\255"; p "";
  List.iter (fun w -> print_int (word w)) [ "", true; "if", true; "if", false; "then", false; "x", true ]; p "";
  List.iter (fun a -> print_float (row a)) [ [||]; [| 2. |]; [| 1.; 3. |]; [| 4.; 1. |]; [| 0.; 0.; 5. |]; [| 2.; 2. |] ];
  p "";
  (match generic [| 1; 2 |], generic [| 'a'; 'b' |], generic [| 1.5; 2. |], generic [| (); () |], generic [||] with
   | Some i, Some c, Some f, Some (), None -> Printf.printf "%d %c %g\n" i c f
   | _ -> p "wrong");
  p (delayed (lazy (p "a"; 1), lazy (p "b"; Some (lazy "inner"))));
  Printf.printf "%d %d %d %s %c %d\n" (absurd (Ok 1)) (norm { origin with x = 3 } (Wrap (2, "")) ()) top text tag side;
  List.iter (fun l -> p (match List.hd l with Some s | exception Failure s -> s | None -> "empty")) [ [ Some "x" ]; []; [ None ] ]
