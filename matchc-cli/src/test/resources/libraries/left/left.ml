exception Lost of string
let () = print_endline (Util.name ^ " starts")
let counter = Counter.make ()
let () = Hashtbl.replace Shapes.table "left" (Shapes.Line 5)
let numbers = List.to_seq [ 1; 2; 3 ]
let names = Shapes.Names.(empty |> add "b" 2 |> add "a" 1)
let queue : string Queue.t = Queue.create ()
let pop () = Stack.pop (Stack.create ())
let open_box () = Format.printf "@[<v 2>left"
let position = Lexing.dummy_pos
let signal n = if n = 0 then `Stop else `Go (n, "left")
let note buffer = Buffer.add_string buffer "left;"
let short = Bytes.of_string "b"
let bytes text = Bytes.of_string text
