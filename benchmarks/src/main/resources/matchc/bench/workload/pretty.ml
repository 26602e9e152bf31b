(* Prints random programs with Format, at several widths. *)

open Format

type expr =
  | Int of int
  | Var of string
  | Binary of string * expr * expr
  | Call of string * expr list
  | Let of string * expr * expr
  | If of expr * expr * expr
  | Match of expr * (int * expr) list

let seed = ref 11
let rand n =
  seed := (!seed * 1103515245 + 12345) land 0x3FFFFFFF;
  (!seed lsr 10) mod n

let pick choices = choices.(rand (Array.length choices))
let names = [| "x"; "count"; "total"; "left"; "environment"; "f" |]

let rec random depth =
  let inner _ = random (depth - 1) in
  if depth = 0 then if rand 2 = 0 then Int (rand 1000) else Var (pick names)
  else
    let first = inner () in
    match rand 7 with
    | 0 | 1 | 2 -> let op = pick [| "+"; "*"; "<=" |] in Binary (op, first, inner ())
    | 3 -> let f = pick names in Call (f, first :: List.init (rand 3) inner)
    | 4 -> let x = pick names in Let (x, first, inner ())
    | 5 -> let yes = inner () in If (first, yes, inner ())
    | _ -> Match (first, List.init (1 + rand 3) (fun n -> (n, inner ())))

let comma out () = fprintf out ",@ "

let rec expr out = function
  | Int n -> pp_print_int out n
  | Var x -> pp_print_string out x
  | Binary (op, a, b) -> fprintf out "@[<hov 1>(%a %s@ %a)@]" expr a op expr b
  | Call (f, args) -> fprintf out "@[<hov 2>%s(%a)@]" f (pp_print_list ~pp_sep:comma expr) args
  | Let (x, bound, body) -> fprintf out "@[<hv>@[<hv 2>let %s =@ %a@]@ in %a@]" x expr bound expr body
  | If (test, yes, no) -> fprintf out "@[<hv>if %a@ then %a@ else %a@]" expr test expr yes expr no
  | Match (subject, arms) -> fprintf out "@[<v>match %a with@,%a@]" expr subject (pp_print_list arm) arms

and arm out (n, body) = fprintf out "@[<hov 4>| %d ->@ %a@]" n expr body

let () =
  let sum = ref 0 and characters = ref 0 in
  let buffer = Buffer.create 4096 in
  for _ = 1 to 4000 do
    let program = random 7 in
    [ 60; 120 ] |> List.iter (fun width ->
      Buffer.clear buffer;
      let out = formatter_of_buffer buffer in
      pp_set_margin out width;
      fprintf out "%a@." expr program;
      characters := !characters + Buffer.length buffer;
      sum := (!sum * 31 + Hashtbl.hash (Buffer.contents buffer)) land 0x3FFFFFFF)
  done;
  Printf.printf "characters %d checksum %d\n" !characters !sum
