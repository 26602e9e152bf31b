type t = { mutable count : int }
exception Overflow of int
let () = print_endline "counter starts"
let total = ref 0
let step n = n + 1
let step n = if n >= 2 then raise (Overflow n) else step n
let make () = incr total; { count = 0 }
let bump c = c.count <- step c.count; c.count
let made () = !total

module Named (N : sig val name : string end) = struct
  exception Stop
  type entry = Entry of string * t
  let fresh () = total := !total + 100; Entry (N.name, { count = step 0 })
  let stop () = raise Stop
end
