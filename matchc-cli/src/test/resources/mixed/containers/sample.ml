type query = [%java "demo.Query"]
type decimal = [%java "java.math.BigDecimal"]
external plus : decimal -> decimal -> decimal = "java.math.BigDecimal.add"
external parse : string -> decimal = "java.math.BigDecimal.new"
external zero : unit -> decimal = "java.math.BigDecimal.ZERO"

let rec simplify = function
  | And [ only ] -> simplify only
  | And (Sum a :: Sum b :: rest) -> simplify (And (Sum (plus a b) :: rest))
  | Field { owner = None; name } -> Field (Some "this", name)
  | In [||] -> Sum (zero ())
  | other -> other
let width = function And parts -> List.length (Java.to_list parts) | _ -> 1

type node = [%java "demo.Node"] [@@cases "demo.Call", "demo.Name"]
exception Bad_number [@@java "java.lang.NumberFormatException"]

let kind = function Call _ -> "call" | Name _ -> "name"
let number text = try Sum (parse text) with Bad_number -> And []
