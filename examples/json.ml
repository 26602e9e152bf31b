(* JSON: a lexer, a parser with located errors, two printers, path queries and a decoder into records. *)

type json =
  | Null
  | Bool of bool
  | Int of int
  | Float of float
  | String of string
  | Array of json list
  | Object of (string * json) list

type position = { line : int; column : int }

exception Syntax_error of position * string

module Lexer = struct
  type token = Lbrace | Rbrace | Lbracket | Rbracket | Colon | Comma | Scalar of json | Eof
  type t = { text : string; mutable offset : int; mutable line : int; mutable line_start : int }

  let create text = { text; offset = 0; line = 1; line_start = 0 }
  let position (lexer : t) : position = { line = lexer.line; column = lexer.offset - lexer.line_start + 1 }
  let fail lexer format = Printf.ksprintf (fun message -> raise (Syntax_error (position lexer, message))) format
  let peek { text; offset; _ } = if offset < String.length text then Some text.[offset] else None
  let advance lexer = lexer.offset <- lexer.offset + 1

  let take_while test lexer =
    let start = lexer.offset in
    while match peek lexer with Some c -> test c | None -> false do
      advance lexer
    done;
    String.sub lexer.text start (lexer.offset - start)

  let rec skip_blanks lexer =
    match peek lexer with
    | Some (' ' | '\t' | '\r') ->
        advance lexer;
        skip_blanks lexer
    | Some '\n' ->
        advance lexer;
        lexer.line <- lexer.line + 1;
        lexer.line_start <- lexer.offset;
        skip_blanks lexer
    | _ -> ()

  let hex_digit lexer =
    let value =
      match peek lexer with
      | Some ('0' .. '9' as c) -> Char.code c - Char.code '0'
      | Some ('a' .. 'f' | 'A' .. 'F' as c) -> Char.code (Char.lowercase_ascii c) - Char.code 'a' + 10
      | _ -> fail lexer "expected a hexadecimal digit"
    in
    advance lexer;
    value

  let escape lexer buffer =
    let simple c = advance lexer; Buffer.add_char buffer c in
    match peek lexer with
    | Some (('"' | '\\' | '/') as c) -> simple c
    | Some 'n' -> simple '\n'
    | Some 't' -> simple '\t'
    | Some 'r' -> simple '\r'
    | Some 'b' -> simple '\b'
    | Some 'f' -> simple '\012'
    | Some 'u' ->
        advance lexer;
        let code = ref 0 in
        for _ = 1 to 4 do
          code := (!code lsl 4) lor hex_digit lexer
        done;
        Buffer.add_utf_8_uchar buffer (if Uchar.is_valid !code then Uchar.of_int !code else Uchar.rep)
    | Some c -> fail lexer "unknown escape %C" c
    | None -> fail lexer "unterminated string"

  let string lexer =
    let buffer = Buffer.create 16 in
    let rec loop () =
      match peek lexer with
      | None | Some '\n' -> fail lexer "unterminated string"
      | Some '"' -> advance lexer; Buffer.contents buffer
      | Some '\\' -> advance lexer; escape lexer buffer; loop ()
      | Some c -> advance lexer; Buffer.add_char buffer c; loop ()
    in
    advance lexer;
    loop ()

  let number lexer =
    let text = take_while (function '0' .. '9' | '-' | '+' | '.' | 'e' | 'E' -> true | _ -> false) lexer in
    match int_of_string_opt text, float_of_string_opt text with
    | Some n, _ -> Int n
    | None, Some x -> Float x
    | None, None -> fail lexer "malformed number %s" text

  let keyword lexer =
    match take_while (fun c -> c >= 'a' && c <= 'z') lexer with
    | "null" -> Null
    | "true" -> Bool true
    | "false" -> Bool false
    | word -> fail lexer "unknown word %S" word

  let next lexer =
    skip_blanks lexer;
    let start = position lexer in
    let single token = advance lexer; token in
    let token =
      match peek lexer with
      | None -> Eof
      | Some '{' -> single Lbrace
      | Some '}' -> single Rbrace
      | Some '[' -> single Lbracket
      | Some ']' -> single Rbracket
      | Some ':' -> single Colon
      | Some ',' -> single Comma
      | Some '"' -> Scalar (String (string lexer))
      | Some ('-' | '0' .. '9') -> Scalar (number lexer)
      | Some ('a' .. 'z') -> Scalar (keyword lexer)
      | Some c -> fail lexer "unexpected character %C" c
    in
    (token, start)

  let tokens text =
    let lexer = create text in
    let rec gather found =
      match next lexer with
      | (Eof, _) as last -> List.rev (last :: found)
      | token -> gather (token :: found)
    in
    gather []
end

module Parser = struct
  open Lexer

  let expected what = function
    | (Eof, at) :: _ -> raise (Syntax_error (at, "expected " ^ what ^ " before the end"))
    | (_, at) :: _ -> raise (Syntax_error (at, "expected " ^ what))
    | [] -> assert false

  let rec value = function
    | (Scalar v, _) :: rest -> (v, rest)
    | (Lbracket, _) :: (Rbracket, _) :: rest -> (Array [], rest)
    | (Lbrace, _) :: (Rbrace, _) :: rest -> (Object [], rest)
    | (Lbracket, _) :: rest -> elements [] rest
    | (Lbrace, _) :: rest -> members [] rest
    | tokens -> expected "a value" tokens

  and elements found tokens =
    match value tokens with
    | v, (Comma, _) :: rest -> elements (v :: found) rest
    | v, (Rbracket, _) :: rest -> (Array (List.rev (v :: found)), rest)
    | _, rest -> expected "',' or ']'" rest

  and members found = function
    | (Scalar (String key), at) :: _ when List.mem_assoc key found ->
        raise (Syntax_error (at, Printf.sprintf "duplicate key %S" key))
    | (Scalar (String key), _) :: (Colon, _) :: tokens -> (
        match value tokens with
        | v, (Comma, _) :: rest -> members ((key, v) :: found) rest
        | v, (Rbrace, _) :: rest -> (Object (List.rev ((key, v) :: found)), rest)
        | _, rest -> expected "',' or '}'" rest)
    | (Scalar (String _), _) :: rest -> expected "':'" rest
    | tokens -> expected "a key" tokens

  let parse text =
    match value (tokens text) with
    | v, [ (Eof, _) ] -> v
    | _, rest -> expected "the end" rest
end

module Printer = struct
  let quoted buffer s =
    Buffer.add_char buffer '"';
    String.iter
      (function
        | '"' -> Buffer.add_string buffer {|\"|}
        | '\\' -> Buffer.add_string buffer {|\\|}
        | '\n' -> Buffer.add_string buffer {|\n|}
        | '\t' -> Buffer.add_string buffer {|\t|}
        | '\000' .. '\031' as c -> Printf.bprintf buffer "\\u%04x" (Char.code c)
        | c -> Buffer.add_char buffer c)
      s;
    Buffer.add_char buffer '"'

  (* The fewest digits that read back as the same float. *)
  let float x =
    let short = Printf.sprintf "%.15g" x in
    let text = if float_of_string short = x then short else Printf.sprintf "%.17g" x in
    if String.exists (fun c -> c = '.' || c = 'e') text then text else text ^ ".0"

  let separated separator item buffer =
    List.iteri (fun i x -> if i > 0 then Buffer.add_string buffer separator; item buffer x)

  let rec flat buffer = function
    | Null -> Buffer.add_string buffer "null"
    | Bool b -> Printf.bprintf buffer "%b" b
    | Int n -> Printf.bprintf buffer "%d" n
    | Float x -> Buffer.add_string buffer (float x)
    | String s -> quoted buffer s
    | Array items -> Printf.bprintf buffer "[%a]" (separated ", " flat) items
    | Object fields ->
        let field buffer (key, v) = Printf.bprintf buffer "%a: %a" quoted key flat v in
        Printf.bprintf buffer "{%a}" (separated ", " field) fields

  let render print v =
    let buffer = Buffer.create 256 in
    print buffer v;
    Buffer.contents buffer

  let compact = render flat

  (* Breaks an array or an object over lines when it does not fit. *)
  let rec indented depth buffer v =
    let margin n = "\n" ^ String.make (2 * n) ' ' in
    let block opening item items closing =
      let inner = margin (depth + 1) in
      Printf.bprintf buffer "%c%s%a%s%c" opening inner (separated ("," ^ inner) item) items (margin depth) closing
    in
    let field buffer (key, v) = Printf.bprintf buffer "%a: %a" quoted key (indented (depth + 1)) v in
    match v with
    | _ when String.length (compact v) + (2 * depth) <= 60 -> flat buffer v
    | Array items -> block '[' (indented (depth + 1)) items ']'
    | Object fields -> block '{' field fields '}'
    | _ -> flat buffer v

  let pretty = render (indented 0)
end

module Query = struct
  type step = Key of string | Index of int | Every | Anywhere

  let step = function
    | "*" -> Every
    | "**" -> Anywhere
    | text -> ( match int_of_string text with n -> Index n | exception Failure _ -> Key text)

  let children = function Array items -> items | Object fields -> List.map snd fields | _ -> []

  let rec select path v =
    match path, v with
    | [], _ -> [ v ]
    | Key key :: rest, Object fields -> List.assoc_opt key fields |> Option.to_list |> List.concat_map (select rest)
    | Index i :: rest, Array items when i < 0 && -i <= List.length items ->
        select rest (List.nth items (List.length items + i))
    | Index i :: rest, Array items -> List.filteri (fun j _ -> i = j) items |> List.concat_map (select rest)
    | Every :: rest, _ -> List.concat_map (select rest) (children v)
    | Anywhere :: rest, _ -> select rest v @ List.concat_map (select path) (children v)
    | (Key _ | Index _) :: _, _ -> []

  let run text = select (List.map step (String.split_on_char '.' text))
end

module Decode = struct
  let ( >>= ) = Result.bind
  let wrong what v = Error (Printf.sprintf "expected %s, found %s" what (Printer.compact v))
  let string = function String s -> Ok s | v -> wrong "a string" v
  let number = function Int n -> Ok (float_of_int n) | Float x -> Ok x | v -> wrong "a number" v

  let list item = function
    | Array items ->
        List.fold_right (fun v rest -> item v >>= fun x -> Result.map (List.cons x) rest) items (Ok [])
    | v -> wrong "an array" v

  let field key decode = function
    | Object fields -> (
        match List.assoc key fields with
        | v -> Result.map_error (fun message -> key ^ ": " ^ message) (decode v)
        | exception Not_found -> Error ("no field " ^ key))
    | v -> wrong "an object" v
end

type planet = { name : string; mass : float; moons : string list }

let planet v =
  let open Decode in
  field "name" string v >>= fun name ->
  field "mass" number v >>= fun mass ->
  field "moons" (list (field "name" string)) v >>= fun moons ->
  Ok { name; mass; moons }

let census v =
  let counts = Hashtbl.create 8 in
  let kind = function
    | Null -> "null"
    | Bool _ -> "bool"
    | Int _ | Float _ -> "number"
    | String _ -> "string"
    | Array _ -> "array"
    | Object _ -> "object"
  in
  let count v =
    match Hashtbl.find_opt counts (kind v) with
    | Some n -> incr n
    | None -> Hashtbl.add counts (kind v) (ref 1)
  in
  List.iter count (Query.run "**" v);
  Hashtbl.fold (fun kind n rest -> (kind, !n) :: rest) counts [] |> List.sort compare

let sample =
  {|{ "star": {"name": "Sun", "symbol": "\u2609", "note": "a \"G2V\"\tdwarf\n"},
      "planets": [
        {"name": "Venus", "mass": 4.8675e24, "rings": false, "moons": []},
        {"name": "Earth", "mass": 5.972E+24, "rings": false, "moons": [{"name": "Moon", "radius": 1737.4}]},
        {"name": "Mars", "mass": 6.4171e23, "rings": false,
         "moons": [{"name": "Phobos", "radius": 11.267}, {"name": "Deimos", "radius": 6}]},
        {"name": "Planet Nine", "mass": null, "moons": []}
      ],
      "checks": [0.1, 0.30000000000000004, -0.0, 1e-7, 100.0, -42] }|}

let () =
  let document = Parser.parse sample in
  print_endline (Printer.pretty document);
  assert (Parser.parse (Printer.pretty document) = document);
  assert (Parser.parse (Printer.compact document) = document);
  List.iter (fun (kind, n) -> Printf.printf "%-7s%3d\n" kind n) (census document);
  List.iter
    (fun query -> Printf.printf "%s => %s\n" query (Printer.compact (Array (Query.run query document))))
    [ "star.name"; "planets.*.name"; "planets.-2.moons.0"; "**.radius"; "planets.9"; "checks.name" ];
  List.iter
    (fun v ->
      match planet v with
      | Ok { name; mass; moons = [] } -> Printf.printf "%s weighs %.2e kg and has no moon\n" name mass
      | Ok { name; mass; moons } -> Printf.printf "%s weighs %.2e kg and has %s\n" name mass (String.concat ", " moons)
      | Error message -> Printf.printf "not a planet: %s\n" message)
    (Query.run "planets.*" document);
  List.iter
    (fun text ->
      try Printf.printf "%S is %s\n" text (Printer.compact (Parser.parse text))
      with Syntax_error ({ line; column }, message) -> Printf.printf "%S fails at %d:%d: %s\n" text line column message)
    [ " [ ] "; ""; "[1, 2"; "[1 2]"; "{\"a\" 1}"; "{\"a\": 1,\n \"a\": 2}"; "{1: 2}"; "\"abc"; "\"\\q\""; "\"\\u12g4\"";
      "nul"; "1.2.3"; "[] []"; "@" ]
