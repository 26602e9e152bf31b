(* A function is one value for each evaluation of its definition. *)
let say name b = Printf.printf "%s %b\n" name b
let same a b = a == b
let top x = x + 1
let staged (Some x) y = x + y [@@warning "-8"]

let plain n =
  let h x = x + n in
  let alias = h in
  let later () = h in
  let rec deep k = if k = 0 then alias else deep (k - 1) in
  say "itself" (h == h && List.memq h [ h ]);
  say "alias" (same alias h && alias 1 = h 1);
  say "from inner functions" (later () == h && deep 3 == h && Lazy.force (lazy (later ())) == h);
  h

let recursive n =
  let rec self k = if k = n then [ self' ] else self (k + 1)
  and self' k = List.length (self k) in
  let rec walk seen k = if k > n then seen else (fun f -> f) walk (k :: seen) (k + 1) in
  say "within its group" (List.hd (self 0) == self' && List.hd (self 0) == List.hd (self 1));
  say "passes itself" (walk [] 1 = [ 3; 2; 1 ])

type node = { run : int -> int; next : node Lazy.t }

let with_values n =
  let rec step k = if k = 0 then n else node.run (k - 1)
  and node = { run = step; next = lazy node }
  and table = [ step; other ]
  and other k = List.length table + k in
  say "beside recursive values" (node.run == step && List.memq other table && (Lazy.force node.next).run 2 = n)

let listeners n =
  let all = ref [] in
  let remove f = all := List.filter (fun g -> g != f) !all in
  let rec once x = print_int (x + n); remove once in
  let always x = print_int (x * n) in
  all := [ once; always ];
  for i = 1 to 3 do List.iter (fun f -> f i) !all done;
  print_newline ()

let only_called n =
  let rec down k = if k = 0 then n else down @@ (k - 1) in
  let rec up k = if k = 1_000_000 then n else k + 1 |> up in
  down 1_000_000 + up 0

let () =
  say "top level" (top == top && List.memq top [ top ] && same staged staged && same List.map List.map);
  say "two evaluations" (plain 1 == plain 1);
  recursive 3;
  with_values 4;
  listeners 5;
  let made = Array.init 2 (fun i -> let f (Some x) y = x + y + i [@@warning "-8"] in (f, f)) in
  say "in a loop" (fst made.(0) == snd made.(0) && fst made.(0) != fst made.(1));
  say "compare" (compare (fst made.(0)) (snd made.(0)) = 0);
  print_int (only_called 1);
  print_newline ()
