type colour = Red | Green
type place = { line : int; colour : colour }
exception Stop
exception Rich of place * int list * unit * string option * (string, int) Hashtbl.t * int ref * exn
exception Cyclic of int list

let oops = Failure "shared"
let failed : int Lazy.t = lazy (failwith "kept")
let[@inline never] throw e = raise e

let fail = function
  | "constant" -> raise Stop
  | "library" -> List.assoc 1 []
  | "runtime" -> 1 / List.length []
  | "variable" -> throw Not_found
  | "shared" -> throw oops
  | "lazy" -> Lazy.force failed
  | "passed on" -> (try throw Exit with Not_found -> 0)
  | "match" -> (match[@warning "-8"] List.length [] with 1 -> 1)
  | "cyclic" -> let rec ring = 1 :: 2 :: ring in raise (Cyclic (0 :: ring))
  | _ ->
    let table = Hashtbl.create 1 in
    Hashtbl.add table "key" 7;
    raise (Rich ({ line = 3; colour = Green }, List.init 100_000 Fun.id, (), None, table, ref 5, Stop))

let name = function
  | Stop -> "Stop"
  | Not_found -> "Not_found"
  | Failure text -> text
  | Match_failure (_, line, _) -> "line " ^ string_of_int line
  | Cyclic ring -> string_of_int (List.nth ring 1000)
  | Rich ({ line; colour = Green }, numbers, (), None, table, cell, Stop) ->
    Printf.sprintf "%d %d %d %b %d" line (List.nth numbers 99_999) (Hashtbl.find table "key") (Hashtbl.mem table "x") !cell
  | e when e = Division_by_zero && e == Division_by_zero && List.memq e [ Exit; Division_by_zero ] -> "Division_by_zero"
  | _ -> "other"

let handle e = try throw e with e -> name e
let identities () = (try throw oops with e -> e == oops) && (try throw Stop with e -> e == Stop)
let pass_on f = try (try f () with Exit -> ()) with Not_found -> ()
