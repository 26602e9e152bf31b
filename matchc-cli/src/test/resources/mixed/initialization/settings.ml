(* The top level calls a class whose initializer reads an earlier value. *)
external meet : unit -> unit = "demo.Main.meet"
external limit : unit -> int = "demo.Main.limit"
let base = ref 20
let twice () = 2 * !base
let () = meet ()
let found = limit ()
