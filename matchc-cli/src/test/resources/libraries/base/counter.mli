type t
exception Overflow of int
val make : unit -> t
val bump : t -> int
val made : unit -> int

module Named (N : sig val name : string end) : sig
  exception Stop
  type entry = Entry of string * t
  val fresh : unit -> entry
  val stop : unit -> 'a
end
