type word = [%java "demo.Main.Word"]

external java_length : string -> int = "demo.Main.length"
external accented : unit -> string = "demo.Main.accented"

let size s = String.length s
let greet name = "h\xc3\xa9 " ^ name
let both () = (java_length "é€", String.length (accented ()))
let classify = function Word "é" -> Word "ü" | other -> other
let words s = String.split_on_char ' ' s
let fail () : int = failwith "ça"
let twice (f : string -> string) = f (f "é")
let shout s = print_string (s ^ "\xc3\xa9")
