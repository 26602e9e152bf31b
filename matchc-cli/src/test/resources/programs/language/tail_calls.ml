(* Calls that must take no stack. Each loop runs deeper than the tests' stack allows. *)
let n = 3_000_000
exception Again of int

let rec in_handler k = if k = 0 then "handler" else try raise (Again k) with Again j -> in_handler (j - 1)
let rec after_try k = match k / 1 with 0 -> "value case" | j -> after_try (j - 1) | exception Exit -> "never"
let rec piped k = if k = 0 then "piped" else k - 1 |> piped
let rec applied k = if k = 0 then "applied" else applied @@ (k - 1)
let rec annotated k : string = if k = 0 then "annotated" else let open List in (annotated (k - 1) : string)
let rec curried k = fun acc -> if k = 0 then acc else curried (k - 1) (acc +. 1.)
let rec paired (k, acc) = if k = 0 then acc else paired (k - 1, acc + 2)

let rec count k total = if k = 0 then total else weigh (float_of_int k) 'x' total
and weigh f c total = flag (c = 'x') (int_of_float f) total ()
and flag b k total () = count (k - 1) (if b then total + 1 else total)

let rec through_local k =
  let continue j = through_local (j - 1) in
  if k = 0 then "local" else if k land 1 = 0 then continue k else continue (k + 0)

let nested limit =
  let rec outer i hits =
    let rec inner j hits = if j = 0 then outer (i + 1) hits else inner (j - 1) (hits + 1) in
    if i = limit then hits else inner 2 hits
  in
  outer 0 0

let rec generic : 'a. 'a -> int -> 'a = fun x k -> if k = 0 then x else concrete x (k - 1)
and concrete : 'a. 'a -> int -> 'a = fun x k -> generic x k

let escaping step =
  let rec down k = if k <= 0 then k else up (k - step) and up k = down (k + 1) in
  List.map (fun f -> f n) [ down; up ]

let[@inline never] rec ping k = if k = 0 then "ping" else pong (k - 1)
and[@inline never] pong k = if k = 0 then "pong" else ping (k - 1)

let () =
  List.iter (fun f -> print_endline (f n)) [ in_handler; after_try; piped; applied; annotated; through_local; ping; pong ];
  Printf.printf "%.0f %d %d %d %d %s\n" (curried n 0.) (paired (n, 0)) (count n 0) (flag true n 0 ()) (nested n) (generic "g" n);
  List.iter print_int (escaping 2);
  print_newline ()

let rec chosen k = if k = 0 then "chosen" else (if k land 1 = 0 then chosen else matched) (k - 1)
and matched k = (match k mod 3 with 0 -> chosen | r -> let skip j = matched (j - r) in skip) k

let say text value = print_string text; value
let choose c x = (if say "c" c then ( + ) else if x > 0 then fun a -> say "s" (( - ) a) else max) (say "1" x) (say "2" 2)
let () = Printf.printf "%s %d %d %d\n" (chosen n) (choose true 1) (choose false 1) (choose false 0)

let rec stored k total = if k = 0 then total else let step = stored (k - 1) in step (total + 1)
let rec twice k a b = if k = 0 then a + b else let one = twice (k - 1) in let two = one a in two (b + 1)
let () = Printf.printf "%d %d\n" (stored n 0) (twice n 1 0)
