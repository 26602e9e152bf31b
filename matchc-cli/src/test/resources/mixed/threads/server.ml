external pause : unit -> unit = "demo.Main.pause"
let runs = ref 0
let squares : (int, int) Hashtbl.t = Hashtbl.create 16
let square n = Hashtbl.find squares n
let () = incr runs; pause (); for n = 0 to 999 do Hashtbl.add squares n (n * n) done

let forcings = ref 0
let keywords = lazy (incr forcings; pause (); [ "if"; "then"; "else" ])
let is_keyword word = List.mem word (Lazy.force keywords)
let counts () = (!runs, !forcings)

let draws count = List.fold_left ( + ) 0 (List.init count (fun _ -> Random.bits ()))
let restart () = Random.init 7
let register n = Printexc.register_printer (function Failure s when s = string_of_int n -> Some "known" | _ -> None)
let describe n = Printexc.to_string (Failure (string_of_int n))
