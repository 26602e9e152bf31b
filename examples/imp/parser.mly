%{
open Syntax

let here shape = { shape; line = (symbol_start_pos ()).pos_lnum }
%}

%token <int> INT
%token <bool> BOOL
%token <string> NAME
%token DEF IF ELSE WHILE PRINT RETURN ASSIGN LPAREN RPAREN LBRACE RBRACE COMMA SEMI EOF
%token PLUS MINUS STAR SLASH LESS EQUAL AND

%left AND
%nonassoc LESS EQUAL
%left PLUS MINUS
%left STAR SLASH

%start program
%type <Syntax.procedure list> program

%%

program:
  | EOF { [] }
  | DEF NAME LPAREN names RPAREN block program { { name = $2; parameters = $4; body = $6 } :: $7 };

names: { [] } | NAME { [ $1 ] } | NAME COMMA names { $1 :: $3 };
block: LBRACE statements RBRACE { $2 };
statements: { [] } | statement statements { $1 :: $2 };

statement:
  | NAME ASSIGN expr SEMI { Assign ($1, $3) }
  | PRINT expr SEMI { Print $2 }
  | RETURN expr SEMI { Return $2 }
  | IF expr block { If ($2, $3, []) }
  | IF expr block ELSE block { If ($2, $3, $5) }
  | WHILE expr block { While ($2, $3) };

arguments: { [] } | expr { [ $1 ] } | expr COMMA arguments { $1 :: $3 };

expr:
  | INT { here (Int $1) }
  | BOOL { here (Bool $1) }
  | NAME { here (Var $1) }
  | NAME LPAREN arguments RPAREN { here (Call ($1, $3)) }
  | LPAREN expr RPAREN { $2 }
  | expr PLUS expr { here (Binary (Add, $1, $3)) }
  | expr MINUS expr { here (Binary (Sub, $1, $3)) }
  | expr STAR expr { here (Binary (Mul, $1, $3)) }
  | expr SLASH expr { here (Binary (Div, $1, $3)) }
  | expr LESS expr { here (Binary (Less, $1, $3)) }
  | expr EQUAL expr { here (Binary (Equal, $1, $3)) }
  | expr AND expr { here (Binary (And, $1, $3)) };
