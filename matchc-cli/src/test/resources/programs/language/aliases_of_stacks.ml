(* The shape of a parser from Menhir's code back end: each function gives its own stack the same alias. *)

type 'below number = Number of 'below * int
type 'below sign = Sign of 'below * char
type (_, _) state = Start : ('s, int) state | Signed : ('s, 'r) state -> ('s number sign, 'r) state

let rec after_number : type s r. (s number as 'stack) -> (s, r) state -> _ -> r =
 fun (Number (below, n) as stack) state input ->
  match (state, input) with
  | Start, [] -> n
  | Start, _ -> after_sign (Sign (stack, '+')) (Signed state) input
  | Signed earlier, _ -> let (Sign (Number (rest, m), _)) = below in after_number (Number (rest, m + n)) earlier input

and after_sign : type s r. (s number sign as 'stack) -> ('stack, r) state -> _ -> r =
 fun stack state input -> after_number (Number (stack, List.hd input)) state (List.tl input)

let rec first : 'a. ('a * int as 'pair) -> 'pair = fun pair -> pair
and second : 'a. (int * 'a as 'pair) -> 'pair = fun pair -> pair

let () = Printf.printf "%d %d\n" (after_number (Number ((), 1)) Start [ 2; 3 ]) (snd (first ("a", 4)) + fst (second (5, 'b')))
