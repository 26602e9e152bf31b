(* Regular expressions. *)

type regexp [@@runtime "matchc/runtime/lib/Regexp"]

external __compile : string -> bool -> regexp
  = "lib/Regexp.compile(Ljava/lang/String;Z)Lmatchc/runtime/lib/Regexp;" [@@pure]

(* These give the start and the end of each group, with -1 for one that took no part; or nothing. *)
external __match : regexp -> string -> int -> bool -> int array
  = "lib/Regexp.matchAt(Lmatchc/runtime/lib/Regexp;Ljava/lang/String;JZ)[J" [@@io]
external __search : regexp -> string -> int -> int array
  = "lib/Regexp.search(Lmatchc/runtime/lib/Regexp;Ljava/lang/String;J)[J" [@@io]

let regexp source = __compile source false
let regexp_case_fold source = __compile source true

let quote s =
  let quoted = Buffer.create 16 in
  String.iter (fun c -> if String.contains "[]*.\\?+^$" c then Buffer.add_char quoted '\\'; Buffer.add_char quoted c) s;
  Buffer.contents quoted

let regexp_string s = regexp (quote s)
let regexp_string_case_fold s = regexp_case_fold (quote s)
let string_before s n = String.sub s 0 n
let string_after s n = String.sub s n (String.length s - n)
let first_chars s n = string_before s n
let last_chars s n = String.sub s (String.length s - n) n

(* Matching *)

let __latest : int array ref = ref [||]
let __found groups = __latest := groups; Array.length groups > 0
let __check complaint s start = if start < 0 || start > String.length s then invalid_arg complaint
let string_match r s start = __check "Str.string_match" s start; __found (__match r s start false)
let string_partial_match r s start = __check "Str.string_partial_match" s start; __found (__match r s start true)

let search_forward r s start =
  __check "Str.search_forward" s start;
  if __found (__search r s start) then !__latest.(0) else raise Not_found

let search_backward r s start =
  let rec from i = if i < 0 then raise Not_found else if string_match r s i then i else from (i - 1) in
  __check "Str.search_backward" s start;
  from start

let __bound complaint n side =
  if n < 0 || 2 * n >= Array.length !__latest then invalid_arg complaint
  else match !__latest.((2 * n) + side) with -1 -> raise Not_found | i -> i

let group_beginning n = __bound "Str.group_beginning" n 0
let group_end n = __bound "Str.group_end" n 1
let match_beginning () = group_beginning 0
let match_end () = group_end 0
let matched_group n s = let start = __bound "Str.matched_group" n 0 in String.sub s start (group_end n - start)
let matched_string s = matched_group 0 s
let __finds r s start = start <= String.length s && __found (__search r s start)

(* Replacing *)

let replace_matched template s =
  let result = Buffer.create 16 and n = String.length template in
  let rec from i =
    if i = n then Buffer.contents result
    else if template.[i] <> '\\' then (Buffer.add_char result template.[i]; from (i + 1))
    else begin
      (match if i + 1 < n then template.[i + 1] else failwith "Str.replace: illegal backslash sequence" with
      | '\\' -> Buffer.add_char result '\\'
      | '0' .. '9' as digit -> (
          try Buffer.add_string result (matched_group (Char.code digit - Char.code '0') s)
          with Not_found | Invalid_argument _ -> failwith "Str.replace: reference to unmatched group")
      | other -> Buffer.add_char result '\\'; Buffer.add_char result other);
      from (i + 2)
    end
  in
  from 0

let substitute_first r f s =
  if not (__finds r s 0) then s
  else let start = match_beginning () and stop = match_end () in string_before s start ^ f s ^ string_after s stop

let global_substitute r f s =
  let result = Buffer.create (String.length s) in
  let rec from copied next =
    if not (__finds r s next) then Buffer.contents result ^ string_after s copied
    else
      let start = match_beginning () and stop = match_end () in
      Buffer.add_substring result s copied (start - copied);
      Buffer.add_string result (f s);
      from stop (if stop = start then stop + 1 else stop)
  in
  from 0 0

let replace_first r template s = substitute_first r (replace_matched template) s
let global_replace r template s = global_substitute r (replace_matched template) s

(* Splitting. A limit that is not positive is none. *)

type split_result = Text of string | Delim of string

(* An empty delimiter does not count at the place where a piece starts. *)
let __finds_delimiter r s start = __finds r s start && (match_end () > start || __finds r s (start + 1))

(* The pieces from [start] on, latest first, each with the delimiter that follows it. The last has none. *)
let rec __pieces r s start limit found =
  if limit <> 1 && start < String.length s && __finds_delimiter r s start then
    let piece = (String.sub s start (match_beginning () - start), Some (matched_string s)) in
    __pieces r s (match_end ()) (limit - 1) (piece :: found)
  else (string_after s start, None) :: found

let bounded_split r s limit =
  match __pieces r s (if string_match r s 0 then match_end () else 0) limit [] with
  | ("", _) :: pieces | pieces -> List.rev_map fst pieces

let bounded_split_delim r s limit = if s = "" then [] else List.rev_map fst (__pieces r s 0 limit [])

let bounded_full_split r s limit =
  let add later (text, delimiter) =
    let later = match delimiter with Some d -> Delim d :: later | None -> later in
    if text = "" then later else Text text :: later
  in
  List.fold_left add [] (__pieces r s 0 limit [])

let split r s = bounded_split r s 0
let split_delim r s = bounded_split_delim r s 0
let full_split r s = bounded_full_split r s 0
