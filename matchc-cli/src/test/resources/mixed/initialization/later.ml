(* Its top level must wait for that of Earlier, which calls it through Java. *)
let sum = Earlier.one + 1
