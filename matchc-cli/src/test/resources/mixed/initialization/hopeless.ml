external late : unit -> int = "demo.Main.late"
let first = late ()
let second = first + 1
