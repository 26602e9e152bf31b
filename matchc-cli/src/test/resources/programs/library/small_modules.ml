(* A group of random cases is shown as the digest of its lines. With VERBOSE set, the lines themselves are shown. *)
let group name count case =
  let lines = String.concat "\n" (List.init count (fun seed -> Random.init seed; case ())) in
  if Sys.getenv_opt "VERBOSE" <> None then print_endline lines;
  Printf.printf "%s: %s\n" name (Digest.to_hex (Digest.string lines))

let pick choices = choices.(Random.int (Array.length choices))
let attempt f = try f () with failure -> Printexc.to_string failure

type shape = Dot | Blank | Line of int | Box of int * string

exception Own of int

let () =
  group "complex" 300 (fun () ->
      let number () = let re = pick [| 0.0; Random.float 8.0 -. 4.0 |] in { Complex.re; im = Random.float 8.0 -. 4.0 } in
      let z = number () in
      let w = number () in
      let exact z = Printf.sprintf "%h,%h" z.Complex.re z.im and rough z = Printf.sprintf "%.8g,%.8g" z.Complex.re z.im in
      String.concat " "
        Complex.[ exact (mul z w); exact (div z w); exact (inv z); exact (sqrt z); Printf.sprintf "%h" (norm z); rough (exp z); rough (log z); rough (pow z w) ])

let () =
  let digest = Digest.string "caf\u{e9}" and file = Filename.temp_file "digest" "" in
  let channel = open_out_bin file in
  output_string channel (String.make 20000 'x');
  Digest.output channel digest;
  close_out channel;
  let channel = open_in_bin file in
  let front = Digest.channel channel 20000 in
  List.iter (fun d -> print_endline (Digest.to_hex d))
    [ front; Digest.input channel; Digest.file file; Digest.substring "hello" 1 3; Digest.from_hex (String.uppercase_ascii (Digest.to_hex digest)) ];
  print_endline (attempt (fun () -> Digest.channel channel 1));
  close_in channel;
  Sys.remove file

let () =
  let stream = Stream.from (fun i -> Printf.printf "<%d>" i; if i < 5 then Some (i * i) else None) in
  print_int (Stream.next stream);
  List.iter print_int (Stream.npeek 3 stream);
  Stream.junk stream;
  print_int (Stream.count stream);
  Stream.iter print_int stream;
  print_endline (attempt (fun () -> string_of_int (Stream.next stream)));
  Stream.iter print_char (Stream.icons 'a' (Stream.iapp (Stream.of_string "bc") (Stream.lsing (fun () -> '\n'))))

let () =
  let cell = Atomic.make 1000 in
  Atomic.incr cell;
  let swapped = Atomic.compare_and_set cell 1001 5 in
  let missed = Atomic.compare_and_set cell 1001 6 in
  let before = Atomic.fetch_and_add cell 2 in
  Printf.printf "%b %b %d %d\n" swapped missed before (Atomic.get cell);
  let weak = Weak.create 4 and kept = Bytes.make 1 'k' in
  Weak.fill weak 0 2 (Some kept);
  Weak.blit weak 0 weak 1 3;
  Printf.printf "%b %b %s\n" (Option.get (Weak.get weak 2) == kept) (Weak.check weak 3) (attempt (fun () -> Weak.set weak 4 None; ""))

let () =
  let show x = if Obj.is_int x then print_string "int " else Printf.printf "%d/%d " (Obj.tag x) (Obj.size x) in
  List.iter show Obj.[ repr 1; repr 'c'; repr Blank; repr (Line 1); repr (Box (1, "")); repr "nine long"; repr 1.0; repr [| 1; 2 |]; repr [ 1 ]; repr None ];
  print_endline (Obj.obj (Obj.field (Obj.repr (Box (1, "field"))) 1));
  let mixed = Array.make 2 (Obj.repr 0) in
  mixed.(1) <- Obj.repr "text";
  Printf.printf "%d %s %d\n" (Obj.obj mixed.(0)) (Obj.obj mixed.(1)) (Obj.magic Blank + Obj.magic 'a')

let () =
  let open StdLabels in
  let open MoreLabels in
  let module M = Map.Make (String) in
  let module S = Set.Make (Char) in
  let module H = Hashtbl.Make (struct type t = int let equal = ( = ) let hash n = n end) in
  let words = String.split_on_char ~sep:' ' "to be or not to be" in
  let counts = List.fold_left words ~init:M.empty ~f:(fun m key -> M.update m ~key ~f:(fun n -> Some (1 + Option.value n ~default:0))) in
  M.iter counts ~f:(fun ~key ~data -> Printf.printf "%s:%d " key data);
  S.iter ~f:print_char (S.map ~f:Char.uppercase_ascii (S.of_seq (String.to_seq "hello")));
  let table = Hashtbl.create ~random:false 1 and own = H.create 1 in
  Hashtbl.replace table ~key:1 ~data:(Array.init 3 ~f:succ);
  Hashtbl.iter table ~f:(fun ~key ~data -> H.add own ~key ~data:(Array.sub data ~pos:1 ~len:2));
  print_int (H.fold own ~init:0 ~f:(fun ~key ~data n -> Array.fold_left data ~init:(key + n) ~f:( + )));
  print_endline (Bytes.sub_string (Bytes.init 5 ~f:(fun i -> Char.chr (97 + i))) ~len:2 ~pos:1)

let () =
  let floats = Float.Array.init 3 float in
  Float.Array.set floats 0 5.0;
  Printf.printf "%g %d\n" (Float.ArrayLabels.fold_left floats ~init:0.0 ~f:( +. )) (Pervasives.compare 1 2);
  print_endline (Either.fold ~left:string_of_int ~right:Fun.id (Either.map ~left:succ ~right:Fun.id (Left 1)));
  print_endline (Filename.quote_command "my tool" ~stdout:"out" ~stderr:"out" [ "it's"; "" ]);
  Printf.printf "%b %b %s\n" (Filename.is_implicit "a/b") (Filename.is_implicit "../a") (Option.get (Filename.chop_suffix_opt ~suffix:".ml" "a.ml"));
  print_endline (Printexc.exn_slot_name (Own 1));
  print_endline (attempt (fun () -> try raise (Own 2) with e -> Printexc.raise_with_backtrace e (Printexc.get_raw_backtrace ())));
  Gc.set { (Gc.get ()) with Gc.space_overhead = 200 };
  Printf.printf "%d %b\n" (Gc.get ()).space_overhead ((Gc.quick_stat ()).heap_words > 0);
  Sys.set_signal Sys.sigusr1 Sys.Signal_ignore;
  Printf.printf "%b %d\n" (Sys.signal Sys.sigusr1 Sys.Signal_default = Sys.Signal_ignore) Sys.sigterm
