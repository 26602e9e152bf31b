(* Values for C code to look up. No C code runs here, so none is kept. *)

let register (_ : string) _ = ()
let register_exception (_ : string) (_ : exn) = ()
