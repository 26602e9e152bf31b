(* Text beyond ASCII reaches the output, and passes through files, unchanged. *)

let text = "naïve café, »Fuß«, λ → 漢字 🐫"
let name = Filename.temp_file "matchc" ".txt"

let write f = let channel = open_out name in f channel; close_out channel
let read f = let channel = open_in name in let result = f channel in close_in channel; result
let all_bytes channel = List.init (in_channel_length channel) (fun _ -> input_byte channel)

let rec copy_chars buffer channel =
  match input_char channel with
  | c -> Buffer.add_char buffer c; copy_chars buffer channel
  | exception End_of_file -> Buffer.contents buffer

let copy_blocks channel =
  let buffer = Buffer.create 8 and block = Bytes.create 3 in
  let rec loop () =
    match input channel block 0 3 with 0 -> Buffer.contents buffer | n -> Buffer.add_subbytes buffer block 0 n; loop ()
  in
  loop ()

let copy_exactly channel =
  let block = Bytes.create (in_channel_length channel) in
  really_input channel block 0 (Bytes.length block);
  Bytes.to_string block

let readers =
  [ input_line; (fun channel -> copy_chars (Buffer.create 8) channel); copy_blocks; copy_exactly;
    (fun channel -> really_input_string channel (in_channel_length channel)) ]

let () =
  print_endline text;
  String.iter print_char text;
  Printf.printf "\n%s %s\n" (String.uppercase_ascii text) (String.escaped "λ🐫");
  let buffer = Buffer.create 8 in
  List.iter (fun n -> Buffer.add_utf_8_uchar buffer (Uchar.of_int n)) [ 0x41; 0xE9; 0x2192; 0x1F42B; 10 ];
  Buffer.output_buffer stdout buffer;
  List.iter (output_byte stdout) [ 0xC3; 0xA9; 10 ];
  write (fun channel -> output_string channel text);
  Printf.printf "%d %b\n" (read in_channel_length) (read input_line = text);
  List.iter (fun reader -> print_endline (read reader)) readers;
  (* Latin-1, an overlong form, a surrogate, a code point out of range, U+FFFD itself and a truncated sequence. *)
  let malformed = [ 0xE9; 0x41; 0xC0; 0x80; 0xED; 0xB2; 0x80; 0xF4; 0x90; 0x80; 0x80; 0xEF; 0xBF; 0xBD; 0xFF; 0xE2; 0x86 ] in
  readers
  |> List.iter (fun reader ->
         write (fun channel -> List.iter (output_byte channel) malformed);
         let contents = read reader in
         write (fun channel -> output_string channel contents);
         Printf.printf "%b\n" (read all_bytes = malformed));
  Sys.remove name
