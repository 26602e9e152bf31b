(* What a program sees of strings, channels and ints only under --exact. *)
let attempt f = try f () with failure -> Printexc.to_string failure

let () =
  let dash = "a — é\u{1F42B}" and buffer = Buffer.create 4 in
  Buffer.add_utf_8_uchar buffer (Uchar.of_int 0x20AC);
  Printf.printf "%d %S %s %b %d %s\n" (String.length dash) dash {|é|} ("é" = "\xc3\xa9") (Hashtbl.hash dash) (Buffer.contents buffer);
  String.iter print_char "déjà vu\n";
  Format.printf "@[<hov>%6s|%s@]@." "é" (Digest.to_hex (Digest.string dash));
  print_endline (match "é" with "\195\169" -> "\226\148\148" | _ -> "no");
  let name = Filename.temp_file "bytes" "" in
  let channel = open_out name in
  output_string channel "é\255\n";
  close_out channel;
  let channel = open_in name in
  Printf.printf "%d %S\n" (in_channel_length channel) (input_line channel);
  close_in channel;
  Sys.remove name

let () =
  let numbers = [ 0; 1; -1; 3; max_int; min_int; max_int - 1; 0x3000_0000_0000_0001; 0x7FFF_FFFF_FFFF_FFFE; -4611686018427387904 ] in
  let binary = [ ( + ); ( - ); ( * ); ( / ); ( mod ); ( lxor ); Int.add; Int.mul; (fun a b -> (a * 1000003) + b); compare ] in
  let shifts = [ ( lsl ); ( lsr ); ( asr ); Int.shift_right_logical ] in
  let step change n = let cell = ref n in change cell; !cell in
  let each list f = String.concat " " (List.map f list) in
  let row a =
    each binary (fun f -> each numbers (fun b -> attempt (fun () -> string_of_int (f a b))))
    ^ each shifts (fun f -> each [ 0; 1; 2; 31; 61; 62 ] (fun count -> string_of_int (f a count)))
  in
  List.iter
    (fun a ->
      Printf.printf "%d %d %d %d %d %d %x %u %s %s %d %s\n" (-a) (abs a) (succ a) (pred a) (step incr a) (step decr a) a a
        (each [ a ] (Printf.sprintf "%o")) (Format.sprintf "%X" a) (Hashtbl.hash a) (Digest.to_hex (Digest.string (row a))))
    numbers;
  print_endline
    (each [ "4611686018427387903"; "4611686018427387904"; "-4611686018427387904"; "0x7FFFFFFFFFFFFFFF"; "0x8000000000000000" ] (fun s ->
         attempt (fun () -> string_of_int (int_of_string s))));
  Printf.printf "%d %d %d %Ld %Lx\n" Sys.int_size Int.max_int (Int64.to_int Int64.max_int) (Int64.mul (Int64.of_int max_int) 2L) (-1L);
  let b = Bytes.create 8 in
  Bytes.set_int64_be b 0 Int64.min_int;
  Printf.printf "%Ld %h\n" (Bytes.get_int64_be b 0) neg_infinity

let guarded list = try List.length list with _ -> 0
let () = Printf.printf "%d\n" (guarded [ "\xff" ])
