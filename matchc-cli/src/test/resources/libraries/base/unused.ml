let () = print_endline "a module that nothing needs has run"
