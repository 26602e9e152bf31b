(* Pretty-printing. The lines are broken by PrettyPrinter; this module adds the formats and the standard formatters. *)

open PrettyPrinter

type formatter = PrettyPrinter.t

(* Boxes, text and breaks *)

let pp_open_box p offset = open_box p Structural offset
let pp_open_hbox p () = open_box p Horizontal 0
let pp_open_vbox p offset = open_box p Vertical offset
let pp_open_hvbox p offset = open_box p All_or_none offset
let pp_open_hovbox p offset = open_box p Packed offset
let pp_close_box p () = close_box p
let pp_print_as p length s = text p length s
let pp_print_string p s = text p (String.length s) s
let pp_print_bytes p b = pp_print_string p (String.of_bytes b)
let pp_print_int p n = pp_print_string p (string_of_int n)
let pp_print_float p x = pp_print_string p (string_of_float x)
let pp_print_char p c = text p 1 (String.make 1 c)
let pp_print_bool p b = pp_print_string p (string_of_bool b)

let pp_print_custom_break p ~fits ~breaks =
  let before, spaces, after = fits in
  break p (Break (fits, breaks)) (String.length before + spaces + String.length after)

let pp_print_break p spaces offset = break p (Break (("", spaces, ""), ("", offset, ""))) spaces
let pp_print_space p () = pp_print_break p 1 0
let pp_print_cut p () = pp_print_break p 0 0
let pp_force_newline p () = add_now p Newline
let pp_print_if_newline p () = add_now p If_newline
let pp_print_flush p () = finish p false; p.output.out_flush ()
let pp_print_newline p () = finish p true; p.output.out_flush ()
let pp_open_tbox p () = open_tabs p
let pp_close_tbox p () = close_tabs p
let pp_set_tab p () = add_now p Set_tab
let pp_print_tbreak p spaces offset = break p (Tab (spaces, offset)) spaces
let pp_print_tab p () = pp_print_tbreak p 0 0

(* Limits *)

let pp_set_margin p n = set_margin p n
let pp_get_margin p () = p.margin
let pp_set_max_indent p n = set_max_indent p n
let pp_get_max_indent p () = p.max_indent
let pp_set_max_boxes p n = if n > 1 then p.max_boxes <- n
let pp_get_max_boxes p () = p.max_boxes
let pp_over_max_boxes p () = p.depth = p.max_boxes
let pp_set_ellipsis_text p s = p.ellipsis <- s
let pp_get_ellipsis_text p () = p.ellipsis

type geometry = { max_indent : int; margin : int }

let check_geometry { max_indent; margin } = max_indent >= 2 && margin > max_indent
let __set_geometry p { max_indent; margin } = set_margin p margin; set_max_indent p max_indent
let pp_get_geometry p () = { max_indent = pp_get_max_indent p (); margin = pp_get_margin p () }
let pp_update_geometry p update = __set_geometry p (update (pp_get_geometry p ()))

let pp_set_geometry p ~max_indent ~margin =
  if max_indent < 2 then invalid_arg "Format.pp_set_geometry: max_indent < 2"
  else if margin <= max_indent then invalid_arg "Format.pp_set_geometry: margin <= max_indent"
  else __set_geometry p { max_indent; margin }

let pp_safe_set_geometry p ~max_indent ~margin =
  if check_geometry { max_indent; margin } then __set_geometry p { max_indent; margin }

(* Tags *)

type stag = PrettyPrinter.stag = ..
type tag = string
type stag += String_tag = PrettyPrinter.String_tag

type formatter_stag_functions = tagging = {
  mark_open_stag : stag -> string;
  mark_close_stag : stag -> string;
  print_open_stag : stag -> unit;
  print_close_stag : stag -> unit;
}

type formatter_tag_functions = {
  mark_open_tag : tag -> string;
  mark_close_tag : tag -> string;
  print_open_tag : tag -> unit;
  print_close_tag : tag -> unit;
}

let pp_open_stag p tag = open_tag p tag
let pp_close_stag p () = close_tag p
let pp_open_tag p name = open_tag p (String_tag name)
let pp_close_tag p () = close_tag p
let pp_set_print_tags p on = p.prints_tags <- on
let pp_set_mark_tags p on = p.marks_tags <- on
let pp_set_tags p on = p.prints_tags <- on; p.marks_tags <- on
let pp_get_print_tags p () = p.prints_tags
let pp_get_mark_tags p () = p.marks_tags
let pp_set_formatter_stag_functions p functions = p.tagging <- functions
let pp_get_formatter_stag_functions p () = p.tagging

let pp_set_formatter_tag_functions p functions =
  let on_names f otherwise = function String_tag name -> f name | _ -> otherwise in
  p.tagging <-
    { mark_open_stag = on_names functions.mark_open_tag ""; mark_close_stag = on_names functions.mark_close_tag "";
      print_open_stag = on_names functions.print_open_tag (); print_close_stag = on_names functions.print_close_tag () }

let pp_get_formatter_tag_functions p () =
  let by_name f name = f (String_tag name) in
  { mark_open_tag = by_name p.tagging.mark_open_stag; mark_close_tag = by_name p.tagging.mark_close_stag;
    print_open_tag = by_name p.tagging.print_open_stag; print_close_tag = by_name p.tagging.print_close_stag }

(* Where the output goes *)

type formatter_out_functions = output = {
  out_string : string -> int -> int -> unit;
  out_flush : unit -> unit;
  out_newline : unit -> unit;
  out_spaces : int -> unit;
  out_indent : int -> unit;
}

let pp_set_formatter_out_functions p functions = p.output <- functions
let pp_get_formatter_out_functions p () = p.output
let pp_set_formatter_output_functions p out_string out_flush = p.output <- { p.output with out_string; out_flush }
let pp_get_formatter_output_functions p () = (p.output.out_string, p.output.out_flush)

let pp_set_formatter_out_channel p channel =
  p.output <- simple_output p (output_substring channel) (fun () -> flush channel)

let pp_set_all_formatter_output_functions p ~out ~flush ~newline ~spaces =
  p.output <- { p.output with out_string = out; out_flush = flush; out_newline = newline; out_spaces = spaces }

let pp_get_all_formatter_output_functions p () =
  (p.output.out_string, p.output.out_flush, p.output.out_newline, p.output.out_spaces)

let formatter_of_out_functions functions : formatter = make functions
let make_formatter out_string out_flush : formatter = make_simple out_string out_flush
let formatter_of_out_channel channel = make_formatter (output_substring channel) (fun () -> flush channel)
let formatter_of_buffer buffer = make_formatter (Buffer.add_substring buffer) ignore
let __flushed_at_exit p = at_exit (fun () -> pp_print_flush p ()); p
let err_formatter = __flushed_at_exit (formatter_of_out_channel stderr)
let std_formatter = __flushed_at_exit (formatter_of_out_channel stdout)
let stdbuf = Buffer.create 512
let str_formatter = formatter_of_buffer stdbuf
let __take buffer p = finish p false; let s = Buffer.contents buffer in Buffer.reset buffer; s
let flush_str_formatter () = __take stdbuf str_formatter

type symbolic_output_item =
  | Output_flush
  | Output_newline
  | Output_string of string
  | Output_spaces of int
  | Output_indent of int

type symbolic_output_buffer = { mutable __latest_first : symbolic_output_item list }

let make_symbolic_output_buffer () = { __latest_first = [] }
let clear_symbolic_output_buffer buffer = buffer.__latest_first <- []
let get_symbolic_output_buffer buffer = List.rev buffer.__latest_first
let add_symbolic_output_item buffer item = buffer.__latest_first <- item :: buffer.__latest_first

let flush_symbolic_output_buffer buffer =
  let items = get_symbolic_output_buffer buffer in
  clear_symbolic_output_buffer buffer;
  items

let formatter_of_symbolic_output_buffer buffer =
  let add item = add_symbolic_output_item buffer item in
  formatter_of_out_functions
    { out_string = (fun s start n -> add (Output_string (String.sub s start n)));
      out_flush = (fun () -> add Output_flush); out_newline = (fun () -> add Output_newline);
      out_spaces = (fun n -> add (Output_spaces n)); out_indent = (fun n -> add (Output_indent n)) }

(* Printers of containers *)

let pp_print_list ?(pp_sep = pp_print_cut) print p = function
  | [] -> ()
  | first :: rest -> print p first; List.iter (fun x -> pp_sep p (); print p x) rest

let pp_print_seq ?(pp_sep = pp_print_cut) print p seq =
  match seq () with
  | Seq.Nil -> ()
  | Seq.Cons (first, rest) -> print p first; Seq.iter (fun x -> pp_sep p (); print p x) rest

let pp_print_option ?(none = fun _ () -> ()) print (p : formatter) = function None -> none p () | Some x -> print p x
let pp_print_result ~ok ~error (p : formatter) : _ -> unit = function Ok x -> ok p x | Error e -> error p e

let pp_print_either ~left ~right (p : formatter) : _ -> unit = function
  | Either.Left x -> left p x
  | Either.Right x -> right p x

let pp_print_text p s =
  let start = ref 0 in
  let word stop = pp_print_string p (String.sub s !start (stop - !start)); start := stop + 1 in
  let at i = function ' ' -> word i; pp_print_space p () | '\n' -> word i; pp_force_newline p () | _ -> () in
  String.iteri at s;
  if !start < String.length s then word (String.length s)

(* Formats *)

let rec __skip test s i = if i < String.length s && test s.[i] then __skip test s (i + 1) else i
let __after_spaces s i = __skip (fun c -> c = ' ') s i
let __is_at s i c = i < String.length s && s.[i] = c

(* The integers in [<1 -2>] at an index, and the index after the bracket. Anything else there has none. *)
let __bracketed s i =
  let rec more found from =
    let start = __after_spaces s from in
    let digits = if __is_at s start '-' then start + 1 else start in
    let stop = __skip (fun c -> c >= '0' && c <= '9') s digits in
    if stop > digits then more (int_of_string (String.sub s start (stop - start)) :: found) stop
    else if __is_at s start '>' then (List.rev found, start + 1)
    else ([], i)
  in
  if __is_at s i '<' then more [] (i + 1) else ([], i)

let __open_described p description =
  let refuse () = failwith ("invalid box description \"" ^ String.escaped description ^ "\"") in
  let s = String.trim description in
  let stop = __skip (fun c -> c >= 'a' && c <= 'z') s 0 in
  let offset =
    match String.trim (String.sub s stop (String.length s - stop)) with
    | "" -> 0
    | digits -> ( try int_of_string digits with Failure _ -> refuse ())
  in
  match String.sub s 0 stop with
  | "" | "b" -> open_box p Structural offset
  | "h" -> open_box p Horizontal offset
  | "v" -> open_box p Vertical offset
  | "hv" -> open_box p All_or_none offset
  | "hov" -> open_box p Packed offset
  | _ -> refuse ()

(* Prints a format from the argument at [first] on, and gives the index of the first that is left. [as_text] is for
   [sprintf], whose printers return strings. *)
let rec __print as_text p format (arguments : Directive.argument array) first =
  let n = String.length format and next = ref first in
  let emit length s = text p (match length with Some length -> length | None -> String.length s) s in
  let rec piece length i =
    if i < n then
      match format.[i] with
      | '%' -> conversion length (Directive.at format i)
      | '@' when i + 1 < n -> indication length format.[i + 1] (i + 2)
      | _ ->
          let stop = __skip (fun c -> c <> '%' && c <> '@') format (i + 1) in
          emit length (String.sub format i (stop - i));
          piece None stop
  and conversion length directive =
    let at = !next in
    let argument i = Obj.magic arguments.(at + i) in
    next := at + Directive.argument_count directive;
    (match Directive.letter directive with
    | 'a' when as_text -> pp_print_string p (argument 0 () (argument 1 : Directive.argument))
    | 't' when as_text -> pp_print_string p (argument 0 ())
    | 'a' -> ignore (argument 0 p (argument 1 : Directive.argument))
    | 't' -> ignore (argument 0 p)
    | '(' when not (Directive.is_ignored directive) -> ignore (__print as_text p (argument 0) arguments (at + 1))
    | '!' -> pp_print_flush p ()
    | ',' -> ()
    | _ -> emit length (Directive.convert directive arguments at));
    piece (if Directive.letter directive = ',' then length else None) (Directive.stop directive)
  and indication length c i =
    let proceed () = piece None i in
    match c with
    | '[' -> described (__open_described p) i
    | '{' -> described (pp_open_tag p) i
    | ']' -> close_box p; proceed ()
    | '}' -> close_tag p; proceed ()
    | ',' -> pp_print_cut p (); proceed ()
    | ' ' -> pp_print_space p (); proceed ()
    | '\n' -> pp_force_newline p (); proceed ()
    | '.' -> pp_print_newline p (); proceed ()
    | '?' -> pp_print_flush p (); proceed ()
    | '@' -> pp_print_char p '@'; proceed ()
    | '%' when __is_at format i '%' -> pp_print_char p '%'; piece None (i + 1)
    | '%' -> emit length "@"; piece None (i - 1)
    | ';' -> (
        match __bracketed format i with
        | [ spaces ], stop -> pp_print_break p spaces 0; piece None stop
        | [ spaces; offset ], stop -> pp_print_break p spaces offset; piece None stop
        | _ -> pp_print_space p (); proceed ())
    | _ -> (
        match __bracketed format (i - 1) with
        | [ length ], stop -> piece (Some length) stop
        | _ -> pp_print_char p '@'; pp_print_char p c; proceed ())
  (* What stands in the angle brackets of a box or a tag is a format too. *)
  and described use i =
    match if __is_at format i '<' then String.index_from_opt format i '>' else None with
    | None -> use ""; piece None i
    | Some stop ->
        let inner = String.sub format (i + 1) (stop - i - 1) in
        if String.contains inner '%' || String.contains inner '@' then begin
          let buffer = Buffer.create 16 in
          let aside = formatter_of_buffer buffer in
          next := __print as_text aside inner arguments !next;
          use (__take buffer aside)
        end
        else use inner;
        piece None (stop + 1)
  in
  piece None 0;
  !next

let __run as_text p format arguments = ignore (__print as_text p (string_of_format format) arguments 0)

let __to_string as_text format arguments =
  let buffer = Buffer.create 128 in
  let p = formatter_of_buffer buffer in
  __run as_text p format arguments;
  __take buffer p

let kfprintf (k : formatter -> 'a) p (format : ('b, formatter, unit, 'a) format4) : 'b =
  Directive.gather (fun arguments -> __run false p format arguments; k p) format

let kdprintf (k : (formatter -> unit) -> 'a) (format : ('b, formatter, unit, 'a) format4) : 'b =
  Directive.gather (fun arguments -> k (fun p -> __run false p format arguments)) format

let kasprintf (k : string -> 'a) (format : ('b, formatter, unit, 'a) format4) : 'b =
  Directive.gather (fun arguments -> k (__to_string false format arguments)) format

let ksprintf (k : string -> 'a) (format : ('b, unit, string, 'a) format4) : 'b =
  Directive.gather (fun arguments -> k (__to_string true format arguments)) format

let ikfprintf (k : formatter -> 'a) p (format : ('b, formatter, unit, 'a) format4) : 'b =
  Directive.gather (fun _ -> k p) format

let fprintf p format = kfprintf ignore p format
let printf format = fprintf std_formatter format
let eprintf format = fprintf err_formatter format
let ifprintf p format = ikfprintf ignore p format
let dprintf format = kdprintf (fun print -> print) format
let asprintf format = kasprintf (fun s -> s) format
let sprintf format = ksprintf (fun s -> s) format
let kprintf k format = ksprintf k format
let bprintf buffer format = kfprintf (fun p -> finish p false) (formatter_of_buffer buffer) format

(* The same on the standard formatter *)

let open_box n = pp_open_box std_formatter n
let open_hbox () = pp_open_hbox std_formatter ()
let open_vbox n = pp_open_vbox std_formatter n
let open_hvbox n = pp_open_hvbox std_formatter n
let open_hovbox n = pp_open_hovbox std_formatter n
let close_box () = pp_close_box std_formatter ()
let print_as n s = pp_print_as std_formatter n s
let print_string s = pp_print_string std_formatter s
let print_bytes b = pp_print_bytes std_formatter b
let print_int n = pp_print_int std_formatter n
let print_float x = pp_print_float std_formatter x
let print_char c = pp_print_char std_formatter c
let print_bool b = pp_print_bool std_formatter b
let print_break spaces offset = pp_print_break std_formatter spaces offset
let print_space () = pp_print_space std_formatter ()
let print_cut () = pp_print_cut std_formatter ()
let force_newline () = pp_force_newline std_formatter ()
let print_if_newline () = pp_print_if_newline std_formatter ()
let print_flush () = pp_print_flush std_formatter ()
let print_newline () = pp_print_newline std_formatter ()
let open_tbox () = pp_open_tbox std_formatter ()
let close_tbox () = pp_close_tbox std_formatter ()
let set_tab () = pp_set_tab std_formatter ()
let print_tbreak spaces offset = pp_print_tbreak std_formatter spaces offset
let print_tab () = pp_print_tab std_formatter ()
let set_margin n = pp_set_margin std_formatter n
let get_margin () = pp_get_margin std_formatter ()
let set_max_indent n = pp_set_max_indent std_formatter n
let get_max_indent () = pp_get_max_indent std_formatter ()
let set_max_boxes n = pp_set_max_boxes std_formatter n
let get_max_boxes () = pp_get_max_boxes std_formatter ()
let over_max_boxes () = pp_over_max_boxes std_formatter ()
let set_ellipsis_text s = pp_set_ellipsis_text std_formatter s
let get_ellipsis_text () = pp_get_ellipsis_text std_formatter ()
let get_geometry () = pp_get_geometry std_formatter ()
let update_geometry update = pp_update_geometry std_formatter update
let set_geometry ~max_indent ~margin = pp_set_geometry std_formatter ~max_indent ~margin
let safe_set_geometry ~max_indent ~margin = pp_safe_set_geometry std_formatter ~max_indent ~margin
let open_stag tag = pp_open_stag std_formatter tag
let close_stag () = pp_close_stag std_formatter ()
let open_tag name = pp_open_tag std_formatter name
let close_tag () = pp_close_tag std_formatter ()
let set_print_tags on = pp_set_print_tags std_formatter on
let set_mark_tags on = pp_set_mark_tags std_formatter on
let set_tags on = pp_set_tags std_formatter on
let get_print_tags () = pp_get_print_tags std_formatter ()
let get_mark_tags () = pp_get_mark_tags std_formatter ()
let set_formatter_stag_functions functions = pp_set_formatter_stag_functions std_formatter functions
let get_formatter_stag_functions () = pp_get_formatter_stag_functions std_formatter ()
let set_formatter_tag_functions functions = pp_set_formatter_tag_functions std_formatter functions
let get_formatter_tag_functions () = pp_get_formatter_tag_functions std_formatter ()
let set_formatter_out_functions functions = pp_set_formatter_out_functions std_formatter functions
let get_formatter_out_functions () = pp_get_formatter_out_functions std_formatter ()
let set_formatter_output_functions out flush = pp_set_formatter_output_functions std_formatter out flush
let get_formatter_output_functions () = pp_get_formatter_output_functions std_formatter ()
let set_formatter_out_channel channel = pp_set_formatter_out_channel std_formatter channel
let get_all_formatter_output_functions () = pp_get_all_formatter_output_functions std_formatter ()

let set_all_formatter_output_functions ~out ~flush ~newline ~spaces =
  pp_set_all_formatter_output_functions std_formatter ~out ~flush ~newline ~spaces
