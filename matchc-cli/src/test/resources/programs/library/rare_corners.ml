(* Parts of the library that few programs use. *)

let () =
  let lex = Genlex.make_lexer [ "let"; "="; "+"; "("; ")"; "-" ] in
  let show : Genlex.token -> string = function
    | Kwd word -> "kwd " ^ word
    | Ident word -> "ident " ^ word
    | Int n -> string_of_int n
    | Float x -> string_of_float x
    | String s -> Printf.sprintf "%S" s
    | Char c -> Printf.sprintf "%C" c
  in
  List.iter
    (fun text ->
      (try Stream.iter (fun token -> print_string (show token ^ "; ")) (lex (Stream.of_string text))
       with failure -> print_string (Printexc.to_string failure));
      print_newline ())
    [ "let x' = (1 + -2.5e1) (* a (* b *) **) <=> - y 3. 4e2"; {|"a\n\065\"" 'c' '\t' x-1 -+|}; "a ; b"; "'ab'"; "\"open" ]

module Key = struct
  type t = string

  let equal = String.equal
  let hash = Hashtbl.hash
end

module One = Ephemeron.K1.Make (Key)
module Two = Ephemeron.K2.Make (Key) (Key)

let () =
  let keys = List.init 100 string_of_int and one = One.create 1 and two = Two.create 1 in
  List.iteri (fun i key -> One.add one key i; One.add one key (-i); Two.replace two (key, List.hd keys) i) keys;
  One.remove one "7";
  One.replace one (List.nth keys 8) 80;
  One.clean one;
  let sum = One.fold (fun _ n total -> n + total) one 0 in
  Printf.printf "%d %d %d %d %b\n" (One.find one "7") (One.find one "8") sum (Two.find two ("9", "0")) (Two.mem two ("0", "9"));
  print_endline (string_of_int (List.length keys + One.length one))

external format_float : string -> float -> string = "caml_format_float"
external format_int : string -> int -> string = "caml_format_int"
external get16 : string -> int -> int = "%caml_string_get16"

let () = Printf.printf "%s %s %d\n" (valid_float_lexem (format_float "%.12g" 3.0)) (format_int "%04x" 255) (get16 "ab" 0)

module Prelude = struct
  include Stdlib

  let twice x = 2 * x
end

module List = struct end

let () = Printf.printf "%d %d %d\n" Stdlib.(List.length [ 1 ]) (Prelude.twice (Prelude.List.hd [ 2 ])) Stdlib.__LINE__
let () = at_exit (fun () -> print_endline "once"); do_at_exit (); print_endline "after"

exception Mine of int

let () =
  let open Obj.Extension_constructor in
  Bytes.unsafe_blit Bytes.empty 3 Bytes.empty 5 0;
  Printf.printf "%s %b %b\n" (name (of_val Not_found)) (of_val (Mine 1) == of_val (Mine 2))
    (id (of_val (Mine 1)) = id (of_val Exit))

let for_buffers : (_, Buffer.t, unit) format = "[%a]"
let () = Printf.printf "%(%a%)%(%)\n" for_buffers output_string "any" ("!" : (_, int, char, _) format4)
