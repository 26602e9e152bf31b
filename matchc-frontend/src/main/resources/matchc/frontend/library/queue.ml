(* First in, first out. *)

type 'a __link = { __item : 'a; mutable __behind : 'a __link option }
type 'a t = { mutable __size : int; mutable __front : 'a __link option; mutable __back : 'a __link option }

exception Empty

let create () = { __size = 0; __front = None; __back = None }
let clear queue = queue.__size <- 0; queue.__front <- None; queue.__back <- None
let length queue = queue.__size
let is_empty queue = queue.__size = 0

(* Puts a chain of [n] links at the back. *)
let __attach queue front back n =
  (match queue.__back with Some last -> last.__behind <- front | None -> queue.__front <- front);
  queue.__back <- back;
  queue.__size <- queue.__size + n

let add x queue = let link = Some { __item = x; __behind = None } in __attach queue link link 1
let peek queue = match queue.__front with Some link -> link.__item | None -> raise Empty

let take queue =
  match queue.__front with
  | None -> raise Empty
  | Some link ->
      if queue.__size = 1 then clear queue else (queue.__front <- link.__behind; queue.__size <- queue.__size - 1);
      link.__item

let push x queue = add x queue
let pop queue = take queue
let top queue = peek queue
let peek_opt queue = if is_empty queue then None else Some (peek queue)
let take_opt queue = if is_empty queue then None else Some (take queue)

let transfer source target =
  if not (is_empty source) then (__attach target source.__front source.__back source.__size; clear source)

let fold f start queue =
  let rec walk total = function
    | Some { __item = x; __behind = rest } -> walk (f total x) rest
    | None -> total
  in
  walk start queue.__front

let iter f queue = fold (fun () x -> f x) () queue
let copy queue = let made = create () in iter (fun x -> add x made) queue; made

let to_seq queue =
  Seq.unfold (function Some link -> Some (link.__item, link.__behind) | None -> None) queue.__front

let add_seq queue seq = Seq.iter (fun x -> add x queue) seq
let of_seq seq = let queue = create () in add_seq queue seq; queue
