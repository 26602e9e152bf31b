(* Float.Array. Every array of floats is a double[] here, so its type is that of any other. *)

include Array

type t = float array

let create n = create_float n
let mem_ieee (x : float) array = exists (fun y -> y = x) array
let map_to_array f (array : t) = map f array
let map_from_array f array : t = map f array
