(* A lexer with OCaml's own words, numbers and comments, for any set of keywords. *)

type token = Kwd of string | Ident of string | Int of int | Float of float | String of string | Char of char

let __is_digit = function '0' .. '9' -> true | _ -> false
let __begins_word = function 'A' .. 'Z' | 'a' .. 'z' | '_' | '\192' .. '\255' -> true | _ -> false
let __is_in_word c = __begins_word c || __is_digit c || c = '\''
let __is_symbol c = String.contains "!%&$#+-/:<=>?@\\~^|*" c

(* Moves one character to the buffer if it passes the test, and tells whether it did. *)
let __take test text input =
  match Stream.peek input with
  | Some c when test c -> Stream.junk input; Buffer.add_char text c; true
  | _ -> false

let __take_all test text input = while __take test text input do () done
let __skip c input = Stream.peek input = Some c && (Stream.junk input; true)
let __required input = try Stream.next input with Stream.Failure -> raise (Stream.Error "")

let __number text input =
  __take_all __is_digit text input;
  let has_point = __take (( = ) '.') text input in
  __take_all __is_digit text input;
  let has_exponent = __take (fun c -> c = 'e' || c = 'E') text input in
  if has_exponent then begin
    ignore (__take (fun c -> c = '+' || c = '-') text input);
    __take_all __is_digit text input
  end;
  let digits = Buffer.contents text in
  if has_point || has_exponent then Float (float_of_string digits) else Int (int_of_string digits)

let __escaped input =
  let digit c = if __is_digit c then Char.code c - Char.code '0' else raise (Stream.Error "") in
  match __required input with
  | 'n' -> '\n'
  | 'r' -> '\r'
  | 't' -> '\t'
  | '0' .. '9' as c ->
      let tens = digit (__required input) in
      Char.chr ((100 * digit c) + (10 * tens) + digit (__required input))
  | c -> c

let rec __string text input =
  match Stream.next input with
  | '"' -> String (Buffer.contents text)
  | c -> Buffer.add_char text (if c = '\\' then __escaped input else c); __string text input

let rec __comment depth input =
  if depth > 0 then
    match Stream.next input with
    | '(' when __skip '*' input -> __comment (depth + 1) input
    | '*' when __skip ')' input -> __comment (depth - 1) input
    | _ -> __comment depth input

let make_lexer keywords =
  let reserved = Hashtbl.create 16 in
  List.iter (fun word -> Hashtbl.replace reserved word ()) keywords;
  let word test text input =
    __take_all test text input;
    let word = Buffer.contents text in
    if Hashtbl.mem reserved word then Kwd word else Ident word
  in
  let token first input =
    let text = Buffer.create 16 in
    if first <> '"' then Buffer.add_char text first;
    match first with
    | '"' -> __string text input
    | '\'' ->
        let c = match __required input with '\\' -> __escaped input | c -> c in
        if __skip '\'' input then Char c else raise (Stream.Error "")
    | '0' .. '9' -> __number text input
    | '-' when __take __is_digit text input -> __number text input
    | c when __begins_word c -> word __is_in_word text input
    | c when __is_symbol c -> word __is_symbol text input
    | _ ->
        let sign = Buffer.contents text in
        if Hashtbl.mem reserved sign then Kwd sign else raise (Stream.Error ("Illegal character " ^ sign))
  in
  let rec next input =
    match Stream.peek input with
    | None -> None
    | Some first -> (
        Stream.junk input;
        match first with
        | ' ' | '\n' | '\r' | '\t' | '\026' | '\012' -> next input
        | '(' when __skip '*' input -> __comment 1 input; next input
        | _ -> Some (token first input))
  in
  fun input -> Stream.from (fun _ -> next input)
