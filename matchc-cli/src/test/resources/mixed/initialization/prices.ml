(* The top level builds a record whose initializer needs that very value. *)
type money = [%java "demo.Main.Money"]
external shipping_in_java : unit -> money = "demo.Main.shipping"
let rates = [ ("EUR", 100) ]
let free = Money (0, "EUR")
let minor_units currency = List.assoc currency rates
let shipping () = free
let () = match shipping_in_java () with Money (_, currency) -> print_endline currency
