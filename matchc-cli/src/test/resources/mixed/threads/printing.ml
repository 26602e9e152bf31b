external print_on_threads : unit -> unit = "demo.Main.printOnThreads"
let text = ref "a line of some length\n"
let print_lines () = for _ = 1 to 20_000 do print_string !text done
let () = print_on_threads ()
