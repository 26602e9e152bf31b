(* Parses and evaluates random expressions. Lexer and Parser are generated from grammar.mll and grammar.mly. *)

open Parser

let mask = 0x3FFFFFFF
let seed = ref 29
let rand n =
  seed := (!seed * 1103515245 + 12345) land mask;
  (!seed lsr 10) mod n

let pick choices = choices.(rand (Array.length choices))
let names = [| "x"; "index"; "line_width"; "level2"; "total" |]

let rec source depth =
  if depth = 0 then if rand 2 = 0 then pick names else string_of_int (rand 5000)
  else
    let a = source (depth - 1) in
    let b = source (rand depth) in
    match rand 8 with
    | 0 -> Printf.sprintf "(let %s = %s in # a binding\n  %s)" (pick names) a b
    | 1 -> Printf.sprintf "mix(%s, %s)" a b
    | 2 -> Printf.sprintf "(if %s < 2000\n  then %s else 1)" a b
    | 3 -> Printf.sprintf "(%s) * %s" a b
    | _ -> a ^ pick [| " + "; " - "; " * " |] ^ b

let rec eval env = function
  | Number n -> n
  | Name x -> (match List.assoc_opt x env with Some v -> v | None -> String.length x)
  | Binary ('+', a, b) -> (eval env a + eval env b) land mask
  | Binary ('-', a, b) -> (eval env a - eval env b) land mask
  | Binary ('*', a, b) -> (eval env a * eval env b) land mask
  | Binary (_, a, b) -> Bool.to_int (eval env a < eval env b)
  | Call (_, args) -> List.fold_left (fun m a -> m lxor eval env a) 0 args
  | Let (x, bound, body) -> eval ((x, eval env bound) :: env) body
  | If (test, yes, no) -> eval env (if eval env test <> 0 then yes else no)

let () =
  let texts = List.init 200 (fun i -> source (8 + i mod 8)) in
  let sum = ref 0 in
  for round = 1 to 100 do
    texts |> List.iter (fun text ->
      sum := (!sum * 31 + eval [ ("x", round) ] (program Lexer.token (Lexing.from_string text))) land mask)
  done;
  Printf.printf "checksum %d\n" !sum
