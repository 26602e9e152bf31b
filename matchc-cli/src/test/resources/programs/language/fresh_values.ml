(* What a function builds from its argument is a new value at each call, even if the argument is a constant. *)
type symbol = { name : string }

let make name = { name }
let wrap x = [ Some x ]
let[@inline never] fresh () = make "x"
let[@inline never] fresh_list () = wrap 0

let () =
  let a = fresh () and b = fresh () in
  Printf.printf "%b %b %b\n" (a == b) (a == a) (a = b);
  Printf.printf "%b %b\n" (List.memq a [ b ]) (fresh_list () == fresh_list ());
  let keys = List.init 3 (fun _ -> make "k") in
  let table = List.mapi (fun i key -> (key, i)) keys in
  List.iter (fun key -> print_int (List.assq key table)) keys
