(* A group of random cases is shown as the digest of its lines. With VERBOSE set, the lines themselves are shown. *)
let group name count case =
  let lines = String.concat "\n" (List.init count (fun seed -> Random.init seed; case ())) in
  if Sys.getenv_opt "VERBOSE" <> None then print_endline lines;
  Printf.printf "%s: %s\n" name (Digest.to_hex (Digest.string lines))

let pick choices = choices.(Random.int (Array.length choices))
let attempt f = try f () with failure -> Printexc.to_string failure

module type Sized = sig
  type t

  val neg : t -> t val abs : t -> t val succ : t -> t val pred : t -> t val lognot : t -> t
  val add : t -> t -> t val sub : t -> t -> t val mul : t -> t -> t val div : t -> t -> t val rem : t -> t -> t
  val unsigned_div : t -> t -> t val unsigned_rem : t -> t -> t
  val logand : t -> t -> t val logor : t -> t -> t val logxor : t -> t -> t val min : t -> t -> t val max : t -> t -> t
  val shift_left : t -> int -> t val shift_right : t -> int -> t val shift_right_logical : t -> int -> t
  val compare : t -> t -> int val unsigned_compare : t -> t -> int
  val of_int : int -> t val of_string : string -> t val to_string : t -> string val to_float : t -> float
  val zero : t val one : t val minus_one : t val min_int : t val max_int : t
end

module Cases (N : Sized) = struct
  open N

  let run name bits random format =
    let number () =
      if Random.int 4 = 0 then pick [| zero; one; minus_one; min_int; max_int |]
      else let n = random max_int in shift_right (if Random.bool () then n else neg n) (Random.int bits)
    in
    group name 1000 (fun () ->
        let a = number () in
        let b = number () in
        let count = Random.int bits in
        let text = pick [| ""; "-"; "+" |] ^ String.trim (Printf.sprintf (pick format) a) ^ pick [| ""; ""; "0" |] in
        String.concat " "
          (List.map (fun f -> to_string (f a)) [ neg; abs; succ; pred; lognot ]
          @ List.map (fun f -> attempt (fun () -> to_string (f a b))) [ add; sub; mul; div; rem; unsigned_div; unsigned_rem; logand; logor; logxor; min; max ]
          @ List.map (fun f -> to_string (f a count)) [ shift_left; shift_right; shift_right_logical ]
          @ [ string_of_int (compare a b); string_of_int (unsigned_compare a b); Printf.sprintf "%h" (to_float a); text;
              attempt (fun () -> to_string (of_string text)); to_string (of_int (Random.bits () * 4099)) ]))
end

let () =
  let module A = Cases (Int32) in
  let module B = Cases (Int64) in
  let module C = Cases (Nativeint) in
  A.run "int32" 32 Random.int32 [| "%ld"; "%lu"; "0x%lx"; "0o%lo"; "0u%lu"; "%12li" |];
  B.run "int64" 64 Random.int64 [| "%Ld"; "%Lu"; "0x%LX"; "0o%Lo"; "0u%Lu" |];
  C.run "nativeint" 64 Random.nativeint [| "%nd"; "0x%nx" |];
  Printf.printf "%08lx %lu %#Lx %+Ld %nd %lX\n" (-2l) (-2l) (-2L) 7L (-3n) (Int32.bits_of_float (-1.5));
  Printf.printf "%g %g %Lx %ld %Ld\n" (Int32.float_of_bits 0x40490fdbl) (Int64.float_of_bits 0x4000000000000000L) (Int64.bits_of_float 1.0)
    (Int64.to_int32 0x1_8000_0001L) (Int64.of_float (-2.9));
  Printf.printf "%d %b\n" (Option.get (Int32.unsigned_to_int (-1l))) (Int64.unsigned_to_int (-1L) = None);
  let buffer = Buffer.create 8 in
  Buffer.add_int32_be buffer (-2l); Buffer.add_int64_le buffer 0x8102030405060708L; Buffer.add_int64_be buffer 9L; Buffer.add_int32_le buffer 3l;
  Buffer.add_utf_16be_uchar buffer (Uchar.of_int 0x1F600);
  let b = Buffer.to_bytes buffer in
  Bytes.set_int32_le b 13 0x80706050l;
  Bytes.set_int64_be b 17 (-258L);
  Printf.printf "%S %ld %ld %Ld %Ld\n" (Bytes.to_string b) (Bytes.get_int32_be b 0) (String.get_int32_le (Bytes.to_string b) 13) (Bytes.get_int64_le b 4) (Bytes.get_int64_be b 17);
  print_endline (attempt (fun () -> Bytes.set_int64_le b 21 0L; ""))
