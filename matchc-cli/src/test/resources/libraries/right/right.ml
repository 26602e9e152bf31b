exception Gone
let () = print_endline "right starts"
let counter = Counter.make ()
let sum numbers = Seq.fold_left ( + ) 0 numbers
let keys names = String.concat "," (List.map fst (Shapes.Names.bindings names))
let push queue = Queue.add "right" queue
let attempt f = try f (); "fine" with Stack.Empty -> "empty"
let close_box () = Format.printf "@,right@]@."
let is_dummy position = position == Lexing.dummy_pos
let obey = function `Go (n, who) -> who ^ string_of_int n | `Stop -> "stop" | `Wait -> "wait"
let leave () = raise Gone
