(* Formatted input. The tokens are read by Scanner; this module walks the format. *)

module Scanning = struct
  type in_channel = Scanner.t
  type scanbuf = in_channel
  type file_name = string

  let from_function fetch : in_channel = Scanner.make "unnamed function" fetch ignore

  let from_string s : in_channel =
    let next = ref 0 in
    let fetch () = if !next < String.length s then (incr next; s.[!next - 1]) else raise End_of_file in
    Scanner.make "unnamed character string" fetch ignore

  let __reading name channel : in_channel =
    Scanner.make name (fun () -> input_char channel) (fun () -> close_in channel)
  let from_channel channel = __reading "unnamed Stdlib input channel" channel
  let __opening open_file name = if name = "-" then __reading name stdin else __reading name (open_file name)
  let open_in name = __opening open_in name
  let open_in_bin name = __opening open_in_bin name
  let from_file name = open_in name
  let from_file_bin name = open_in_bin name
  let stdin = __reading "-" stdin
  let stdib = stdin
  let close_in (input : in_channel) = input.Scanner.close ()
  let end_of_input (input : in_channel) = Scanner.at_end input
  let beginning_of_input (input : in_channel) = input.Scanner.chars = 0 && input.Scanner.ahead < 0
  let name_of_input (input : in_channel) = input.Scanner.name
end

type ('a, 'b, 'c, 'd) scanner = ('a, Scanning.in_channel, 'b, 'c, 'a -> 'd, 'd) format6 -> 'c

exception Scan_failure of string

let __raising_publicly read = try read () with Scanner.Bad_input problem -> raise (Scan_failure problem)

let __quoted s = "\"" ^ String.escaped s ^ "\""

let __format_like model text =
  match Directive.type_of text = Directive.type_of model with
  | true -> text
  | false -> Scanner.fail ("bad input: format type mismatch between " ^ __quoted text ^ " and " ^ __quoted model)
  | exception Failure problem -> Scanner.fail problem

(* The character after the [@] at an index, and the index after that. *)
let __indication format i =
  let n = String.length format in
  if i + 1 >= n || format.[i] <> '@' then (None, i)
  else if format.[i + 1] <> '%' then (Some format.[i + 1], i + 2)
  else if i + 2 < n && Scanner.one_of "%@" format.[i + 2] then (Some format.[i + 2], i + 3)
  else (None, i)

(* The sized integers are held as an int is. *)
let __integer size text =
  match size with
  | 'l' -> __sized_of_string text 32 "Int32.of_string"
  | 'L' -> __sized_of_string text 64 "Int64.of_string"
  | 'n' -> __sized_of_string text 64 "Nativeint.of_string"
  | _ -> int_of_string text

(* Adds the values that a format reads to those that were found, latest first. *)
let rec __scan input format readers found =
  let rec piece i found =
    if i = String.length format then found
    else if format.[i] = '%' then conversion (Directive.at format i) found
    else if i + 2 < String.length format && String.sub format i 3 = "@%%" then literals "@%" (i + 3) found
    else (Scanner.literal input format.[i]; piece (i + 1) found)
  and literals s i found = String.iter (Scanner.literal input) s; piece i found
  and conversion directive found =
    let width = Directive.width directive and stop = Directive.stop directive in
    let plus value = if Directive.is_ignored directive then found else Obj.repr value :: found in
    let give value = piece stop (plus value) in
    let delimited read =
      let stopper, stop = __indication format stop in piece stop (plus (read width stopper : string))
    in
    let inner () = __format_like (Directive.inner directive) (Scanner.literal_string input width) in
    if width < 0 || Directive.precision directive < 0 then invalid_arg "scanf: bad conversion \"%*\"";
    match Directive.letter directive with
    | ('d' | 'i' | 'u' | 'x' | 'X' | 'o') as letter ->
        give (__integer (Directive.size directive) (Scanner.integer input letter width))
    | 's' -> delimited (Scanner.word input)
    | '[' -> delimited (Scanner.range input (Directive.inner directive))
    | 'S' -> give (Scanner.literal_string input width)
    | 'c' when width = 0 -> give (Scanner.peek input)
    | 'c' -> ignore (Scanner.keep input 1); give (Scanner.take input).[0]
    | 'C' -> give (Scanner.literal_char input max_int)
    | 'b' | 'B' -> give (Scanner.boolean input)
    | 'l' -> give input.Scanner.lines
    | 'n' -> give input.Scanner.chars
    | 'N' | 'L' -> give input.Scanner.tokens
    | 'r' -> let read = List.hd !readers in readers := List.tl !readers; give (read input : Obj.t)
    | '{' -> give (inner ())
    | '(' -> let text = inner () in piece stop (__scan input text readers (plus text))
    | '!' -> if Scanner.at_end input then piece stop found else Scanner.fail "end of input not found"
    | ',' -> piece stop found
    | ('%' | '@') as c -> literals (String.make 1 c) stop found
    | ('a' | 't') as c -> invalid_arg ("scanf: bad conversion \"%" ^ String.make 1 c ^ "\"")
    | letter -> give (Scanner.float input letter width (Directive.precision directive))
  in
  piece 0 found

let rec __reader_count format from =
  match String.index_from_opt format from '%' with
  | None -> 0
  | Some i ->
      let directive = Directive.at format i in
      let own =
        match Directive.letter directive with 'r' -> 1 | '(' -> __reader_count (Directive.inner directive) 0 | _ -> 0
      in
      own + __reader_count format (Directive.stop directive)

let kscanf (input : Scanning.in_channel) (recover : Scanning.in_channel -> exn -> 'd) : ('a, 'b, 'c, 'd) scanner =
 fun format ->
  let text = string_of_format format in
  let scan readers receiver =
    Buffer.clear input.Scanner.token;
    match __raising_publicly (fun () -> __scan input text (ref (List.rev readers)) []) with
    | found -> List.fold_right (fun (value : Obj.t) f -> (Obj.obj f value : Obj.t)) found receiver
    | exception ((Scan_failure _ | Failure _ | End_of_file) as problem) -> Obj.repr (recover input problem)
    | exception Invalid_argument problem -> invalid_arg (problem ^ " in format " ^ __quoted text)
  in
  let rec gather n readers =
    if n = 0 then Obj.repr (scan readers) else Obj.repr (fun reader -> gather (n - 1) (reader :: readers))
  in
  Obj.obj (gather (__reader_count text 0) [])

let __complain input = function
  | Scan_failure problem | Failure problem ->
      raise (Scan_failure ("scanf: bad input at char number " ^ string_of_int input.Scanner.chars ^ ": " ^ problem))
  | other -> raise other

let bscanf input format = kscanf input __complain format
let ksscanf s recover format = kscanf (Scanning.from_string s) recover format
let sscanf s format = ksscanf s __complain format
let scanf format = bscanf Scanning.stdin format

(* A channel keeps its input from call to call, since that holds the character that was looked at. *)
let __inputs = ref []

let __input_of channel =
  try List.assq channel !__inputs
  with Not_found -> let input = Scanning.from_channel channel in __inputs := (channel, input) :: !__inputs; input

let kfscanf channel recover format = kscanf (__input_of channel) recover format
let fscanf channel format = kfscanf channel __complain format

let format_from_string text (model : ('a, 'b, 'c, 'd, 'e, 'f) format6) : ('a, 'b, 'c, 'd, 'e, 'f) format6 =
  Obj.magic (__raising_publicly (fun () -> __format_like (string_of_format model) text) : string)

let bscanf_format (input : Scanning.in_channel) model use =
  use (format_from_string (__raising_publicly (fun () -> Scanner.literal_string input max_int)) model)

let sscanf_format s model use = bscanf_format (Scanning.from_string s) model use
let unescaped s = sscanf ("\"" ^ s ^ "\"") "%S%!" (fun s -> s)
