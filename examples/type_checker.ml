(* Hindley-Milner inference for a small ML, with levels for generalization, and an evaluator for what it accepts. *)

module Syntax = struct
  type expr =
    | Int of int
    | Bool of bool
    | Var of string
    | Fun of string * expr
    | Apply of expr * expr
    | Pair of expr * expr
    | If of expr * expr * expr
    | Let of { recursive : bool; name : string; bound : expr; body : expr }

  type token = Number of int | Word of string | Symbol of string

  exception Error of string

  let keywords = [ "fun"; "let"; "rec"; "in"; "if"; "then"; "else" ]

  let tokenize text =
    let length = String.length text in
    let rec span test i = if i < length && test text.[i] then span test (i + 1) else i in
    let is_digit c = '0' <= c && c <= '9' in
    let is_letter = function 'a' .. 'z' | 'A' .. 'Z' | '_' | '\'' -> true | _ -> false in
    let rec scan i tokens =
      let cut test make =
        let stop = span test i in
        scan stop (make (String.sub text i (stop - i)) :: tokens)
      in
      if i = length then List.rev tokens
      else
        match text.[i] with
        | ' ' | '\n' -> scan (i + 1) tokens
        | ('(' | ')' | '[' | ']' | ',' | ';') as c -> scan (i + 1) (Symbol (String.make 1 c) :: tokens)
        | '0' .. '9' -> cut is_digit (fun s -> Number (int_of_string s))
        | '+' | '-' | '*' | '<' | '>' | '=' | ':' -> cut (String.contains "+-*<>=:") (fun s -> Symbol s)
        | c when is_letter c ->
            cut (fun c -> is_letter c || is_digit c) (fun s -> if List.mem s keywords then Symbol s else Word s)
        | c -> raise (Error (Printf.sprintf "illegal character %C" c))
    in
    scan 0 []

  let describe = function
    | [] -> "the end"
    | Number n :: _ -> string_of_int n
    | (Word s | Symbol s) :: _ -> "'" ^ s ^ "'"

  let expect symbol = function
    | Symbol s :: rest when s = symbol -> rest
    | tokens -> raise (Error (Printf.sprintf "expected '%s' but found %s" symbol (describe tokens)))

  (* The precedence of an operator, and the least that its right operand may have. *)
  let precedence = function
    | "=" | "<" -> Some (1, 2)
    | "::" -> Some (2, 2)
    | "+" | "-" -> Some (3, 4)
    | "*" -> Some (4, 5)
    | _ -> None

  let binary operator left right = Apply (Apply (Var operator, left), right)

  let rec expression = function
    | Symbol "fun" :: rest -> abstraction "->" rest
    | Symbol "let" :: Symbol "rec" :: Word name :: rest -> binding true name rest
    | Symbol "let" :: Word name :: rest -> binding false name rest
    | Symbol "if" :: rest ->
        let test, rest = expression rest in
        let yes, rest = expression (expect "then" rest) in
        let no, rest = expression (expect "else" rest) in
        (If (test, yes, no), rest)
    | tokens -> operation 0 tokens

  and abstraction arrow = function
    | Word parameter :: rest ->
        let body, rest = abstraction arrow rest in
        (Fun (parameter, body), rest)
    | tokens -> expression (expect arrow tokens)

  and binding recursive name tokens =
    let bound, rest = abstraction "=" tokens in
    let body, rest = expression (expect "in" rest) in
    (Let { recursive; name; bound; body }, rest)

  and operation least tokens =
    let rec extend (left, tokens) =
      match tokens with
      | (Number _ | Word _ | Symbol ("(" | "[")) :: _ ->
          let argument, rest = atom tokens in
          extend (Apply (left, argument), rest)
      | Symbol operator :: rest -> (
          match precedence operator with
          | Some (own, next) when own >= least ->
              let right, rest = operation next rest in
              extend (binary operator left right, rest)
          | _ -> (left, tokens))
      | [] -> (left, [])
    in
    extend (atom tokens)

  and atom = function
    | Number n :: rest -> (Int n, rest)
    | Word (("true" | "false") as b) :: rest -> (Bool (bool_of_string b), rest)
    | Word name :: rest -> (Var name, rest)
    | Symbol "[" :: rest -> items rest
    | Symbol "(" :: rest -> (
        match expression rest with
        | first, Symbol "," :: rest ->
            let second, rest = expression rest in
            (Pair (first, second), expect ")" rest)
        | inner, rest -> (inner, expect ")" rest))
    | tokens -> raise (Error ("expected an expression but found " ^ describe tokens))

  and items = function
    | Symbol "]" :: rest -> (Var "[]", rest)
    | tokens ->
        let head, rest = expression tokens in
        let tail, rest = match rest with Symbol ";" :: rest -> items rest | _ -> (Var "[]", expect "]" rest) in
        (binary "::" head tail, rest)

  let parse text =
    match expression (tokenize text) with
    | e, [] -> e
    | _, rest -> raise (Error ("unexpected " ^ describe rest))
end

module Type = struct
  type t = Con of string * t list | Var of variable ref | Generic of int
  and variable = Unbound of { id : int; mutable level : int } | Link of t

  let int = Con ("int", [])
  let bool = Con ("bool", [])
  let list element = Con ("list", [ element ])
  let pair first second = Con ("*", [ first; second ])
  let ( @-> ) argument result = Con ("->", [ argument; result ])

  let fresh =
    let counter = ref 0 in
    fun level ->
      incr counter;
      Var (ref (Unbound { id = !counter; level }))

  let rec resolve = function
    | Var ({ contents = Link t } as cell) ->
        let t = resolve t in
        cell := Link t;
        t
    | t -> t

  (* A printer names variables in the order that it meets them. *)
  let printer () =
    let names = Hashtbl.create 4 in
    let name id =
      if not (Hashtbl.mem names id) then
        Hashtbl.add names id (Printf.sprintf "'%c" (Char.chr (Char.code 'a' + Hashtbl.length names)));
      Hashtbl.find names id
    in
    let rec show context t =
      let infix level left operator right_level right =
        let left = show (level + 1) left in
        let text = String.concat " " [ left; operator; show right_level right ] in
        if level < context then "(" ^ text ^ ")" else text
      in
      match t with
      | Var { contents = Link t } -> show context t
      | Var { contents = Unbound { id; _ } } | Generic id -> name id
      | Con ("->", [ argument; result ]) -> infix 0 argument "->" 0 result
      | Con ("*", [ first; second ]) -> infix 1 first "*" 2 second
      | Con (constructor, arguments) -> String.concat " " (List.map (show 2) arguments @ [ constructor ])
    in
    show 0
end

module Infer = struct
  open Type

  type error = Unbound_name of string | Mismatch of { found : t; expected : t } | Infinite of t * t

  exception Error of error

  let rec check_occurs cell level t =
    match resolve t with
    | Var other when other == cell -> raise Exit
    | Var { contents = Unbound other } -> other.level <- min other.level level
    | Con (_, arguments) -> List.iter (check_occurs cell level) arguments
    | Var _ | Generic _ -> ()

  let unify found expected =
    let rec go a b =
      match resolve a, resolve b with
      | Var x, Var y when x == y -> ()
      | Var ({ contents = Unbound { level; _ } } as cell), t | t, Var ({ contents = Unbound { level; _ } } as cell) ->
          (try check_occurs cell level t with Exit -> raise (Error (Infinite (Var cell, t))));
          cell := Link t
      | Con (c, xs), Con (d, ys) when String.equal c d -> List.iter2 go xs ys
      | _ -> raise (Error (Mismatch { found; expected }))
    in
    go found expected

  let rec generalize level t =
    match resolve t with
    | Var { contents = Unbound v } when v.level > level -> Generic v.id
    | Con (name, arguments) -> Con (name, List.map (generalize level) arguments)
    | t -> t

  let instantiate level scheme =
    let copies = ref [] in
    let rec copy t =
      match resolve t with
      | Generic id ->
          if not (List.mem_assoc id !copies) then copies := (id, fresh level) :: !copies;
          List.assoc id !copies
      | Con (name, arguments) -> Con (name, List.map copy arguments)
      | t -> t
    in
    copy scheme

  let rec infer env level : Syntax.expr -> t = function
    | Int _ -> int
    | Bool _ -> bool
    | Var name -> (
        match List.assoc_opt name env with
        | Some scheme -> instantiate level scheme
        | None -> raise (Error (Unbound_name name)))
    | Fun (parameter, body) ->
        let argument = fresh level in
        argument @-> infer ((parameter, argument) :: env) level body
    | Apply (f, x) ->
        let argument = fresh level and result = fresh level in
        check env level f (argument @-> result);
        check env level x argument;
        result
    | Pair (first, second) ->
        let first = infer env level first in
        pair first (infer env level second)
    | If (test, yes, no) ->
        check env level test bool;
        let result = infer env level yes in
        check env level no result;
        result
    | Let { recursive; name; bound; body } ->
        let own = fresh (level + 1) in
        check (if recursive then (name, own) :: env else env) (level + 1) bound own;
        infer ((name, generalize level own) :: env) level body

  and check env level e expected = unify (infer env level e) expected

  let explain error =
    let show = printer () in
    let both format a b = let a = show a in Printf.sprintf format a (show b) in
    match error with
    | Unbound_name name -> "unbound name " ^ name
    | Mismatch { found; expected } -> both "found %s where %s was expected" found expected
    | Infinite (variable, t) -> both "%s occurs in %s" variable t
end

module Value = struct
  type t = Int of int | Bool of bool | Pair of t * t | List of t list | Function of (t -> t)

  let rec show = function
    | Int n -> string_of_int n
    | Bool b -> string_of_bool b
    | Pair (a, b) -> Printf.sprintf "(%s, %s)" (show a) (show b)
    | List items -> "[" ^ String.concat "; " (List.map show items) ^ "]"
    | Function _ -> "<fun>"

  (* The environment is lazy so that a recursive function can be in its own. *)
  let rec eval env (e : Syntax.expr) =
    match e with
    | Int n -> Int n
    | Bool b -> Bool b
    | Var name -> Lazy.force (List.assoc name env)
    | Fun (parameter, body) -> Function (fun v -> eval ((parameter, lazy v) :: env) body)
    | Apply (f, x) -> ( match eval env f with Function f -> f (eval env x) | _ -> assert false)
    | Pair (a, b) -> Pair (eval env a, eval env b)
    | If (test, yes, no) -> eval env (if eval env test = Bool true then yes else no)
    | Let { recursive = false; name; bound; body } -> eval ((name, Lazy.from_val (eval env bound)) :: env) body
    | Let { name; bound; body; _ } ->
        let rec own = lazy (eval ((name, own) :: env) bound) in
        eval ((name, own) :: env) body
end

let primitives =
  let open Value in
  let a = Type.Generic (-1) and b = Type.Generic (-2) in
  let two f = Function (fun x -> Function (f x)) in
  let arithmetic f = two (fun x y -> match x, y with Int x, Int y -> Int (f x y) | _ -> assert false) in
  let on_list f = Function (function List items -> f items | _ -> assert false) in
  let on_pair f = Function (function Pair (x, y) -> f (x, y) | _ -> assert false) in
  [ ("+", Type.(int @-> int @-> int), arithmetic ( + ));
    ("-", Type.(int @-> int @-> int), arithmetic ( - ));
    ("*", Type.(int @-> int @-> int), arithmetic ( * ));
    ("=", Type.(a @-> a @-> bool), two (fun x y -> Bool (x = y)));
    ("<", Type.(a @-> a @-> bool), two (fun x y -> Bool (x < y)));
    ("[]", Type.list a, List []);
    ("::", Type.(a @-> list a @-> list a), Function (fun x -> on_list (fun items -> List (x :: items))));
    ("head", Type.(list a @-> a), on_list List.hd);
    ("tail", Type.(list a @-> list a), on_list (fun items -> List (List.tl items)));
    ("fst", Type.(pair a b @-> a), on_pair fst);
    ("snd", Type.(pair a b @-> b), on_pair snd) ]

let types, values = List.split (List.map (fun (name, t, v) -> ((name, t), (name, lazy v))) primitives)

let run source =
  Printf.printf "# %s\n" source;
  try
    let program = Syntax.parse source in
    let t = Infer.infer types 0 program in
    Printf.printf "- : %s = %s\n" (Type.printer () t) (Value.show (Value.eval values program))
  with
  | Syntax.Error message -> Printf.printf "syntax error: %s\n" message
  | Infer.Error error -> Printf.printf "type error: %s\n" (Infer.explain error)
  | (Failure _ | Invalid_argument _ | Lazy.Undefined) as e -> Printf.printf "exception: %s\n" (Printexc.to_string e)

let () =
  List.iter run
    [ "1 + 2 * 3 - 4";
      "fun f g x -> f (g x)";
      "fun x y z -> x z (y z)";
      "let id x = x in (id 1, id true)";
      "let swap p = (snd p, fst p) in swap (1, [true; false])";
      "let rec fact n = if n < 2 then 1 else n * fact (n - 1) in fact 15";
      "let rec map f l = if l = [] then [] else f (head l) :: map f (tail l) in (map, map (fun x -> x * x) [1; 2; 3])";
      "let twice f x = f (f x) in twice twice twice (fun n -> n + 1) 0";
      "fun x -> let y = x in let both z = (y, z) in (both 1, both true)";
      "[(1, [2]); (1, [])] < [(1, [2; 0])]";
      "fun id -> (id 1, id true)";
      "fun x -> x x";
      "if 1 then 2 else 3";
      "[1; true]";
      "lenght [1]";
      "let x = in 1";
      "(1, 2";
      "1 ? 2";
      "head []";
      "fst = fst";
      "let rec x = x + 1 in x" ]
