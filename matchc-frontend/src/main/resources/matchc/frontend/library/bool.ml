(* Booleans. *)

type t = bool = false | true

external not : bool -> bool = "%not"
external ( && ) : bool -> bool -> bool = "%and"
external ( || ) : bool -> bool -> bool = "%or"
external equal : bool -> bool -> bool = "%poly.eq"
external compare : bool -> bool -> int = "%poly.compare"

let to_int b = if b then 1 else 0
let to_float b = if b then 1.0 else 0.0
let to_string b = string_of_bool b
