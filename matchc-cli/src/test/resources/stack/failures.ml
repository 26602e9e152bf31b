(* Exceptions as control flow, beside the ordinary values that stand for a failure when one is returned. *)

exception Found of int

let[@inline never] least n = if n = 0 then raise Not_found else 1 lsl (Sys.int_size - 1)
let[@inline never] half x = if x < 0. then invalid_arg "half" else x /. 2.
let[@inline never] initial s = if s = "" then failwith "empty" else s.[0]
let[@inline never] positive n = if n = 0 then raise Exit else n > 0
let[@inline never] demand n = if n = 0 then raise Exit
let[@inline never] cells n = if n = 0 then raise Exit else Array.make n n
let[@inline never] itself e = if e == Exit then raise e else e
let[@inline never] ratio a b = if a = 0 then raise Exit else a / b
let[@inline never] each f list = List.iter f list
let[@inline never] attempt f x = match f x with _ -> "ok" | exception e -> Printexc.to_string e
let cleaned = ref 0
let[@inline never] tidy n = try demand n with e -> incr cleaned; raise e
let stored = Failure "stored"
let[@inline never] raise_stored () = raise stored

let nested n =
  let exception Local in
  let rec dig depth = if depth = 0 then raise Local else 1 + (try dig (depth - 1) with Not_found -> 0) in
  try dig n with Local -> n

let report () =
  let lines = ref [] in
  for n = 0 to 1 do
    let say text = lines := text :: !lines in
    say (try string_of_bool (least n < 0) with Not_found -> "not found");
    say (try string_of_float (half (float n -. 0.5)) with Invalid_argument reason -> reason);
    say (try String.make 1 (initial (String.make n 'x')) with Failure reason -> reason);
    say (try string_of_bool (positive (-n)) with Exit -> "exit");
    say (try tidy n; "done" with Exit -> string_of_int !cleaned);
    say (try string_of_int (cells n).(0) with Exit -> "no cells");
    say (try Printexc.to_string (itself (if n = 0 then Exit else Not_found)) with Exit -> "raised");
    say (try string_of_int (ratio n 0) with Exit -> "zero" | Division_by_zero -> "division");
    say (try each (fun x -> if x > n then raise (Found x)) [ 0; 1 ]; "none" with Found x -> string_of_int x);
    say (attempt least n ^ attempt half (float (-n)) ^ attempt demand n ^ attempt Lazy.force (lazy (positive n)));
    say (try raise_stored () with e -> string_of_bool (e == stored));
    say (string_of_int (nested (n + 3)))
  done;
  String.concat "\n" (List.rev !lines) ^ "\n"
