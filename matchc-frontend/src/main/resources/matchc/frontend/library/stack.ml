(* Last in, first out. *)

type 'a t = { mutable __items : 'a list; mutable __depth : int }

exception Empty

let create () = { __items = []; __depth = 0 }
let copy stack = { __items = stack.__items; __depth = stack.__depth }
let clear stack = stack.__items <- []; stack.__depth <- 0
let length stack = stack.__depth
let is_empty stack = stack.__depth = 0
let push x stack = stack.__items <- x :: stack.__items; stack.__depth <- stack.__depth + 1
let top stack = match stack.__items with x :: _ -> x | [] -> raise Empty

let pop stack =
  match stack.__items with
  | x :: below -> stack.__items <- below; stack.__depth <- stack.__depth - 1; x
  | [] -> raise Empty

let top_opt stack = if is_empty stack then None else Some (top stack)
let pop_opt stack = if is_empty stack then None else Some (pop stack)
let iter f stack = List.iter f stack.__items
let fold f start stack = List.fold_left f start stack.__items
let to_seq stack = List.to_seq stack.__items
let add_seq stack seq = Seq.iter (fun x -> push x stack) seq
let of_seq seq = let stack = create () in add_seq stack seq; stack
