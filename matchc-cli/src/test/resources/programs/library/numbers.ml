(* Conversions, Int and Float. *)

let attempt name f =
  Printf.printf "%s: " name;
  print_endline (try f () with e -> Printexc.to_string e)

let option show = function Some x -> show x | None -> "None"

(* The sign of a NaN that an operation makes depends on the processor. *)
let real x = if Float.is_nan x then "nan" else string_of_float x

let () =
  [ ""; "-"; "0"; "+1"; "-12"; "007"; "1_000_"; "_1"; " 1"; "1 "; "0x"; "0x_1"; "0xfF"; "-0X1f"; "0b101"; "0b2"; "0o17"; "0o8";
    "0u12"; "4611686018427387903"; "-4611686018427387904"; "9223372036854775808"; "99999999999999999999";
    "0x1_0000_0000_0000_0000"; "1."; ".5"; "."; "1e5"; "1E-2"; "1e"; "e5"; "1e400"; "1e-400"; "0x1.8p1"; "0x.8"; "0x1p"; "inf";
    "-Infinity"; "infinit"; "NaN"; "1f"; "1d"; "1_0.5_e1_0"; "--1"; "1,5" ]
  |> List.iter (fun s ->
         Printf.printf "%S %s %s\n" s (option string_of_int (int_of_string_opt s)) (option real (float_of_string_opt s)));
  attempt "int" (fun () -> string_of_int (int_of_string "x"));
  attempt "float" (fun () -> real (float_of_string "x"));
  attempt "bool" (fun () -> string_of_bool (bool_of_string "True"));
  attempt "bool" (fun () -> option Bool.to_string (bool_of_string_opt "false") ^ string_of_bool (bool_of_string "true"));
  [ 0.0; -0.0; 1.0; -2.5; 0.1 +. 0.2; 1.0 /. 3.0; 1e11; 1e12; 123456789012.5; 1e-4; 1e-5; 1e100; max_float; min_float;
    epsilon_float; 5e-324; infinity; neg_infinity; nan ]
  |> List.iter (fun x ->
         let mantissa, exponent = frexp x and fraction, whole = modf x in
         let kind =
           match classify_float x with
           | FP_normal -> "normal" | FP_subnormal -> "subnormal" | FP_zero -> "zero" | FP_infinite -> "infinite" | FP_nan -> "nan"
         in
         print_float x;
         Printf.printf " %s %s %d %s %s" kind (real mantissa) exponent (real fraction) (real whole);
         Float.(Printf.printf " %b %b %b %b %b\n" (is_finite x) (is_infinite x) (is_nan x) (is_integer x) (sign_bit x)))

let table name f points = Printf.printf "%s: %s\n" name (String.concat " " (List.map (fun x -> real (f x)) points))

(* OCaml 4's own is a signalling NaN, which C's pow treats apart. *)
let nan = float_of_string "nan"

let () =
  Float.
    [ ("sqrt", sqrt); ("cbrt", cbrt); ("exp", exp); ("exp2", exp2); ("expm1", expm1); ("log", log); ("log10", log10);
      ("log2", log2); ("log1p", log1p); ("cos", cos); ("sin", sin); ("tan", tan); ("acos", acos); ("asin", asin);
      ("atan", atan); ("cosh", cosh); ("sinh", sinh); ("tanh", tanh); ("acosh", acosh); ("asinh", asinh); ("atanh", atanh);
      ("erf", erf); ("erfc", erfc); ("ceil", ceil); ("floor", floor); ("trunc", trunc); ("round", round); ("abs", abs);
      ("neg", neg) ]
  |> List.iter (fun (name, f) ->
         table name f [ neg_infinity; -2.5; -1.0; -0.5; -0.0; 1e-9; 0.49999999999999994; 0.9; 1.0; 1.1; 8.0; 1e10; infinity; nan ]);
  Float.
    [ ("pow", pow); ("atan2", atan2); ("hypot", hypot); ("rem", rem); ("min", min); ("max", max); ("min_num", min_num);
      ("max_num", max_num); ("add", add); ("sub", sub); ("mul", mul); ("div", div); ("Stdlib.min", Stdlib.min);
      ("Stdlib.max", Stdlib.max); ("min_max", fun x y -> fst (min_max x y)); ("min_max_num", fun x y -> snd (min_max_num x y)) ]
  |> List.iter (fun (name, f) ->
         table name (fun (x, y) -> f x y)
           [ (2.0, 10.0); (-7.5, 2.0); (0.0, -0.0); (-0.0, 0.0); (1.0, nan); (nan, 0.0); (-1.0, infinity); (3.0, 0.0) ]);
  Printf.printf "%h %h %h %h %h %h\n" (Float.succ 1.0) (Float.pred 0.0) (Float.next_after 1.0 0.0) (ldexp 1.5 (-1073))
    (Float.fma 0.1 10.0 (-1.0)) (Float.copy_sign Float.pi Float.minus_one);
  Printf.printf "%b\n" (List.for_all (fun n -> Float.log2 (ldexp 1.0 n) = float n) (List.init 2000 (fun n -> n - 1000)));
  Printf.printf "%d %d %d %b %d\n" (truncate (-2.7)) (int_of_float 1e15) (Float.compare nan 0.0) (Float.equal nan nan) (Float.hash 1.5);
  Int.
    [ add; sub; mul; div; rem; logand; logor; logxor; shift_left; shift_right; min; max; compare;
      (fun a b -> shift_right_logical (abs a) b); (fun a _ -> lognot (succ (neg (pred a)))) ]
  |> List.iter (fun f -> Printf.printf "%d %d|" (f 29 3) (f (-29) 4));
  Printf.printf "\n%b %b %s %g\n" (max_int + 1 = min_int) (Int.equal (abs min_int) Int.min_int) Int.(to_string (zero + one + minus_one))
    (Int.to_float (Int.of_float 2.9));
  attempt "div" (fun () -> string_of_int (Int.div 1 0));
  attempt "rem" (fun () -> string_of_int (1 mod 0))
