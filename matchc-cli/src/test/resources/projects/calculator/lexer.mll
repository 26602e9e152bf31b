{
open Parser
}

rule token = parse
  | [' ' '\t'] { token lexbuf }
  | '\n' { Lexing.new_line lexbuf; token lexbuf }
  | "/*" { comment lexbuf; token lexbuf }
  | (['0'-'9']+ as whole) ('.' (['0'-'9']* as part))? (['k' 'm'] as unit)?
      { NUMBER (whole ^ "|" ^ Option.value part ~default:"-" ^ "|" ^ String.make 1 (Option.value unit ~default:'_')) }
  | '+' { PLUS }
  | '*' { TIMES }
  | '/' { DIVIDE }
  | '(' { OPEN }
  | ')' { CLOSE }
  | '!' { BANG }
  | ';' { SEMI }
  | eof { EOF }

and comment = shortest
  | _* "*/" { () }
