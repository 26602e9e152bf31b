(* The input of Scanf, and the readers of its tokens. A reader takes the most characters that it may use, adds
   those that count to the token, and gives how many it may still use. *)

exception Bad_input of string

type t = {
  name : string;
  fetch : unit -> char;
  close : unit -> unit;
  token : Buffer.t;
  mutable ahead : int; (* the code of the next character, [unread] or [ended] *)
  mutable has_ended : bool;
  mutable chars : int;
  mutable lines : int;
  mutable tokens : int;
}

let unread = -1
let ended = -2

let make name fetch close =
  { name; fetch; close; token = Buffer.create 64; ahead = unread; has_ended = false; chars = 0; lines = 0; tokens = 0 }

let look input =
  if input.ahead < 0 then begin
    match input.fetch () with
    | c -> input.ahead <- Char.code c; if c = '\n' then input.lines <- input.lines + 1
    | exception End_of_file -> input.ahead <- ended; input.has_ended <- true
  end;
  input.ahead

let at_end input = look input = ended
let peek input = if at_end input then raise End_of_file else Char.unsafe_chr input.ahead
let sees input test = (not (at_end input)) && test (Char.unsafe_chr input.ahead)
let skip input width = input.ahead <- unread; input.chars <- input.chars + 1; width - 1
let keep_as input c width = Buffer.add_char input.token c; skip input width
let keep input width = keep_as input (peek input) width

let take input =
  let token = Buffer.contents input.token in
  Buffer.clear input.token;
  input.tokens <- input.tokens + 1;
  token

let fail message = raise (Bad_input message)
let quoted c = "'" ^ Char.escaped c ^ "'"
let one_of letters c = String.contains letters c
let is_blank c = c = ' ' || c = '\t' || c = '\n' || c = '\r'

let expect input wanted width =
  let found = peek input in
  if found = wanted then skip input width else fail ("looking for " ^ quoted wanted ^ ", found " ^ quoted found)

(* A character of the format that stands for itself. *)
let literal input = function
  | ' ' -> while sees input is_blank do ignore (skip input 0) done
  | '\n' -> if peek input = '\r' then ignore (skip input 0); ignore (expect input '\n' 0)
  | c -> ignore (expect input c 0)

let rec keep_while input test width =
  if width > 0 && sees input test then keep_while input test (keep input width) else width
let keep_if input test width = if width > 0 && sees input test then keep input width else width

(* Numbers *)

let is_digit radix c =
  match c with
  | '0' .. '9' -> Char.code c - Char.code '0' < radix
  | 'a' .. 'f' | 'A' .. 'F' -> radix = 16
  | _ -> false

let rec more_digits input radix width =
  if width > 0 && sees input (is_digit radix) then more_digits input radix (keep input width)
  else if width > 0 && sees input (fun c -> c = '_') then more_digits input radix (skip input width)
  else width

let too_short what = fail ("scanning of " ^ what ^ " failed: the specified length was too short for token")

let digits input radix width =
  if width = 0 then too_short (if radix = 10 then "decimal digits" else "digits")
  else if is_digit radix (peek input) then more_digits input radix (keep input width)
  else
    let kind = match radix with 2 -> "valid binary" | 8 -> "valid octal" | 10 -> "decimal" | _ -> "valid hexadecimal" in
    fail ("character " ^ quoted (peek input) ^ " is not a " ^ kind ^ " digit")

let sign input width = if one_of "+-" (peek input) then keep input width else width

let any_radix input width =
  if peek input <> '0' then digits input 10 width
  else
    let width = keep input width in
    if width = 0 || at_end input then width
    else
      match peek input with
      | 'x' | 'X' -> digits input 16 (keep input width)
      | 'o' -> digits input 8 (keep input width)
      | 'b' -> digits input 2 (keep input width)
      | _ -> more_digits input 10 width

(* The text of an integer, as [int_of_string] takes it. *)
let integer input letter width =
  let unsigned prefix radix = ignore (digits input radix width); prefix ^ take input in
  match letter with
  | 'd' -> ignore (digits input 10 (sign input width)); take input
  | 'i' -> ignore (any_radix input (sign input width)); take input
  | 'u' -> unsigned "0u" 10
  | 'o' -> unsigned "0o" 8
  | _ -> unsigned "0x" 16

let exponent input letters width =
  if width > 0 && sees input (one_of letters) then ignore (digits input 10 (sign input (keep input width)))

(* Hexadecimal digits may be left out only before one of some letters, or at the end. *)
let some_digits input radix letters width =
  if radix = 16 && width > 0 && sees input (fun c -> not (one_of letters c)) then digits input radix width
  else if sees input (is_digit radix) then more_digits input radix width
  else width

let fraction input radix precision width =
  if width > 0 && sees input (fun c -> c = '.') then
    let allowed = min (keep input width) precision in
    let left = some_digits input radix "pP" allowed in
    width - 1 - (allowed - left)
  else width

let decimal_float input width precision =
  exponent input "eE" (fraction input 10 precision (more_digits input 10 (sign input width)))

let hex_digits input width precision =
  exponent input "pP" (fraction input 16 precision (some_digits input 16 ".pP" width))

let hex_float input width precision =
  let refuse () = fail "not a valid float in hexadecimal notation" in
  let word letters width =
    let letter width c =
      if width > 0 && sees input (fun d -> Char.lowercase_ascii d = c) then keep input width else refuse ()
    in
    String.fold_left letter width letters
  in
  let width = if width = 0 || at_end input then refuse () else sign input width in
  if sees input (one_of "nN") then ignore (word "nan" width)
  else if sees input (one_of "iI") then ignore (word "infinity" width)
  else hex_digits input (word "0x" width) precision

let literal_float input width precision =
  let refuse () = fail "no dot or exponent part found in float token" in
  let width = if width = 0 || at_end input then refuse () else sign input width in
  if width = 0 || not (sees input (is_digit 10)) then refuse ();
  let zero = peek input = '0' in
  let width = keep input width in
  let radix, width = if zero && width > 0 && sees input (one_of "xX") then (16, keep input width) else (10, width) in
  let width = if radix = 16 then some_digits input radix ".pP" width else more_digits input radix width in
  let letters = if radix = 16 then "pP" else "eE" in
  if width = 0 || not (sees input (one_of ("." ^ letters))) then refuse ();
  exponent input letters (fraction input radix precision width)

let float input letter width precision =
  (match letter with
  | 'F' -> literal_float input width precision
  | 'h' | 'H' -> hex_float input width precision
  | _ -> decimal_float input width precision);
  float_of_string (take input)

(* Text *)

let next_of what input width =
  if width = 0 then too_short what
  else if at_end input then fail ("scanning of " ^ what ^ " failed: premature end of file occurred before end of token")
  else peek input

let illegal_escape c = fail ("illegal escape character " ^ quoted c)

(* What follows a backslash. *)
let escape input width =
  let digit radix =
    ignore (skip input 0);
    let c = if at_end input then '\000' else peek input in
    if is_digit radix c then String.make 1 c else illegal_escape c
  in
  match next_of "a Char" input width with
  | ('\\' | '\'' | '"') as c -> keep_as input c width
  | ('n' | 't' | 'b' | 'r') as c -> keep_as input "\n\t\b\r".[String.index "ntbr" c] width
  | '0' .. '9' as first ->
      let second = digit 10 in
      let code = String.make 1 first ^ second ^ digit 10 in
      if int_of_string code > 255 then fail ("bad character decimal encoding \\" ^ code)
      else keep_as input (Char.chr (int_of_string code)) (width - 2)
  | 'x' ->
      let high = digit 16 in
      keep_as input (Char.chr (int_of_string ("0x" ^ high ^ digit 16))) (width - 2)
  | c -> illegal_escape c

let literal_char input width =
  let width = expect input '\'' width in
  let width = if next_of "a Char" input width = '\\' then escape input (skip input width) else keep input width in
  ignore (next_of "a Char" input width);
  ignore (expect input '\'' width);
  (take input).[0]

let literal_string input width =
  let next width = next_of "a String" input width in
  let rec body width =
    match next width with
    | '"' -> ignore (skip input width)
    | '\\' -> after_backslash (skip input width)
    | _ -> body (keep input width)
  and after_backslash width =
    match next width with
    | '\n' -> indentation (skip input width)
    | '\r' ->
        let width = skip input width in
        if next width = '\n' then indentation (skip input width) else body (keep_as input '\r' width)
    | _ -> body (escape input width)
  and indentation width = if next width = ' ' then indentation (skip input width) else body width in
  body (expect input '"' width);
  take input

let boolean input =
  let length =
    match peek input with 't' -> 4 | 'f' -> 5 | c -> fail ("the character " ^ quoted c ^ " cannot start a boolean")
  in
  ignore (keep_while input (fun c -> not (is_blank c)) length);
  match take input with "true" -> true | "false" -> false | other -> fail ("invalid boolean '" ^ other ^ "'")

(* Reads up to a blank, or if there is a stopper, up to and over that. *)
let word input width stopper =
  (match stopper with
  | None -> ignore (keep_while input (fun c -> not (is_blank c)) width)
  | Some stop -> if keep_while input (fun c -> c <> stop) width > 0 && not (at_end input) then ignore (skip input 0));
  take input

(* Whether a character is in the range that is written between the brackets of [%[...]]. *)
let in_range range c =
  let n = String.length range in
  let after i = if range.[i] = '%' && i + 1 < n then i + 2 else i + 1 in
  let rec from i =
    i < n
    &&
    let next = after i in
    if next + 1 < n && range.[next] = '-' then
      let stop = after (next + 1) in
      (range.[next - 1] <= c && c <= range.[stop - 1]) || from stop
    else range.[next - 1] = c || from next
  in
  if range.[0] = '^' then not (from 1) else from 0

let range input range width stopper =
  ignore (keep_while input (fun c -> in_range range c && stopper <> Some c) width);
  (match stopper with Some stop when not (at_end input) -> ignore (expect input stop 0) | _ -> ());
  take input
