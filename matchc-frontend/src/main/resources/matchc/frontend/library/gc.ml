(* Requests to collect garbage. The JVM cannot be asked for a part of a collection, so the small requests do nothing. *)

external compact : unit -> unit = "lib/Host.collectGarbage()V" [@@io]
external full_major : unit -> unit = "lib/Host.collectGarbage()V" [@@io]
external major : unit -> unit = "lib/Host.collectGarbage()V" [@@io]

let minor () = ()
