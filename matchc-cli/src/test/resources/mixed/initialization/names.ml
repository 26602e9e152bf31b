(* A definition reads a field of the class whose initializer starts the top level. *)
external full_name : unit -> string = "demo.Main.Config.fullName"
let prefix = String.make 2 'a'
let name = full_name ()
