(* Each loop passes through a closure, in one kind of tail position. *)

let rounds = 100_000
let[@inline never] hide f = !(Sys.opaque_identity (ref f))

(* Ties a function to itself through a mutable cell, so that no pass knows the callee. *)
let fix make =
  let cell = ref None in
  let self x = match !cell with Some f -> f x | None -> assert false in
  cell := Some (make self);
  self

let ints = fix (fun self (n, sum) -> if n = 0 then sum else self (n - 1, sum + n))
let floats = fix (fun self (n, sum) -> if n = 0 then sum else self (n - 1, sum +. 0.5))
let chars = fix (fun self n -> if n = 0 then 'z' else self (n - 1))
let count = ref 0
let units = fix (fun self n -> incr count; if n > 0 then self (n - 1))
let conjunction = fix (fun self n -> n >= 0 && (n = 0 || self (n - 1)))
let disjunction = fix (fun self n -> n < 0 || (n <> 0 && self (n - 1)))
let piped = fix (fun self n -> if n = 0 then "piped" else if n land 1 = 0 then n - 1 |> self else self @@ n - 1)
let in_handler = fix (fun self n -> try if n = 0 then "handler" else raise Exit with Exit -> self (n - 1))
let[@inline never] check n = if n = 0 then raise Not_found else n - 1
let in_value_case = fix (fun self n -> match check n with next -> self next | exception Not_found -> "value")
let after_let = fix (fun self n -> let next = n - 1 in let open List in if n = 0 then length [ () ] else (self next : int))
let by_option = fix (fun self n -> Option.bind (if n = 0 then None else Some (n - 1)) self)
let by_result = fix (fun self n -> Result.bind (if n = 0 then Error "result" else Ok (n - 1)) self)

let rec curried n = if n = 0 then fun sum -> sum else fun sum -> curried (n - 1) (sum + 1)
let rec three n a b = if n = 0 then a - b else hide (three (n - 1)) (a + 2) (b + 1)
let rec wide n a b c d e f = if n = 0 then a + b + c + d + e + f else hide wide (n - 1) b c d e f (a + 1)
let rec partly n a b c d e f = if n = 0 then a * b + c + d + e + f else hide (partly (n - 1) b) c d e f (a + 1)

let rec staged n =
  incr count;
  fun a b c d e -> if n = 0 then a + b + c + d + e else hide staged (n - 1) b c d e (a + 1)

let rec even n k = if n = 0 then k true else hide odd (n - 1) k
and odd n k = if n = 0 then k false else even (n - 1) k

let rec sum_to n k = if n = 0 then k 0 else sum_to (n - 1) (fun sum -> k (sum + n))

(* The exception ends a long chain, and the handler is in a loop. *)
let sink = fix (fun self n -> if n = 0 then failwith "bottom" else self (n - 1))
let caught () = List.map (fun n -> try sink n with Failure reason -> reason) [ 0; 1; rounds ]

type ('a, 'r) parser = string -> int -> ('a -> int -> 'r) -> (unit -> 'r) -> 'r

let return x : _ parser = fun _ at yes _ -> yes x at
let ( >>= ) (p : _ parser) f : _ parser = fun text at yes no -> p text at (fun x next -> f x text next yes no) no
let ( <|> ) (p : _ parser) (q : _ parser) : _ parser = fun text at yes no -> p text at yes (fun () -> q text at yes no)
let letter c : _ parser = fun text at yes no -> if at < String.length text && text.[at] = c then yes c (at + 1) else no ()
let rec many p = (p >>= fun _ -> many p >>= fun n -> return (n + 1)) <|> return 0

let rec printed k = if k = 0 then "printed" else Printf.ksprintf (fun _ -> printed (k - 1)) "%s%c" "a" 'b'
let rec plain k = if k = 0 then "plain" else Printf.ksprintf (fun _ -> plain (k - 1)) "text"
let rec skipped k = if k = 0 then "skipped" else Format.ikfprintf (fun _ -> skipped (k - 1)) Format.str_formatter ""

let report () =
  let line format = Printf.sprintf format in
  units rounds;
  String.concat "\n"
    [ line "%d %.1f %c %d" (ints (rounds, 0)) (floats (rounds, 0.)) (chars rounds) !count;
      line "%b %b" (conjunction rounds) (disjunction rounds);
      line "%s %s %s %d" (piped rounds) (in_handler rounds) (in_value_case rounds) (after_let rounds);
      line "%b %b" (by_option rounds = None) (by_result rounds = Error "result");
      line "%d %d" (curried rounds 0) (three rounds 0 0);
      line "%d %d %d" (wide rounds 1 2 3 4 5 6) (partly rounds 1 2 3 4 5 6) (staged rounds 1 2 3 4 5);
      line "%b %d" (even rounds Fun.id) (sum_to rounds Fun.id);
      String.concat " " (caught ());
      line "%s %s %s" (printed rounds) (plain rounds) (skipped rounds);
      line "%d\n" (many (letter 'a') (String.make rounds 'a' ^ "b") 0 (fun n _ -> n) (fun () -> -1)) ]
