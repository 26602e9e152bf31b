external meet : unit -> unit = "demo.Main.meet"
let value : int = meet (); failwith "broken"
