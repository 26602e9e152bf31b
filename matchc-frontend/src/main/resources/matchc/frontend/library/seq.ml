(* Sequences, whose elements are computed on demand. *)

type 'a t = unit -> 'a node
and 'a node = Nil | Cons of 'a * 'a t

let empty () = Nil
let cons x (rest : 'a t) : 'a t = fun () -> Cons (x, rest)
let return x : 'a t = cons x empty

let rec append (front : 'a t) (back : 'a t) () =
  match front () with Cons (x, rest) -> Cons (x, append rest back) | Nil -> back ()

let rec map f (seq : 'a t) () = match seq () with Cons (x, rest) -> Cons (f x, map f rest) | Nil -> Nil

let rec filter_map f (seq : 'a t) () =
  match seq () with
  | Cons (x, rest) -> ( match f x with Some y -> Cons (y, filter_map f rest) | None -> filter_map f rest ())
  | Nil -> Nil

let rec filter test (seq : 'a t) () =
  match seq () with
  | Cons (x, rest) -> if test x then Cons (x, filter test rest) else filter test rest ()
  | Nil -> Nil

let flat_map (f : 'a -> 'b t) (seq : 'a t) : 'b t =
  let rec drain (inner : 'b t) (outer : 'a t) () =
    match inner () with
    | Cons (y, rest) -> Cons (y, drain rest outer)
    | Nil -> ( match outer () with Cons (x, rest) -> drain (f x) rest () | Nil -> Nil)
  in
  drain empty seq

let concat_map f seq = flat_map f seq
let concat seqs = flat_map (fun seq -> seq) seqs

let fold_left f start (seq : 'a t) =
  let rec walk total (seq : 'a t) = match seq () with Cons (x, rest) -> walk (f total x) rest | Nil -> total in
  walk start seq

let iter f seq = fold_left (fun () x -> f x) () seq
let rec unfold step state () = match step state with Some (x, next) -> Cons (x, unfold step next) | None -> Nil

(* The elements at 0, 1, ... of a container whose length may change meanwhile. *)
let __indexed length element : 'a t =
  let rec from i () = if i < length () then Cons (element i, from (i + 1)) else Nil in
  from 0
