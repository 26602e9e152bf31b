(* Bytes that are never compared change nothing for arrays. *)
let before a b = compare a b < 0
let unrelated = Bytes.make 1 'x'
let () = Printf.printf "%b %d %d\n" (before [| 'b' |] [| 'a'; 'a' |]) (Hashtbl.hash [| 'b' |]) (Bytes.length unrelated)
