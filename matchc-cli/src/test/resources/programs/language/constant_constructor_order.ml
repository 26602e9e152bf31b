type suit = Clubs | Diamonds | Hearts | Spades

let[@inline never] relations (a : suit) b = [ a < b; a <= b; a = b; a <> b; a >= b; a > b; a == b ]
let[@inline never] branch a = if a < Hearts then 'l' else if Hearts >= a then 'e' else 'g'
let suits = [ Clubs; Diamonds; Hearts; Spades ]

let () =
  suits |> List.iter (fun a ->
    suits |> List.iter (fun b ->
      List.iter (fun holds -> print_char (if holds then '1' else '0')) (relations a b);
      Printf.printf " %d %b  " (compare a b) (max a b = a));
    Printf.printf "%c\n" (branch a))
