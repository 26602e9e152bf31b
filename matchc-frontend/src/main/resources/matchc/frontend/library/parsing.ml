(* The interpreter of the LALR tables that ocamlyacc generates, which are laid out as Berkeley Yacc's. *)

exception Parse_error
exception YYexit of Obj.t

(* A symbol on the parser's stack, with the state that it led to. *)
type __symbol = {
  __state : int;
  __value : Obj.t;
  __start : Lexing.position;
  __stop : Lexing.position;
  __below : __symbol option;
}

(* The stack during a reduction, the length of the rule, and the latest token. *)
type parser_env = { mutable __top : __symbol; mutable __length : int; mutable __token : Obj.t }

type parse_tables = {
  actions : (parser_env -> Obj.t) array;
  transl_const : int array;
  transl_block : int array;
  lhs : string;
  len : string;
  defred : string;
  dgoto : string;
  sindex : string;
  rindex : string;
  gindex : string;
  tablesize : int;
  table : string;
  check : string;
  error_function : string -> unit;
  names_const : string;
  names_block : string;
}

let __nothing = Obj.repr ()
let __bottom at = { __state = 0; __value = __nothing; __start = at; __stop = at; __below = None }
let __fresh at = { __top = __bottom at; __length = 0; __token = __nothing }

(* The innermost parser that is running. *)
let __current = ref (__fresh Lexing.dummy_pos)
let rec __down symbol n = match symbol.__below with Some below when n > 0 -> __down below (n - 1) | _ -> symbol
let peek_val env depth = Obj.obj (__down env.__top depth).__value
let clear_parser () = ()
let parse_error (_ : string) = ()
let __traces = ref false
let set_trace on = let before = !__traces in __traces := on; before

let is_current_lookahead token =
  let one = Obj.repr token and other = !__current.__token in
  if Obj.is_block one then Obj.tag one = Obj.tag other
  else Obj.is_int other && Obj.__immediate one = Obj.__immediate other

(* Positions *)

let __nth n = __down !__current.__top (!__current.__length - n)
let rhs_start_pos n = (__nth n).__start
let rhs_end_pos n = (__nth n).__stop
let symbol_end_pos () = !__current.__top.__stop

(* Empty symbols at the start of a rule do not count. *)
let symbol_start_pos () =
  let rec from n =
    if n > !__current.__length then symbol_end_pos ()
    else if rhs_start_pos n <> rhs_end_pos n then rhs_start_pos n
    else from (n + 1)
  in
  from 1

let rhs_start n = (rhs_start_pos n).Lexing.pos_cnum
let rhs_end n = (rhs_end_pos n).Lexing.pos_cnum
let symbol_start () = (symbol_start_pos ()).Lexing.pos_cnum
let symbol_end () = (symbol_end_pos ()).Lexing.pos_cnum

(* The automaton *)

let __no_token = -1
let __end_token = 0
let __error_token = 256

(* After an error, so many tokens must be shifted before another is reported. *)
let __quiet_shifts = 3

(* The entry for a key in the row of [table] that an index gives, or -1. *)
let __look_up t index row key =
  let base = Lexing.__entry index row in
  let i = base + key in
  if base <> 0 && i >= 0 && i <= t.tablesize && Lexing.__entry t.check i = key then Lexing.__entry t.table i else -1

let __parse t env entry (lexer : Lexing.lexbuf -> Obj.t) (lexbuf : Lexing.lexbuf) =
  let lookahead = ref entry and value = ref __nothing and quiet = ref 0 in
  let start = ref lexbuf.lex_curr_p and stop = ref lexbuf.lex_curr_p in
  let read () =
    let token = lexer lexbuf in
    env.__token <- token;
    start := lexbuf.lex_start_p;
    stop := lexbuf.lex_curr_p;
    if Obj.is_block token then (lookahead := t.transl_block.(Obj.tag token); value := Obj.field token 0)
    else (lookahead := t.transl_const.(Obj.__immediate token); value := __nothing)
  in
  let rec proceed top =
    let rule = Lexing.__entry t.defred top.__state in
    if rule <> 0 then reduce top rule
    else begin
      if !lookahead = __no_token then read ();
      let target = __look_up t t.sindex top.__state !lookahead in
      let rule = if target >= 0 then -1 else __look_up t t.rindex top.__state !lookahead in
      if target >= 0 then (lookahead := __no_token; quiet := max 0 (!quiet - 1); shift top target)
      else if rule >= 0 then reduce top rule
      else (if !quiet = 0 then t.error_function "syntax error"; recover top)
    end
  and shift top state =
    proceed { __state = state; __value = !value; __start = !start; __stop = !stop; __below = Some top }
  and reduce top rule =
    let length = Lexing.__entry t.len rule and symbol = Lexing.__entry t.lhs rule in
    let below = __down top length in
    let target = __look_up t t.gindex symbol below.__state in
    let state = if target >= 0 then target else Lexing.__entry t.dgoto symbol in
    let from = if length = 0 then top.__stop else (__down top (length - 1)).__start in
    env.__top <- top;
    env.__length <- length;
    match t.actions.(rule) env with
    | result -> proceed { __state = state; __value = result; __start = from; __stop = top.__stop; __below = Some below }
    | exception Parse_error ->
        (* The rule's symbols are gone but for the first, which stands for them in the search for [error]. *)
        let first = if length = 0 then { top with __below = Some top } else __down top (length - 1) in
        recover_at first state
  and recover top = recover_at top top.__state
  and recover_at top state =
    if !quiet < __quiet_shifts then (quiet := __quiet_shifts; unwind top)
    else if !lookahead = __end_token then raise Parse_error
    else (lookahead := __no_token; proceed { top with __state = state })
  and unwind top =
    let target = __look_up t t.sindex top.__state __error_token in
    match top.__below with
    | _ when target >= 0 -> shift top target
    | Some below -> unwind below
    | None -> raise Parse_error
  in
  proceed env.__top

let yyparse tables entry (lexer : Lexing.lexbuf -> 'a) (lexbuf : Lexing.lexbuf) : 'b =
  let outer = !__current and env = __fresh lexbuf.lex_curr_p in
  let leave () = outer.__token <- env.__token; __current := outer in
  __current := env;
  try __parse tables env entry (fun lexbuf -> Obj.repr (lexer lexbuf)) lexbuf with
  | YYexit result -> leave (); Obj.obj result
  | failure -> leave (); raise failure
