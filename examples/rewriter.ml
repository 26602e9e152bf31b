(* First-order term rewriting: matching, unification, a path order, and Knuth-Bendix completion.
   It completes the axioms of groups, and then decides equations by comparing normal forms. *)

type term = Var of int | App of string * term list
type rule = { number : int; left : term; right : term }

module Term = struct
  let rec size = function
    | Var _ -> 1
    | App (_, arguments) -> List.fold_left (fun total t -> total + size t) 1 arguments

  let rec occurs v = function
    | Var w -> v = w
    | App (_, arguments) -> List.exists (occurs v) arguments

  let rec map_variables f = function
    | Var v -> f v
    | App (symbol, arguments) -> App (symbol, List.map (map_variables f) arguments)

  let rec highest = function
    | Var v -> v
    | App (_, arguments) -> List.fold_left (fun top t -> max top (highest t)) (-1) arguments

  (* Numbers the variables of an equation from 0, in order of appearance. *)
  let canonical (left, right) =
    let numbers = Hashtbl.create 8 in
    let rename v =
      try Hashtbl.find numbers v
      with Not_found ->
        let fresh = Var (Hashtbl.length numbers) in
        Hashtbl.add numbers v fresh;
        fresh
    in
    let left = map_variables rename left in
    (left, map_variables rename right)

  (* Each subterm that is no variable, with a function that puts another in its place. *)
  let rec contexts t =
    match t with
    | Var _ -> Seq.empty
    | App (symbol, arguments) ->
        let inside (i, argument) =
          let rebuild x = App (symbol, List.mapi (fun j old -> if i = j then x else old) arguments) in
          Seq.map (fun (sub, plug) -> (sub, fun x -> rebuild (plug x))) (contexts argument)
        in
        Seq.cons (t, Fun.id) (Seq.flat_map inside (Array.to_seqi (Array.of_list arguments)))
end

module Notation = struct
  let variables = "xyzuvw"

  let rec show = function
    | Var v when v < String.length variables -> String.sub variables v 1
    | Var v -> "x" ^ string_of_int v
    | App (constant, []) -> constant
    | App ((("*" | "+") as operator), [ a; b ]) -> Printf.sprintf "%s %s %s" (operand a) operator (operand b)
    | App (symbol, arguments) -> Printf.sprintf "%s(%s)" symbol (String.concat ", " (List.map show arguments))

  and operand = function
    | App (("*" | "+"), _) as t -> "(" ^ show t ^ ")"
    | t -> show t

  let print channel t = output_string channel (show t)

  (* Every name is one character, and operators associate to the left. *)
  let parse text =
    let input = Queue.create () in
    String.iter (fun c -> if c <> ' ' then Queue.add c input) text;
    let accept c = Queue.peek_opt input = Some c && Queue.pop input = c in
    let expect c = if not (accept c) then failwith (Printf.sprintf "expected %C in %S" c text) in
    let chain operator operand =
      let result = ref (operand ()) in
      while accept operator do
        result := App (String.make 1 operator, [ !result; operand () ])
      done;
      !result
    in
    let rec sum () = chain '+' product
    and product () = chain '*' atom
    and arguments () =
      let first = sum () in
      if accept ',' then first :: arguments () else (expect ')'; [ first ])
    and atom () =
      match Queue.take input with
      | '(' ->
          let inner = sum () in
          expect ')';
          inner
      | 'u' .. 'z' as c -> Var (String.index variables c)
      | ('a' .. 't' | '0' .. '9') as c -> App (String.make 1 c, if accept '(' then arguments () else [])
      | c -> failwith (Printf.sprintf "unexpected %C in %S" c text)
      | exception Queue.Empty -> failwith (Printf.sprintf "%S ends too soon" text)
    in
    sum ()

  let equation text =
    match String.split_on_char '=' text with
    | [ left; right ] -> (parse left, parse right)
    | _ -> invalid_arg "Notation.equation"
end

module Substitution = struct
  exception Clash

  let apply bindings = Term.map_variables (fun v -> match List.assoc_opt v bindings with Some t -> t | None -> Var v)

  let matching pattern subject =
    let rec go bindings pattern subject =
      match pattern, subject with
      | Var v, t -> (
          match List.assoc_opt v bindings with
          | None -> (v, t) :: bindings
          | Some earlier when earlier = t -> bindings
          | Some _ -> raise Clash)
      | App (f, xs), App (g, ys) when f = g -> List.fold_left2 go bindings xs ys
      | App _, _ -> raise Clash
    in
    try Some (go [] pattern subject) with Clash -> None

  let unify a b =
    let rec solve bindings = function
      | [] -> Some bindings
      | (Var v, Var w) :: rest when v = w -> solve bindings rest
      | (Var v, t | t, Var v) :: rest ->
          if Term.occurs v t then None
          else
            let replace = apply [ (v, t) ] in
            solve
              ((v, t) :: List.map (fun (w, u) -> (w, replace u)) bindings)
              (List.map (fun (a, b) -> (replace a, replace b)) rest)
      | (App (f, xs), App (g, ys)) :: rest when f = g && List.compare_lengths xs ys = 0 ->
          solve bindings (List.combine xs ys @ rest)
      | _ :: _ -> None
    in
    solve [] [ (a, b) ]
end

module Rewrite = struct
  let steps = ref 0

  let at_root rules t =
    rules
    |> List.find_map (fun rule ->
           Substitution.matching rule.left t
           |> Option.map (fun bindings -> (rule, Substitution.apply bindings rule.right)))

  let rec normalize rules = function
    | Var _ as t -> t
    | App (symbol, arguments) -> (
        let t = App (symbol, List.map (normalize rules) arguments) in
        match at_root rules t with
        | Some (_, reduct) ->
            incr steps;
            normalize rules reduct
        | None -> t)

  let outermost_step rules t =
    let reducts =
      Term.contexts t
      |> Seq.filter_map (fun (sub, plug) -> Option.map (fun (rule, reduct) -> (rule, plug reduct)) (at_root rules sub))
    in
    match reducts () with Seq.Cons (first, _) -> Some first | Seq.Nil -> None

  let rec trace rules t =
    match outermost_step rules t with
    | None -> ()
    | Some ({ number; _ }, next) ->
        Printf.printf "  = %-36s by %d\n" (Notation.show next) number;
        trace rules next
end

module Order = struct
  (* The lexicographic path order, for symbols listed from the least to the greatest. *)
  let path precedence =
    let ranks = List.mapi (fun rank symbol -> (symbol, rank)) precedence in
    let rec greater s t =
      match s, t with
      | Var _, _ -> false
      | App _, Var v -> Term.occurs v s
      | App (_, xs), _ when List.exists (fun x -> x = t || greater x t) xs -> true
      | App (f, xs), App (g, ys) -> (
          List.for_all (greater s) ys
          && match compare (List.assoc f ranks) (List.assoc g ranks) with 0 -> lexically xs ys | c -> c > 0)
    and lexically xs ys =
      match xs, ys with
      | x :: xs, y :: ys -> if x = y then lexically xs ys else greater x y
      | _ -> false
    in
    greater
end

module Completion = struct
  type outcome =
    | Complete of rule list
    | Unorientable of term * term
    | Gave_up of { rules : int }

  type state = { mutable rules : rule list; mutable pending : (term * term) list; mutable made : int }

  (* The two results of rewriting a term in which the left side of [inner] overlaps that of [outer]. *)
  let critical_pairs outer inner =
    let offset = 1 + Term.highest outer.left in
    let apart = Term.map_variables (fun v -> Var (v + offset)) in
    Term.contexts outer.left
    |> Seq.filter_map (fun (sub, plug) ->
           match Substitution.unify sub (apart inner.left) with
           | Some bindings ->
               let instance = Substitution.apply bindings in
               Some (instance outer.right, instance (plug (apart inner.right)))
           | None -> None)
    |> List.of_seq

  let add_rule state equation =
    let left, right = Term.canonical equation in
    state.made <- state.made + 1;
    let rule = { number = state.made; left; right } in
    let kept, collapsed = List.partition (fun old -> Rewrite.outermost_step [ rule ] old.left = None) state.rules in
    let rules = kept @ [ rule ] in
    state.rules <- List.map (fun old -> { old with right = Rewrite.normalize rules old.right }) rules;
    state.pending <-
      List.concat
        [ state.pending;
          List.map (fun { left; right; _ } -> (left, right)) collapsed;
          List.concat_map (fun old -> critical_pairs old rule @ critical_pairs rule old) state.rules ]

  (* Drops the equations that the rules already prove, and puts the smallest first. *)
  let tidy state =
    let weight (a, b) = Term.size a + Term.size b in
    let normalize = Rewrite.normalize state.rules in
    state.pending
    |> List.map (fun (a, b) -> Term.canonical (normalize a, normalize b))
    |> List.filter (fun (a, b) -> a <> b)
    |> List.sort_uniq compare
    |> List.stable_sort (fun p q -> Int.compare (weight p) (weight q))

  let run limit greater axioms =
    let state = { rules = []; pending = axioms; made = 0 } in
    let rec loop () =
      match tidy state with
      | [] -> Complete (List.mapi (fun i rule -> { rule with number = i + 1 }) state.rules)
      | _ when state.made >= limit -> Gave_up { rules = state.made }
      | (a, b) :: _ as equations -> (
          match List.find_opt (fun (a, b) -> greater a b || greater b a) equations with
          | None -> Unorientable (a, b)
          | Some ((a, b) as chosen) ->
              state.pending <- List.filter (( != ) chosen) equations;
              add_rule state (if greater a b then (a, b) else (b, a));
              loop ())
    in
    loop ()
end

let complete name precedence axioms =
  Printf.printf "%s\n%s\n" name (String.map (fun _ -> '-') name);
  match Completion.run (6 * List.length axioms) (Order.path precedence) (List.map Notation.equation axioms) with
  | Complete rules ->
      List.iter
        (fun { number; left; right } -> Printf.printf "%2d: %a -> %a\n" number Notation.print left Notation.print right)
        rules;
      rules
  | Unorientable (a, b) ->
      Printf.printf "cannot orient %a = %a\n" Notation.print a Notation.print b;
      []
  | Gave_up { rules } ->
      Printf.printf "no end in sight after %d rules\n" rules;
      []

let decide rules text =
  let left, right = Notation.equation text in
  match Rewrite.normalize rules left, Rewrite.normalize rules right with
  | a, b when a = b -> Printf.printf "%s holds\n" text
  | a, b -> Printf.printf "%s fails: %a is not %a\n" text Notation.print a Notation.print b

let groups () =
  let rules = complete "Groups" [ "e"; "*"; "i" ] [ "e * x = x"; "i(x) * x = e"; "(x * y) * z = x * (y * z)" ] in
  List.iter (decide rules) [ "x * e = x"; "i(x * y * i(x)) = x * i(y) * i(x)"; "i(x * y) = i(x) * i(y)" ];
  let start = Notation.parse "i(i(a) * (b * i(b))) * i(a)" in
  Printf.printf "    %a\n" Notation.print start;
  Rewrite.trace rules start

let arithmetic () =
  let rules =
    complete "Arithmetic" [ "0"; "s"; "+"; "*"; "f" ]
      [ "x + 0 = x"; "x + s(y) = s(x + y)"; "x * 0 = 0"; "x * s(y) = x * y + x"; "f(0) = s(0)";
        "f(s(x)) = f(x) * s(x)" ]
  in
  let rec numeral n = if n = 0 then App ("0", []) else App ("s", [ numeral (n - 1) ]) in
  for n = 0 to 5 do
    Rewrite.steps := 0;
    let result = Rewrite.normalize rules (App ("f", [ numeral n ])) in
    Printf.printf "%d! = %3d in %3d steps\n" n (Term.size result - 1) !Rewrite.steps
  done

let hopeless () =
  ignore (complete "Commutativity" [ "*" ] [ "x * y = y * x" ]);
  ignore (complete "Divergence" [ "g"; "f" ] [ "f(g(f(x))) = g(f(x))" ])

let malformed () =
  [ "x * "; "f(x, y"; "x * ?" ]
  |> List.iter (fun text ->
         match Notation.parse text with
         | t -> print_endline (Notation.show t)
         | exception Failure message -> print_endline message)

let () =
  [ groups; arithmetic; hopeless; malformed ]
  |> List.iteri (fun i part ->
         if i > 0 then print_newline ();
         part ())
