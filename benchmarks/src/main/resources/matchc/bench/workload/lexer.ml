(* Splits 100,000 words of ML-like text into tokens. *)

type token =
  | Let | Rec | In | If | Then | Else | Match | With | Fun | Function | Type | Of | When | Begin | End
  | Arrow | Equal | Less | Less_equal | Cons | Bar | Open | Close | Comma
  | Operator of char
  | Boolean of bool
  | Number of int
  | Name of string
  | Constructor of string
  | Text of string

let keyword = function
  | "let" -> Let | "rec" -> Rec | "in" -> In
  | "if" -> If | "then" -> Then | "else" -> Else
  | "match" -> Match | "with" -> With | "when" -> When
  | "fun" -> Fun | "function" -> Function
  | "type" -> Type | "of" -> Of
  | "begin" -> Begin | "end" -> End
  | "true" -> Boolean true | "false" -> Boolean false
  | name -> Name name

let tokenize source =
  let length = String.length source in
  let peek i = if i < length then source.[i] else '\000' in
  let rec word_end i =
    match peek i with
    | 'a' .. 'z' | 'A' .. 'Z' | '0' .. '9' | '_' | '\'' -> word_end (i + 1)
    | _ -> i
  in
  let rec comment_end i =
    match peek i, peek (i + 1) with
    | '*', ')' -> i + 2
    | '\000', _ -> failwith "unterminated comment"
    | _ -> comment_end (i + 1)
  in
  let rec scan i tokens =
    match peek i, peek (i + 1) with
    | '\000', _ -> List.rev tokens
    | (' ' | '\t' | '\n'), _ -> scan (i + 1) tokens
    | '(', '*' -> scan (comment_end (i + 2)) tokens
    | '-', '>' -> scan (i + 2) (Arrow :: tokens)
    | '<', '=' -> scan (i + 2) (Less_equal :: tokens)
    | ':', ':' -> scan (i + 2) (Cons :: tokens)
    | '=', _ -> scan (i + 1) (Equal :: tokens)
    | '<', _ -> scan (i + 1) (Less :: tokens)
    | '|', _ -> scan (i + 1) (Bar :: tokens)
    | '(', _ -> scan (i + 1) (Open :: tokens)
    | ')', _ -> scan (i + 1) (Close :: tokens)
    | ',', _ -> scan (i + 1) (Comma :: tokens)
    | (('+' | '-' | '*' | '/') as c), _ -> scan (i + 1) (Operator c :: tokens)
    | '0' .. '9', _ -> number i 0 tokens
    | ('a' .. 'z' | '_'), _ ->
      let stop = word_end i in
      scan stop (keyword (String.sub source i (stop - i)) :: tokens)
    | 'A' .. 'Z', _ ->
      let stop = word_end i in
      scan stop (Constructor (String.sub source i (stop - i)) :: tokens)
    | '"', _ ->
      let stop = String.index_from source (i + 1) '"' in
      scan (stop + 1) (Text (String.sub source (i + 1) (stop - i - 1)) :: tokens)
    | _ -> failwith "illegal character"
  and number i value tokens =
    match peek i with
    | '0' .. '9' as digit -> number (i + 1) (value * 10 + Char.code digit - Char.code '0') tokens
    | _ -> scan i (Number value :: tokens)
  in
  scan 0 []

let weight = function
  | Let | Rec | In | Type | Of -> 1
  | If | Then | Else | Begin | End -> 2
  | Match | With | When | Fun | Function -> 3
  | Arrow | Bar | Cons | Comma -> 4
  | Equal | Less | Less_equal -> 5
  | Open | Close -> 6
  | Operator c -> Char.code c
  | Boolean b -> if b then 7 else 8
  | Number n -> n
  | Name s | Constructor s | Text s -> 10 + String.length s

let words = [|
  "let"; "rec"; "in"; "if"; "then"; "else"; "match"; "with"; "when"; "fun"; "function"; "type"; "of"; "begin"; "end";
  "true"; "false"; "->"; "="; "<"; "<="; "::"; "|"; "("; ")"; ","; "+"; "-"; "*"; "/"; "0"; "42"; "65536"; "x"; "acc";
  "rest"; "left'"; "index"; "lettuce"; "total_size"; "_"; "Some"; "None"; "Node"; "\"a string\""; "(* a remark *)";
|]

(* A hundred files of a thousand words. *)
let sources =
  let seed = ref 1 in
  Array.init 100 (fun _ ->
    let text = Buffer.create 8192 in
    for i = 1 to 1000 do
      seed := !seed * 48271 mod 2147483647;
      Buffer.add_string text words.(!seed mod Array.length words);
      Buffer.add_char text (if i mod 12 = 0 then '\n' else ' ')
    done;
    Buffer.contents text)

let run () =
  let mix hash token = (hash * 31 + weight token) land 0x3fffffff in
  Array.fold_left (fun hash source -> List.fold_left mix hash (tokenize source)) 0 sources

let () =
  let answer = ref 0 in
  for _ = 1 to 200 do answer := run () done;
  Printf.printf "%d\n" !answer
