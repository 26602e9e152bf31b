(* The earlier name of Stdlib. *)

include Stdlib
