{
open Parser

let keywords =
  [ ("def", DEF); ("if", IF); ("else", ELSE); ("while", WHILE); ("print", PRINT); ("return", RETURN);
    ("true", BOOL true); ("false", BOOL false) ]
}

rule token = parse
  | [' ' '\t'] | '#' [^ '\n']* { token lexbuf }
  | '\n' { Lexing.new_line lexbuf; token lexbuf }
  | ['0'-'9']+ as digits { INT (int_of_string digits) }
  | ['a'-'z' '_']+ as word { Option.value (List.assoc_opt word keywords) ~default:(NAME word) }
  | '+' { PLUS } | '-' { MINUS } | '*' { STAR } | '/' { SLASH } | '<' { LESS } | "==" { EQUAL } | "&&" { AND }
  | '=' { ASSIGN } | '(' { LPAREN } | ')' { RPAREN } | '{' { LBRACE } | '}' { RBRACE } | ',' { COMMA } | ';' { SEMI }
  | eof { EOF }
  | _ as c { Syntax.error lexbuf.lex_curr_p.pos_lnum "unexpected %C" c }
