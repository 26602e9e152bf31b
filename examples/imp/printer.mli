(* Lays a program out within the formatter's margin, with no more parentheses than it needs. *)
val program : Format.formatter -> Syntax.procedure list -> unit
