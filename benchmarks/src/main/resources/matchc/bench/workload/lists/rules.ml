type query = [%java "Query"]

let elements = function
  | And [] -> 1
  | And [ Sum a ] -> a + 2
  | And [ _ ] -> 3
  | And (Sum a :: Sum b :: _) -> a + b
  | And [ Field { owner = None }; In [| key |] ] -> key * 5
  | And (Or [ _; Sum a ] :: _) -> a * 7
  | Or [ Field { owner = Some owner }; _ ] -> String.length owner
  | Or (In [||] :: _ :: _ :: _) -> 11
  | _ -> 0

let rec add total : query Java.jlist -> int = function
  | Sum a :: rest -> add (total + a) rest
  | _ :: rest -> add total rest
  | [] -> total

let tails = function And parts | Or parts -> add 0 parts | _ -> 0
