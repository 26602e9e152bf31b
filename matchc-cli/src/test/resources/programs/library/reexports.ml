(* Constructors under the names that the library's modules give them, and other corners of the library. *)
let first = function List.( :: ) (x, _) -> Option.Some x | List.([]) -> Option.None
let checked = function Some x -> Result.Ok x | None -> Result.Error Stdlib.Not_found

let () =
  (match checked (first [ 1 ]) with Ok n -> print_int n | Error _ -> ());
  (match checked (first []) with Result.Error Not_found -> print_string " none" | _ -> ());
  (try failwith " failure" with Stdlib.Failure text -> print_string text);
  print_string (" " ^ Printexc.to_string (Stdlib.Invalid_argument "x"));
  Printf.printf " %b %b" (Option.(Some 1) = Some 1) (List.(map succ [ 1 ]) = [ 2 ]);
  Printf.printf " %b %c\n" (Lazy.is_val (lazy ( + ))) (Uchar.unsafe_to_char (Uchar.of_int 65))

let () =
  let name = Filename.temp_file "created" "" in
  Sys.remove name;
  let channel = open_in_gen [ Open_rdonly; Open_creat ] 0o600 name in
  Printf.printf "%d\n" (in_channel_length channel);
  close_in channel;
  Sys.remove name
