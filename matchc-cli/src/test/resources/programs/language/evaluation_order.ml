(* Operands run in ocamlc's order, which is right to left but for a few forms. *)
[@@@warning "-a"]
let s tag v = print_string tag; print_char ' '; v
let nl = print_newline
type r = { a : int; mutable b : int; c : int }
type v = A of int * int | B of { x : int; y : int }
let f a b = ()
let g a = print_string "G "; fun b -> ()

let tuples () =
  (match s "1" 1, s "2" 2 with a, b -> ()); nl ();
  (match s "1" 1, s "2" 2 with 1, b -> () | p -> ()); nl ();
  (match s "1" 1, (s "2" 2, s "3" 3) with 1, (b, c) -> () | _ -> ()); nl ();
  (match s "1" 1, s "2" 2 with 1, b -> () | _ -> () | exception Exit -> ()); nl ();
  (let a, b = s "1" 1, s "2" 2 in ()); nl ();
  (let a, (b, c) = s "1" 1, (s "2" 2, s "3" 3) in ()); nl ();
  (let (), b = s "1" (), s "2" 2 in ()); nl ();
  (let Some a, b = s "1" (Some 1), s "2" 2 and c = s "3" 3 in ()); nl ();
  (let a = s "1" 1 and b = s "2" 2 in ()); nl ()

let calls () =
  (s "f" f) (s "1" 1) (s "2" 2); nl ();
  g (s "1" 1) (s "2" 2); nl ();
  (g (s "1" 1)) (s "2" 2); nl ();
  s "x" 1 |> s "f" ignore; nl ();
  s "x" 1 |> g (s "1" 1); nl ();
  g (s "1" 1) @@ s "x" 1; nl ();
  s "a" 1 |> (fun x -> s "b" x) |> s "c" succ |> ignore; nl ();
  fst (s "pair" (g, 0)) (s "1" 1) (s "2" 2); nl ();
  let both = ( && ) and either = ( || ) in
  ignore (both (s "l" false) (s "r" true)); ignore (either (s "l" true) (s "r" true)); nl ();
  ignore (( && ) (s "l" false) (s "r" true)); nl ()

let data () =
  let r = { c = s "c" 1; a = s "a" 1; b = s "b" 1 } in nl ();
  ignore { (s "base" r) with c = s "c" 1; a = s "a" 2 }; nl ();
  print_int { r with a = (r.b <- 5; 1) }.b; print_int { r with c = (r.b <- 6; 1) }.b; nl ();
  (s "r" r).b <- s "v" 1; nl ();
  ignore [ s "1" 1; s "2" 2 ]; ignore [| s "1" 1; s "2" 2 |]; ignore (s "h" 1 :: s "t" []); nl ();
  ignore (B { y = s "y" 1; x = s "x" 1 }); ignore (A (s "1" 1, s "2" 2)); nl ();
  let wide = [| s "0" 0.; 1.; 2.; 3.; 4.; 5.; 6.; 7.; s "8" 8.; 9.; 10.; 11.; 12.; 13.; 14.; 15.; 16.; s "17" 17. |] in
  print_float (Array.fold_left ( +. ) 0. wide); nl ();
  for i = s "lo" 1 to s "hi" 0 do () done; nl ();
  ignore (s "1" 1 + s "2" 2); ignore (s "1" 1 > s "2" 2); ignore (compare (s "1" 1) (s "2" 2)); nl ();
  ignore (min (s "1" 1) (s "2" 2)); ignore (s "a" "a" ^ s "b" "b"); nl ();
  (s "a" [| 1 |]).(s "i" 0) <- s "v" 1; s "r" (ref 1) := s "v" 1; nl ();
  let c = ref 0 in
  print_int (!c + (incr c; 10 * !c)); print_int ((incr c; 10 * !c) + !c); nl ()

let formats () =
  let p = Printf.printf "a%db%d" 1 in print_string "|"; p 2; nl ();
  Printf.printf "a%db%a c%t\n" (s "1" 1) (fun _ x -> print_string x) (s "2" "X") (fun _ -> print_string "T");
  print_endline (Printf.sprintf "%a-%a%!" (fun () -> s "p") "x" (fun () -> s "q") "y");
  Printf.printf "[%*d|%-*d|%.*f|%5s|%-5s|%c|%b|%%|%05d|%x]\n" 4 1 3 2 2 3.14159 "a" "b" 'c' true 42 255;
  let b = Buffer.create 1 in
  Printf.bprintf b "%d %a" 1 Buffer.add_string "two";
  Printf.fprintf stdout "%s%s\n%!" (Buffer.contents b) (Printf.sprintf "")

let () = tuples (); calls (); data (); formats ()
let a, b = s "1" 1, s "2" 2
let Some a, b = s "1" (Some 1), s "2" 2
let () = print_int (a + b); nl ()

(* An operator that is given its operands one at a time evaluates both. *)
let () =
  let say text value = print_string text; value in
  Printf.printf " %b\n" ((( && ) (say "l" false)) (say "r" true));
  Printf.printf " %b\n" (( || ) (say "l" true) @@ say "r" false);
  Printf.printf " %b\n" (say "r" true |> ( && ) (say "l" false))
