(* The input of the lexers that ocamllex generates, and the interpreter of their tables. *)

type position = { pos_fname : string; pos_lnum : int; pos_bol : int; pos_cnum : int }

let dummy_pos = { pos_fname = ""; pos_lnum = 0; pos_bol = 0; pos_cnum = -1 }

type lexbuf = {
  refill_buff : lexbuf -> unit;
  mutable lex_buffer : bytes;
  mutable lex_buffer_len : int;
  mutable lex_abs_pos : int;
  mutable lex_start_pos : int;
  mutable lex_curr_pos : int;
  mutable lex_last_pos : int;
  mutable lex_last_action : int;
  mutable lex_eof_reached : bool;
  mutable lex_mem : int array;
  mutable lex_start_p : position;
  mutable lex_curr_p : position;
}

(* Buffers *)

let __make with_positions refill_buff lex_buffer lex_buffer_len lex_eof_reached =
  let start = if with_positions then { pos_fname = ""; pos_lnum = 1; pos_bol = 0; pos_cnum = 0 } else dummy_pos in
  { refill_buff; lex_buffer; lex_buffer_len; lex_abs_pos = 0; lex_start_pos = 0; lex_curr_pos = 0; lex_last_pos = 0;
    lex_last_action = 0; lex_eof_reached; lex_mem = [||]; lex_start_p = start; lex_curr_p = start }

(* Drops what lies before the current lexeme, and grows the buffer if that leaves less room than is wanted. *)
let __make_room b wanted =
  let dropped = b.lex_start_pos in
  let kept = b.lex_buffer_len - dropped and size = Bytes.length b.lex_buffer in
  let buffer = if kept + wanted <= size then b.lex_buffer else Bytes.create (max (2 * size) (kept + wanted)) in
  Bytes.blit b.lex_buffer dropped buffer 0 kept;
  b.lex_buffer <- buffer;
  b.lex_buffer_len <- kept;
  b.lex_abs_pos <- b.lex_abs_pos + dropped;
  b.lex_start_pos <- 0;
  b.lex_curr_pos <- b.lex_curr_pos - dropped;
  b.lex_last_pos <- b.lex_last_pos - dropped;
  Array.iteri (fun i place -> if place >= 0 then b.lex_mem.(i) <- place - dropped) b.lex_mem

let from_function ?(with_positions = true) (read : bytes -> int -> int) =
  let chunk = Bytes.create 512 in
  let refill b =
    let n = read chunk (Bytes.length chunk) in
    if n <= 0 then b.lex_eof_reached <- true
    else begin
      if b.lex_buffer_len + n > Bytes.length b.lex_buffer then __make_room b n;
      Bytes.blit chunk 0 b.lex_buffer b.lex_buffer_len n;
      b.lex_buffer_len <- b.lex_buffer_len + n
    end
  in
  __make with_positions refill (Bytes.create 1024) 0 false

let from_channel ?with_positions channel = from_function ?with_positions (fun chunk n -> input channel chunk 0 n)

let from_string ?(with_positions = true) s =
  __make with_positions (fun b -> b.lex_eof_reached <- true) (Bytes.of_string s) (String.length s) true

let with_positions b = b.lex_curr_p != dummy_pos
let set_filename b name = b.lex_curr_p <- { b.lex_curr_p with pos_fname = name }

let set_position b position =
  b.lex_curr_p <- { position with pos_fname = b.lex_curr_p.pos_fname };
  b.lex_abs_pos <- position.pos_cnum

let new_line b =
  let here = b.lex_curr_p in
  if with_positions b then b.lex_curr_p <- { here with pos_lnum = here.pos_lnum + 1; pos_bol = here.pos_cnum }

let flush_input b =
  b.lex_curr_pos <- 0;
  b.lex_abs_pos <- 0;
  b.lex_buffer_len <- 0;
  if with_positions b then b.lex_curr_p <- { b.lex_curr_p with pos_lnum = 1; pos_bol = 0; pos_cnum = 0 }

(* Lexemes *)

let sub_lexeme b start stop = Bytes.sub_string b.lex_buffer start (stop - start)
let sub_lexeme_opt b start stop = if start < 0 then None else Some (sub_lexeme b start stop)
let sub_lexeme_char b i = Bytes.get b.lex_buffer i
let sub_lexeme_char_opt b i = if i < 0 then None else Some (sub_lexeme_char b i)
let lexeme b = sub_lexeme b b.lex_start_pos b.lex_curr_pos
let lexeme_char b i = sub_lexeme_char b (b.lex_start_pos + i)
let lexeme_start_p b = b.lex_start_p
let lexeme_end_p b = b.lex_curr_p
let lexeme_start b = b.lex_start_p.pos_cnum
let lexeme_end b = b.lex_curr_p.pos_cnum

(* The automaton. A table is a string of signed 16-bit numbers. The transitions of all states are overlaid in
   [lex_trans], each from its [lex_base], and [lex_check] tells whose an entry is. The tables that end in
   [_code] are laid out alike, and lead to programs in [lex_code] that note where the parts named by [as] begin and
   end. *)

type lex_tables = {
  lex_base : string;
  lex_backtrk : string;
  lex_default : string;
  lex_trans : string;
  lex_check : string;
  lex_base_code : string;
  lex_backtrk_code : string;
  lex_default_code : string;
  lex_trans_code : string;
  lex_check_code : string;
  lex_code : string;
}

external __entry : string -> int -> int = "lib/Text.shortAt(Ljava/lang/String;J)J" [@@pure]
let __end_of_input = 256

let __follow base check next default state symbol =
  let i = __entry base state + symbol in
  if __entry check i = state then __entry next i else __entry default state

(* A program is a row of pairs, a cell and the cell to copy into it. 255 ends the row, or as a source means [fresh]. *)
let rec __run_program code at cells fresh =
  let target = Char.code code.[at] in
  if target <> 255 then begin
    let source = Char.code code.[at + 1] in
    cells.(target) <- (if source = 255 then fresh else cells.(source));
    __run_program code (at + 2) cells fresh
  end

let __accept b action =
  if action >= 0 && with_positions b then begin
    b.lex_start_p <- b.lex_curr_p;
    b.lex_curr_p <- { b.lex_curr_p with pos_cnum = b.lex_abs_pos + b.lex_curr_pos }
  end;
  action

(* Gives the number of an action, or if the buffer has run out, a negative number from which to resume. *)
let __scan has_cells t start b =
  let settle codes state = if has_cells then __run_program t.lex_code (__entry codes state) b.lex_mem (-1) in
  let rec enter state =
    let base = __entry t.lex_base state in
    if base < 0 then (settle t.lex_base_code state; -base - 1)
    else begin
      let action = __entry t.lex_backtrk state in
      if action >= 0 then
        (settle t.lex_backtrk_code state; b.lex_last_pos <- b.lex_curr_pos; b.lex_last_action <- action);
      if b.lex_curr_pos < b.lex_buffer_len then begin
        (* The tables know only bytes, so a wider character is taken for the last of them. *)
        let symbol = min 255 (Char.code (Bytes.get b.lex_buffer b.lex_curr_pos)) in
        b.lex_curr_pos <- b.lex_curr_pos + 1;
        step state symbol
      end
      else if b.lex_eof_reached then step state __end_of_input
      else -state - 1
    end
  and step state symbol =
    let next = __follow t.lex_base t.lex_check t.lex_trans t.lex_default state symbol in
    if next < 0 then begin
      b.lex_curr_pos <- b.lex_last_pos;
      if b.lex_last_action < 0 then failwith "lexing: empty token" else b.lex_last_action
    end
    else begin
      if has_cells then begin
        let program = __follow t.lex_base_code t.lex_check_code t.lex_trans_code t.lex_default_code state symbol in
        if program > 0 then __run_program t.lex_code program b.lex_mem b.lex_curr_pos
      end;
      if symbol = __end_of_input then b.lex_eof_reached <- false;
      enter next
    end
  in
  if start >= 0 then begin
    b.lex_start_pos <- b.lex_curr_pos;
    b.lex_last_pos <- b.lex_curr_pos;
    b.lex_last_action <- -1
  end;
  enter (if start >= 0 then start else -start - 1)

(* These are also the primitives caml_lex_engine and caml_new_lex_engine, which leave the positions alone. *)
let __engine tables state b = __scan false tables state b
let __new_engine tables state b = __scan true tables state b
let engine tables state b = __accept b (__engine tables state b)
let new_engine tables state b = __accept b (__new_engine tables state b)
