(* The line breaker behind Format, after Oppen's "Prettyprinting" (TOPLAS 2(4), 1980).

   Tokens wait in a queue until their extent is known: that of a box reaches to its end, and that of a break to the next
   break of its box. A token also leaves the queue once a line's worth of text waits, and then counts as too long. *)

type stag = ..
type stag += String_tag of string

type box_kind =
  | Horizontal
  | Vertical
  | All_or_none (* hv *)
  | Packed (* hov *)
  | Structural (* b: packed, but it also breaks to undo indentation *)

(* The text before the spaces, their number, and the text after them. *)
type gap = string * int * string

type token =
  | Text of string
  | Break of gap * gap (* on one line, and across two *)
  | Begin of box_kind * int
  | End
  | Newline
  | If_newline
  | Begin_tabs
  | End_tabs
  | Set_tab
  | Tab of int * int
  | Begin_mark of stag
  | End_mark

(* A token in the queue. [extent] is negative while it is unknown. [start] counts the text queued before it. *)
type entry = { token : token; length : int; start : int; mutable extent : int; mutable next : entry option }

(* A box that is being printed, with the columns from its indentation to the margin. *)
type box = { kind : box_kind; room : int }

type output = {
  out_string : string -> int -> int -> unit;
  out_flush : unit -> unit;
  out_newline : unit -> unit;
  out_spaces : int -> unit;
  out_indent : int -> unit;
}

type tagging = {
  mark_open_stag : stag -> string;
  mark_close_stag : stag -> string;
  print_open_stag : stag -> unit;
  print_close_stag : stag -> unit;
}

type t = {
  mutable output : output;
  mutable tagging : tagging;
  mutable prints_tags : bool;
  mutable marks_tags : bool;
  mutable margin : int;
  mutable max_indent : int;
  mutable min_room : int;
  mutable max_boxes : int;
  mutable ellipsis : string;
  (* What has been asked for. *)
  mutable first : entry option;
  mutable last : entry option;
  mutable unmeasured : entry list;
  mutable queued : int;
  mutable depth : int;
  mutable tags : stag list;
  (* What has been printed. *)
  mutable printed : int;
  mutable boxes : box list;
  mutable tab_stops : int list ref list;
  mutable marks : stag list;
  mutable left : int;
  mutable indent : int;
  mutable on_fresh_line : bool;
}

let too_long = 1_000_000_010

(* Printing *)

let column p = p.margin - p.left
let write p text = p.output.out_string text 0 (String.length text)
let put p length text = p.left <- p.left - length; write p text; p.on_fresh_line <- false
let put_any p text = if text <> "" then put p (String.length text) text

let stay p (before, spaces, after) =
  put_any p before;
  p.left <- p.left - spaces;
  p.output.out_spaces spaces;
  put_any p after

let turn p room (before, offset, after) =
  put_any p before;
  p.output.out_newline ();
  p.on_fresh_line <- true;
  p.indent <- min p.max_indent (p.margin - room + offset);
  p.left <- p.margin - p.indent;
  p.output.out_indent p.indent;
  put_any p after

let no_gap = ("", 0, "")

let must_turn p box extent (before, offset, _) =
  let overflows = extent + String.length before > p.left in
  match box.kind with
  | Horizontal -> false
  | Vertical | All_or_none -> true
  | Packed -> overflows
  | Structural -> (not p.on_fresh_line) && (overflows || p.indent > p.margin - box.room + offset)

let begin_box p kind offset extent =
  if column p > p.max_indent then begin
    match p.boxes with
    | [] -> p.output.out_newline ()
    | outer :: _ -> if outer.kind <> Horizontal && outer.room > p.left then turn p outer.room no_gap
  end;
  let kind = if kind = Vertical || extent > p.left then kind else Horizontal in
  p.boxes <- { kind; room = p.left - offset } :: p.boxes

let tab p stops spaces offset =
  let here = column p in
  match List.find_opt (fun stop -> stop >= here) stops, stops with
  | Some stop, _ -> stay p ("", stop - here + spaces, "")
  | None, [] -> stay p ("", spaces, "")
  | None, first :: _ -> turn p p.margin ("", first + offset, "")

let dequeue p entry =
  p.first <- entry.next;
  if entry.next == None then p.last <- None

let without_top = function [] -> [] | _ :: below -> below

let print p token extent =
  match token, p.boxes, p.tab_stops with
  | Text text, _, _ -> put p extent text
  | Break (fits, breaks), box :: _, _ -> if must_turn p box extent breaks then turn p box.room breaks else stay p fits
  | Begin (kind, offset), _, _ -> begin_box p kind offset extent
  | End, boxes, _ -> p.boxes <- without_top boxes
  | Newline, box :: _, _ -> turn p box.room no_gap
  | Newline, [], _ -> p.output.out_newline ()
  | If_newline, _, _ -> (
      match p.first with
      | Some skipped when p.indent <> column p ->
          dequeue p skipped;
          p.printed <- p.printed - skipped.length;
          p.left <- p.left + skipped.extent
      | _ -> ())
  | Begin_tabs, _, stops -> p.tab_stops <- ref [] :: stops
  | End_tabs, _, stops -> p.tab_stops <- without_top stops
  | Set_tab, _, stops :: _ -> stops := List.merge compare !stops [ column p ]
  | Tab (spaces, offset), _, stops :: _ -> tab p !stops spaces offset
  | Begin_mark tag, _, _ -> write p (p.tagging.mark_open_stag tag); p.marks <- tag :: p.marks
  | End_mark, _, _ -> (
      match p.marks with [] -> () | tag :: outer -> p.marks <- outer; write p (p.tagging.mark_close_stag tag))
  | Break _, [], _ | (Set_tab | Tab _), _, [] -> ()

let rec drain p =
  match p.first with
  | Some entry when entry.extent >= 0 || p.queued - p.printed >= p.left ->
      dequeue p entry;
      print p entry.token (if entry.extent >= 0 then entry.extent else too_long);
      p.printed <- p.printed + entry.length;
      drain p
  | _ -> ()

(* Queueing *)

let enqueue p token length extent =
  let entry = { token; length; start = p.queued; extent; next = None } in
  let link = Some entry in
  (match p.last with Some last -> last.next <- link | None -> p.first <- link);
  p.last <- link;
  p.queued <- p.queued + length;
  entry

let add p token = ignore (enqueue p token 0 0)
let is_shown p = p.depth < p.max_boxes
let add_now p token = if is_shown p then (add p token; drain p)
let add_text p length text = ignore (enqueue p (Text text) length length); drain p
let text p length text = if is_shown p then add_text p length text

(* Gives the latest unmeasured token its extent, if it is of the kind that ends here. *)
let measure p ends_box =
  match p.unmeasured with
  | [] -> ()
  | entry :: earlier ->
      if entry.start + entry.length < p.printed then p.unmeasured <- []
      else if (match entry.token with Begin _ -> true | _ -> false) = ends_box then begin
        entry.extent <- p.queued - entry.start;
        p.unmeasured <- earlier
      end

let enqueue_unmeasured p token length = enqueue p token length (0 - p.queued)

let break p token length =
  if is_shown p then begin
    let entry = enqueue_unmeasured p token length in
    measure p false;
    p.unmeasured <- entry :: p.unmeasured
  end

let open_box p kind offset =
  p.depth <- p.depth + 1;
  if is_shown p then p.unmeasured <- enqueue_unmeasured p (Begin (kind, offset)) 0 :: p.unmeasured
  else if p.depth = p.max_boxes then add_text p (String.length p.ellipsis) p.ellipsis

let close_box p =
  if p.depth > 1 then begin
    if is_shown p then (add p End; measure p false; measure p true);
    p.depth <- p.depth - 1
  end

let open_tabs p = p.depth <- p.depth + 1; add_now p Begin_tabs
let close_tabs p = if p.depth > 1 && is_shown p then (add_now p End_tabs; p.depth <- p.depth - 1)

let open_tag p tag =
  if p.prints_tags then (p.tags <- tag :: p.tags; p.tagging.print_open_stag tag);
  if p.marks_tags then add p (Begin_mark tag)

let close_tag p =
  if p.marks_tags then add p End_mark;
  match p.tags with
  | tag :: outer when p.prints_tags -> p.tags <- outer; p.tagging.print_close_stag tag
  | _ -> ()

(* Forgets all that waits, and opens the outermost box. The counts start at 1, so that no unknown extent is 0. *)
let reset p =
  p.first <- None;
  p.last <- None;
  p.unmeasured <- [];
  p.queued <- 1;
  p.printed <- 1;
  p.depth <- 0;
  p.tags <- [];
  p.boxes <- [];
  p.tab_stops <- [];
  p.marks <- [];
  p.left <- p.margin;
  p.indent <- 0;
  open_box p Packed 0

let finish p with_newline =
  List.iter (fun _ -> close_tag p) p.tags;
  while p.depth > 1 do close_box p done;
  p.queued <- too_long;
  drain p;
  if with_newline then p.output.out_newline ();
  reset p

(* Settings *)

let limited n = min n (too_long - 1)

let set_max_indent p n =
  if n > 1 && p.margin - n >= 1 then begin
    p.min_room <- limited (p.margin - n);
    p.max_indent <- p.margin - p.min_room;
    reset p
  end

let set_margin p n =
  if n >= 1 then begin
    p.margin <- limited n;
    set_max_indent p
      (if p.max_indent <= p.margin then p.max_indent else max (p.margin - p.min_room) (max (p.margin / 2) 1))
  end

let plain_tagging =
  let mark opening = function String_tag name -> opening ^ name ^ ">" | _ -> "" in
  { mark_open_stag = mark "<"; mark_close_stag = mark "</"; print_open_stag = ignore; print_close_stag = ignore }

let make output =
  let p =
    { output; tagging = plain_tagging; prints_tags = false; marks_tags = false; margin = 78; max_indent = 68;
      min_room = 10; max_boxes = max_int; ellipsis = "."; first = None; last = None; unmeasured = []; queued = 1;
      depth = 0; tags = []; printed = 1; boxes = []; tab_stops = []; marks = []; left = 0; indent = 0;
      on_fresh_line = true }
  in
  reset p;
  p

let blanks = String.make 80 ' '

let rec write_blanks p n =
  if n > 0 then (p.output.out_string blanks 0 (min n (String.length blanks)); write_blanks p (n - String.length blanks))

(* An output whose newlines and spaces go to whatever function [p] has for strings at the time. *)
let simple_output p out_string out_flush =
  let out_spaces n = write_blanks p n in
  { out_string; out_flush; out_newline = (fun () -> write p "\n"); out_spaces; out_indent = out_spaces }

let make_simple out_string out_flush =
  let p = make { out_string; out_flush; out_newline = ignore; out_spaces = ignore; out_indent = ignore } in
  p.output <- simple_output p out_string out_flush;
  p
