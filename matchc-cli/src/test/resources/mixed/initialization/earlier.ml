external call_later : unit -> int = "demo.Main.callLater"
let one = List.length [ () ]
let through_java = call_later ()
