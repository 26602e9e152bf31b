(* File channels, Sys and Filename. *)

let attempt name f =
  Printf.printf "%s: " name;
  print_endline (try f () with e -> Printexc.to_string e)

let name = Filename.temp_file "matchc" ".txt"
let write opener f = let channel = opener name in f channel; close_out channel
let read opener f = let channel = opener name in let result = f channel in close_in channel; result
let whole channel = really_input_string channel (in_channel_length channel)
let rec lines channel = match input_line channel with line -> line :: lines channel | exception End_of_file -> []

(* Messages begin with a path that changes from run to run. *)
let complaint label f =
  match f () with
  | _ -> Printf.printf "%s: no error\n" label
  | exception Sys_error message ->
      Printf.printf "%s: %s\n" label (String.trim (List.hd (List.rev (String.split_on_char ':' message))))

let () =
  write open_out (fun channel ->
      output_string channel "one\n\ntwo\r\n";
      output_char channel 'c';
      output_bytes channel (Bytes.of_string "bytes");
      output channel (Bytes.of_string "[part]") 1 4;
      output_substring channel "[sub]" 1 3;
      Printf.fprintf channel "%d" (pos_out channel));
  List.iter (Printf.printf "%S\n") (read open_in lines);
  write (open_out_gen [ Open_wronly; Open_append; Open_text ] 0o644) (fun channel -> output_string channel "+");
  read (open_in_gen [ Open_rdonly ] 0) (fun channel ->
      let bytes = Bytes.make 40 '.' in
      print_char (input_char channel);
      really_input channel bytes 1 2;
      seek_in channel (pos_in channel + 7);
      Printf.printf " %d " (input channel bytes 5 30);
      Printf.printf "%d %s\n" (input channel bytes 0 1) (Bytes.to_string bytes);
      attempt "input_char" (fun () -> Char.escaped (input_char channel));
      attempt "input" (fun () -> string_of_int (input channel bytes 39 2));
      seek_in channel 20;
      let buffer = Buffer.create 1 in
      Buffer.add_channel buffer channel 2;
      attempt "add_channel" (fun () -> Buffer.add_channel buffer channel 99; "");
      print_endline (Buffer.contents buffer);
      seek_in channel 0;
      attempt "really_input_string" (fun () -> really_input_string channel 99));
  write open_out_bin (fun channel ->
      for n = 0 to 255 do output_byte channel n done;
      output_string channel (String.init 256 Char.chr);
      output_binary_int channel (-123456);
      flush channel;
      Printf.printf "%d\n" (out_channel_length channel);
      seek_out channel 0;
      output_byte channel 0x141);
  read open_in (fun channel -> Printf.printf "%d\n" (List.fold_left ( + ) 0 (List.init 512 (fun _ -> input_byte channel))));
  read open_in_bin (fun channel ->
      seek_in channel 256;
      Printf.printf "%b " (really_input_string channel 256 = String.init 256 Char.chr);
      Printf.printf "%d\n" (input_binary_int channel));
  let long = String.init 200_000 (fun i -> Char.chr (32 + (i mod 90))) in
  write open_out (fun channel -> Printf.fprintf channel "%s\n%s" long long);
  Printf.printf "%b %d\n" (read open_in lines = [ long; long ]) (String.length (read open_in whole));
  let channel = open_out name in
  output_string channel "pending";
  flush_all ();
  print_endline (read open_in whole);
  close_out channel;
  close_out_noerr channel;
  complaint "write after close" (fun () -> output_string channel "x");
  complaint "read after close" (fun () -> let channel = read open_in Fun.id in close_in_noerr channel; input_line channel);
  complaint "exclusive" (fun () -> open_out_gen [ Open_wronly; Open_creat; Open_excl ] 0o600 name);
  let directory = name ^ ".d" in
  let moved = Filename.concat directory "moved" in
  Sys.mkdir directory 0o755;
  Sys.rename name moved;
  Printf.printf "%b %b %b %s\n" (Sys.file_exists name) (Sys.is_directory moved) (Sys.is_directory directory) (Sys.readdir directory).(0);
  complaint "open_in" (fun () -> open_in name);
  complaint "open_out" (fun () -> open_out (Filename.concat name "below"));
  complaint "remove" (fun () -> Sys.remove name);
  complaint "readdir" (fun () -> Sys.readdir name);
  complaint "mkdir" (fun () -> Sys.mkdir directory 0o755);
  complaint "rmdir" (fun () -> Sys.rmdir directory);
  Sys.remove moved;
  Sys.rmdir directory;
  attempt "getenv" (fun () -> Sys.getenv "MATCHC_NO_SUCH_VARIABLE");
  let before = Sys.time () in
  Gc.minor ();
  Gc.full_major ();
  Printf.printf "%b %d %d %b\n" (Sys.time () >= before) Sys.word_size (Array.length Sys.argv) (Sys.getenv_opt "MATCHC_NO_SUCH_VARIABLE" = None);
  [ ""; "/"; "a"; "a/"; "/a"; "a//b.c"; "/a.b/c//"; ".profile"; "a/..b"; "a.tar.gz"; "a." ]
  |> List.iter (fun path ->
         Filename.(
           Printf.printf "%S %S %S %S %S %b %b\n" (dirname path) (basename path) (extension path) (remove_extension path)
             (concat path "x") (is_relative path) (check_suffix path ".gz")))
