(* Printexc, and what runs at exit. *)

exception Plain
exception Fields of int * string * float * char * bool * int list * int list * unit * exn
exception Tuple of (int * string)
exception Inline of { code : int; reason : string }
exception Custom of int

module Inner = struct
  exception Nested of bytes
end

let () =
  [ Plain; Fields (-1, "a\"\n", 1.5, 'c', true, [], [ 1 ], (), Exit); Tuple (1, "x"); Inline { code = 2; reason = "r" };
    Inner.Nested (Bytes.of_string "b"); (let exception Local of int in Local 3); Not_found; Exit; End_of_file;
    Division_by_zero; Stack_overflow; Out_of_memory; Failure "f"; Invalid_argument "i"; Sys_error "s";
    Match_failure ("m.ml", 1, 2); Assert_failure ("a.ml", 3, 4); Queue.Empty; Stack.Empty; Lazy.Undefined;
    Fun.Finally_raised Plain ]
  |> List.iter (fun e -> print_endline (Printexc.to_string e));
  Printexc.register_printer (function Custom n -> Some ("custom " ^ string_of_int n) | _ -> None);
  Printexc.register_printer (function Custom 1 -> Some "the latest wins" | Custom 2 -> raise Exit | _ -> None);
  List.iter (fun e -> print_endline (Printexc.to_string e)) [ Custom 1; Custom 2; Plain ];
  print_endline (Printexc.to_string_default (Custom 1));
  print_endline (Printexc.print Fun.id "no exception");
  Printexc.record_backtrace false;
  Printf.printf "%b\n" (Printexc.backtrace_status ());
  at_exit (fun () -> print_string "registered first\n");
  at_exit (fun () -> print_string "registered last\n");
  (try exit 0 with _ -> print_endline "exit is no exception");
  print_endline "not reached"
