(* Simplifies, prints and runs a program: matchc run examples/imp -- [-width N] [FILE] *)

let sample =
  {|def gcd(a, b) { while 0 < b { rest = a - a / b * b; a = b; b = rest; } return a; }
def collatz(n) {
  steps = 0 * 7;
  while 1 < n && true { if n / 2 * 2 == n { n = n / (1 + 1); } else { n = 3 * n + 1; } steps = steps + 1; }
  return steps; print 0;
}
def main() {
  if 2 < 1 { print 404; }  # never
  print gcd(1071 * 1, 462); print collatz(27); print gcd(collatz(97), collatz(871)) == 2;
  print collatz(true);
}|}

let () =
  let source = ref (Lexing.from_string sample) in
  Format.set_margin 48;
  Arg.parse
    [ ("-width", Arg.Int Format.set_margin, "N  the width of the listing") ]
    (fun file -> source := Lexing.from_channel (open_in file))
    "imp [-width N] [FILE]";
  try
    let program = Simplify.program (Parser.program Lexer.token !source) in
    Format.printf "%a@." Printer.program program;
    Interpreter.run program
  with
  | Parsing.Parse_error -> Format.printf "line %d: syntax error@." !source.lex_curr_p.pos_lnum
  | Syntax.Error (line, message) -> Format.printf "line %d: %s@." line message
