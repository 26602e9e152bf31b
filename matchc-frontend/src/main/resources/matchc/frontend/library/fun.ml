(* Functions on functions. *)

external id : 'a -> 'a = "%identity"

let const x _ = x
let flip f x y = f y x
let negate test x = not (test x)

exception Finally_raised of exn

let[@positional] protect ~(finally : unit -> unit) work =
  let clean_up () = try finally () with failure -> raise (Finally_raised failure) in
  match work () with
  | result -> clean_up (); result
  | exception failure -> clean_up (); raise failure
