/* The parser of grammar.ml. */
%{
type expr =
  | Number of int
  | Name of string
  | Binary of char * expr * expr
  | Call of string * expr list
  | Let of string * expr * expr
  | If of expr * expr * expr
%}
%token <int> NUMBER
%token <string> NAME
%token LET IN IF THEN ELSE EQUALS PLUS MINUS TIMES LESS OPEN CLOSE COMMA END
%nonassoc IN ELSE
%left LESS
%left PLUS MINUS
%left TIMES
%start program
%type <expr> program
%%
program: expr END { $1 };
expr:
  | NUMBER { Number $1 }
  | NAME { Name $1 }
  | NAME OPEN arguments CLOSE { Call ($1, List.rev $3) }
  | OPEN expr CLOSE { $2 }
  | expr PLUS expr { Binary ('+', $1, $3) }
  | expr MINUS expr { Binary ('-', $1, $3) }
  | expr TIMES expr { Binary ('*', $1, $3) }
  | expr LESS expr { Binary ('<', $1, $3) }
  | LET NAME EQUALS expr IN expr { Let ($2, $4, $6) }
  | IF expr THEN expr ELSE expr { If ($2, $4, $6) };
arguments:
  | expr { [ $1 ] }
  | arguments COMMA expr { $3 :: $1 };
