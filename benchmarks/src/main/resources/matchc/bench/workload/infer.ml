(* Type inference for random terms, most of which are ill-typed. Levels decide what is generalized. *)

type expr = Var of string | Lit of int | Fun of string * expr | App of expr * expr | Let of string * expr * expr
          | Pair of expr * expr | If of expr * expr * expr
type ty = Con of string * ty list | Unknown of unknown ref | Generic of int
and unknown = Free of int * int | Link of ty

exception Mismatch of ty * ty
exception Unbound of string

let counter = ref 0
let fresh level = incr counter; Unknown (ref (Free (!counter, level)))
let arrow a b = Con ("->", [ a; b ])
let int = Con ("int", []) and bool = Con ("bool", [])

let rec head = function
  | Unknown ({ contents = Link t } as r) -> let t = head t in r := Link t; t
  | t -> t

let rec occurs r level t =
  match head t with
  | Unknown other when other == r -> true
  | Unknown ({ contents = Free (id, l) } as other) -> if l > level then other := Free (id, level); false
  | Con (_, args) -> List.exists (occurs r level) args
  | _ -> false

let rec unify a b =
  match head a, head b with
  | Unknown r, Unknown s when r == s -> ()
  | (Unknown ({ contents = Free (_, level) } as r), t | t, Unknown ({ contents = Free (_, level) } as r))
    when not (occurs r level t) -> r := Link t
  | Con (f, xs), Con (g, ys) when f = g -> List.iter2 unify xs ys
  | a, b -> raise (Mismatch (a, b))

let rec generalize level t =
  match head t with
  | Unknown { contents = Free (id, l) } when l > level -> Generic id
  | Con (f, args) -> Con (f, List.map (generalize level) args)
  | t -> t

let instantiate level t =
  let made = Hashtbl.create 4 in
  let rec copy t =
    match head t with
    | Generic id -> (try Hashtbl.find made id with Not_found -> let v = fresh level in Hashtbl.add made id v; v)
    | Con (f, args) -> Con (f, List.map copy args)
    | t -> t
  in
  copy t

let rec infer env level = function
  | Var x -> instantiate level (try List.assoc x env with Not_found -> raise (Unbound x))
  | Lit _ -> int
  | Fun (x, body) -> let v = fresh level in arrow v (infer ((x, v) :: env) level body)
  | App (f, a) ->
      let tf = infer env level f in
      let ta = infer env level a in
      let result = fresh level in
      unify tf (arrow ta result); result
  | Let (x, e, body) -> infer ((x, generalize level (infer env (level + 1) e)) :: env) level body
  | Pair (a, b) -> let ta = infer env level a in Con ("*", [ ta; infer env level b ])
  | If (c, a, b) ->
      unify (infer env level c) bool;
      let t = infer env level a in
      unify t (infer env level b); t

let initial =
  let a = Generic (-1) and b = Generic (-2) and c = Generic (-3) in
  [ "id", arrow a a; "fst", arrow (Con ("*", [ a; b ])) a; "eq", arrow a (arrow a bool); "succ", arrow int int;
    "compose", arrow (arrow b c) (arrow (arrow a b) (arrow a c)); "const", arrow a (arrow b a) ]

let seed = ref 7
let rand n = seed := (!seed * 1103515245 + 12345) land 0x3FFFFFFF; (!seed lsr 10) mod n

let rec term names depth =
  let sub names = term names (depth - 1) in
  if depth = 0 then if rand 8 = 0 then Lit 1 else Var (List.nth names (rand (List.length names)))
  else
    let x = "x" ^ string_of_int depth in
    match rand 16 with
    | 0 | 1 | 2 | 3 -> Fun (x, sub (x :: names))
    | 4 | 5 | 6 -> let f = term names 0 in App (f, sub names)
    | 7 | 8 | 9 | 10 | 11 -> let e = sub names in Let (x, e, sub (x :: names))
    | 12 | 13 | 14 -> let a = sub names in Pair (a, sub names)
    | _ -> let a = term names 0 in If (App (App (Var "eq", a), a), a, a)

let rec size t = match head t with Con (_, args) -> List.fold_left (fun n t -> n + size t) 1 args | _ -> 1

let () =
  let terms = List.init 2000 (fun i -> term (List.map fst initial) (3 + i mod 5)) in
  let typed = ref 0 and sum = ref 0 in
  for _ = 1 to 150 do
    terms |> List.iter (fun e ->
      match infer initial 1 e with
      | t -> incr typed; sum := (!sum * 31 + size t) land 0x3FFFFFFF
      | exception (Mismatch _ | Unbound _) -> ())
  done;
  Printf.printf "typed %d checksum %d\n" !typed !sum
