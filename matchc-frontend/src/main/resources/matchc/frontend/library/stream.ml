(* Streams, whose elements are produced on demand and consumed by reading. *)

(* [__ahead] holds the elements that have been produced and not yet consumed. [__produce] is told the next one's
   number. *)
type 'a __state = { mutable __count : int; mutable __ahead : 'a list; mutable __produce : int -> 'a option }

(* [sempty] has no state, so that it can be of every type. *)
type 'a t = { __state : 'a __state option }

exception Failure
exception Error of string

let __holding list = { __count = 0; __ahead = list; __produce = (fun _ -> None) }
let __state stream = match stream.__state with Some state -> state | None -> __holding []
let from produce = { __state = Some { __count = 0; __ahead = []; __produce = produce } }
let of_list list = { __state = Some (__holding list) }
let of_string s = from (fun i -> if i < String.length s then Some s.[i] else None)
let of_bytes b = from (fun i -> if i < Bytes.length b then Some (Bytes.get b i) else None)
let of_channel channel = from (fun _ -> try Some (input_char channel) with End_of_file -> None)
let count stream = (__state stream).__count

let npeek n stream =
  let stream = __state stream in
  let rec fill have added =
    match if have < n then stream.__produce (stream.__count + have) else None with
    | Some x -> fill (have + 1) (x :: added)
    | None ->
        if have < n then stream.__produce <- (fun _ -> None);
        stream.__ahead <- stream.__ahead @ List.rev added
  in
  let rec first n list taken =
    match list with x :: rest when n > 0 -> first (n - 1) rest (x :: taken) | _ -> List.rev taken
  in
  if List.compare_length_with stream.__ahead n < 0 then fill (List.length stream.__ahead) [];
  first n stream.__ahead []

let peek stream =
  let stream = __state stream in
  match stream.__ahead with
  | x :: _ -> Some x
  | [] ->
      let next = stream.__produce stream.__count in
      (match next with Some x -> stream.__ahead <- [ x ] | None -> stream.__produce <- (fun _ -> None));
      next

let junk stream =
  let state = __state stream in
  if Option.is_some (peek stream) then (state.__ahead <- List.tl state.__ahead; state.__count <- state.__count + 1)

let __pop stream = let first = peek stream in junk stream; first
let next stream = match __pop stream with Some x -> x | None -> raise Failure
let empty stream = if Option.is_some (peek stream) then raise Failure
let rec iter (f : 'a -> unit) stream = match __pop stream with Some x -> f x; iter f stream | None -> ()

(* What the expansion of the stream syntax uses *)

let sempty = { __state = None }
let slazy make = let stream = lazy (make ()) in from (fun _ -> __pop (Lazy.force stream))
let iapp front back = from (fun _ -> match __pop front with None -> __pop back | some -> some)
let ising x = of_list [ x ]
let icons x stream = iapp (ising x) stream
let lsing make = slazy (fun () -> ising (make ()))
let lcons make stream = iapp (lsing make) stream
let lapp make stream = iapp (slazy make) stream
