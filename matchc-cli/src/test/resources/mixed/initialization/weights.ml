(* The enum's constructor reads a value that is defined before the top level uses a constant. *)
type level = [%java "demo.Main.Level"]
external meet : unit -> unit = "demo.Main.meet"
let () = meet ()
let weights = [ ("low", 1); ("high", 9) ]
let weight name = List.assoc name weights
let fallback = LOW
let chosen () = match fallback with LOW -> "low" | HIGH -> "high"
