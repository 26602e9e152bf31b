let column field (row : int array) = match field with
  | 0 -> row.(0)
  | 1 -> row.(1)
  | 2 -> row.(2)
  | 3 -> row.(3)
  | 4 -> row.(4)
  | 5 -> row.(5)
  | 6 -> row.(60)
  | 7 -> row.(7)
  | _ -> row.(80)
let check n =
  if n = 0 then raise Not_found else n
let inlined n =
  1 + check n
let passed_on n =
  try check n
  with Failure _ -> 0
let raised_in_try n =
  try
    if n = 0 then raise Exit
    else if n = 1 then raise (Failure "one")
    else List.assoc n []
  with Invalid_argument _ -> 0
let two_calls = function
  | 0 -> invalid_arg "zero"
  | _ -> invalid_arg "other"
let other_file n =
  if n = 0 then Helper.first [||]
  else Helper.positive n
let in_closure numbers =
  List.map
    (fun n -> 10 / n)
    numbers
let oops = Failure "shared"
let shared () : int =
  raise oops
let nested a b =
  a / 1
  + b
    / a
let price item : int = List.assoc item [ ("tea", 3) ]
