open Unix

let attempt f = try f () with failure -> print_endline (Printexc.to_string failure)
let status = function WEXITED n -> Printf.printf "exit %d\n" n | _ -> print_endline "signal"
let rec lines channel = match input_line channel with line -> print_endline line; lines channel | exception End_of_file -> ()

let () =
  List.iter
    (fun seconds ->
      let t = gmtime seconds in
      Printf.printf "%d-%d-%d %d:%d:%d %d %d %b\n" t.tm_year t.tm_mon t.tm_mday t.tm_hour t.tm_min t.tm_sec t.tm_wday t.tm_yday
        (fst (mktime (localtime seconds)) = seconds))
    [ 0.0; 951782400.0; 1700000000.0; -86401.0 ];
  let _, normal = mktime { (gmtime 43200.0) with tm_mon = 13; tm_mday = 31 } in
  Printf.printf "%d %d %d %b\n" normal.tm_year normal.tm_mon normal.tm_mday (time () <= gettimeofday ())

let home = getcwd ()
let folder = Filename.temp_file "unix" ""

let () =
  unlink folder;
  mkdir folder 0o700;
  chdir folder;
  let file = openfile "data" [ O_RDWR; O_CREAT; O_EXCL ] 0o600 in
  print_int (write_substring file "hello, world\n" 0 13);
  print_int (lseek file (-6) SEEK_CUR);
  let b = Bytes.make 9 '.' in
  print_int (read file b 1 8);
  print_bytes b;
  ftruncate file 5;
  Printf.printf "%d %b\n" (fstat file).st_size (isatty file);
  close file;
  attempt (fun () -> close file);
  attempt (fun () -> ignore (openfile "data" [ O_WRONLY; O_CREAT; O_EXCL ] 0o600));
  attempt (fun () -> ignore (stat "missing"));
  attempt (fun () -> ignore (readlink "data"));
  attempt (fun () -> mkdir "data/inner" 0o700);
  attempt (fun () -> access "data" [ R_OK; X_OK ]);
  symlink "data" "soft";
  link "data" "hard";
  chmod "soft" 0o640;
  truncate "hard" 7;
  utimes "data" 1000.0 2000.5;
  let s = stat "soft" in
  Printf.printf "%o %d %d %g %b %s %s\n" s.st_perm s.st_nlink s.st_size s.st_mtime ((lstat "soft").st_kind = S_LNK) (readlink "soft")
    (Filename.basename (realpath "soft"));
  let handle = opendir "." in
  let rec names found = match readdir handle with name -> names (name :: found) | exception End_of_file -> found in
  print_endline (String.concat " " (List.sort compare (names [])));
  closedir handle

let () =
  putenv "GREETING" "good day";
  print_endline (Sys.getenv "GREETING");
  print_int (Sys.command "echo $GREETING > said; exit 3");
  lines (in_channel_of_descr (openfile "said" [ O_RDONLY ] 0));
  let from_child, to_child = open_process "tr a-z A-Z; exit 4" in
  output_string to_child "shout\n";
  close_out to_child;
  lines from_child;
  status (close_process (from_child, to_child));
  let ((_, _, errors) as all) = open_process_full "echo $ONLY >&2" [| "ONLY=one" |] in
  lines errors;
  status (close_process_full all);
  let output = openfile "said" [ O_WRONLY; O_TRUNC ] 0 in
  let pid = create_process "echo" [| "echo"; "two words" |] stdin output stderr in
  close output;
  status (snd (waitpid [] pid));
  let child = open_process_in "cat said" in
  lines child;
  status (close_process_in child);
  status (system "exit 1");
  attempt (fun () -> ignore (create_process "./missing" [| "missing" |] stdin stdout stderr));
  Array.iter Sys.remove (Sys.readdir ".");
  chdir home;
  rmdir folder
