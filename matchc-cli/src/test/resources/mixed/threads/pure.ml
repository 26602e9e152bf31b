let squares : (int, int) Hashtbl.t = Hashtbl.create 16
let square n = Hashtbl.find squares n
let () = for n = 0 to 99_999 do Hashtbl.add squares n (n * n) done
