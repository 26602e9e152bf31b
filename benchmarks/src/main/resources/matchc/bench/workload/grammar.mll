(* The lexer of grammar.ml. *)
{ open Parser }

rule token = parse
  | [' ' '\t']+ | '#' [^ '\n']* { token lexbuf }
  | '\n' { Lexing.new_line lexbuf; token lexbuf }
  | ['0'-'9']+ as digits { NUMBER (int_of_string digits) }
  | "let" { LET } | "in" { IN } | "if" { IF } | "then" { THEN } | "else" { ELSE }
  | ['a'-'z'] ['a'-'z' '0'-'9' '_']* as name { NAME name }
  | '=' { EQUALS } | '+' { PLUS } | '-' { MINUS } | '*' { TIMES } | '<' { LESS }
  | '(' { OPEN } | ')' { CLOSE } | ',' { COMMA }
  | eof { END }
