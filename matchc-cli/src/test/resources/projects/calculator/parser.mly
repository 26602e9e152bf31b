%{
let log = Buffer.create 64
let note what = Printf.bprintf log "%s@%d-%d " what (symbol_start ()) (symbol_end ())
let parse_error message = Printf.bprintf log "<%s> " message
%}

%token <string> NUMBER
%token PLUS TIMES DIVIDE OPEN CLOSE BANG SEMI EOF
%left PLUS
%left TIMES DIVIDE
%start program
%type <Buffer.t> program

%%

program: lines EOF { log };

lines:
  | { Buffer.clear log; note "start" }
  | lines mark expr SEMI { note $3; Printf.bprintf log "%d:%d " (rhs_start_pos 3).Lexing.pos_lnum (rhs_end 2) }
  | lines error SEMI { note "skipped" };

mark: { () } | BANG { note "bang" };

expr:
  | NUMBER { $1 }
  | expr PLUS expr { "(" ^ $1 ^ "+" ^ $3 ^ ")" }
  | expr TIMES expr { note "times"; "(" ^ $1 ^ "*" ^ $3 ^ ")" }
  | expr DIVIDE expr { if $3.[0] = '0' then raise Parse_error else $1 }
  | OPEN mark expr CLOSE { note "group"; $3 }
  | OPEN error CLOSE { note "bad group"; "?" };
