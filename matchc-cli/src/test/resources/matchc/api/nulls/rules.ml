type reading = [%java "demo.Main.Reading"]
type row = [%java "demo.Main.Row"]
type ('a, 'b) pair = [%java "demo.Main.Pair"]

external missing : unit -> int = "demo.Main.missing"
external nothing : unit -> string = "demo.Main.nothing" [@@pure]
external is_null : 'a -> bool = "java.util.Objects.isNull" [@@pure]

(* Accessors *)
let value r = try (match r with Raw n -> n | Parsed n -> n) with _ -> -1
let read = function Raw n | Parsed n -> n
let through_call r = try read r with _ -> -1
let unused r = try ignore (read r); 0 with _ -> -1
let ignored r = try (match r with Parsed _ -> 0 | Raw _ -> 1) with _ -> -1
let before r = let n = read r in try n / 0 with _ -> -1
let classify = function Parsed 0 -> "zero" | Parsed 1 -> "one" | Parsed 2 -> "two" | Parsed n when n > 9 -> "many" | _ -> "other"
let ordered (a : reading) b = try compare a b with _ -> -2

(* Components *)
let next (Row (n, _)) = try n + 1 with _ -> -1
let width (Row (_, s)) = try String.length s with _ -> -1
let greet (Row (_, s)) = try "hi " ^ s with _ -> "nobody"
let initial (Row (_, s)) = try s.[0] with _ -> '?'
let tested (Row (n, _)) = try if n > 0 then 1 else 0 with _ -> -1
let dead (Row (n, _)) = try ignore (n + 1); 0 with _ -> -1
let outside (Row (n, _)) = let m = n + 1 in try m / 0 with _ -> -1
let captured (Row (n, _)) = let f () = n * 2 in try f () with _ -> -1
let counted (Row (n, _)) = let steps = ref 0 in (try incr steps; steps := !steps + n; incr steps with _ -> ()); !steps
let printed (Row (n, _)) = match Printf.sprintf "%d" n with text -> text | exception _ -> "none"
let specific (Row (n, _)) = try n + 1 with Not_found -> -1
let optional (Row (n, _)) = if is_null n then None else Some n

(* Results *)
let result () = try missing () + 1 with _ -> -1
let looked_at () = let n = missing () in is_null n
let text () = try String.length (nothing ()) with _ -> -1

(* Polymorphic code *)
let left (Pair (a, _)) = a
let sum l = List.fold_left ( + ) 0 l
let generic p = try left p + 1 with _ -> -1
let later p = let n = left p in try n + 1 with _ -> -1
let matched p = match left p with 0 -> "zero" | _ -> "other"
let listed p = List.mem 3 [ left p ]
let total p = try sum (List.map left [ p ]) with _ -> -1
let attempt f = try f () with _ -> -1
let delayed p = attempt (fun () -> left p + 1)

(* Arguments *)
let length s = try String.length s with _ -> -1
let size (a : int array) = try Array.length a with _ -> -1
let joined s = try String.concat "," [ "a"; s ] with _ -> "none"
let identity x = x
let passed (a : int array) = try Array.length (identity a) with _ -> -1
let shape (a : int array) = match a with [||] -> "empty" | [| _ |] -> "one" | _ -> "other"
let element (a : string array) = try String.length a.(0) with _ -> -1
let less a b = a < b
let first (a : string) b = (a < b, less a b)
let callback = Fun.id (fun s -> try String.length (String.trim s) with _ -> -1)

(* ML's own data, from Java *)
type rectangle = { w : int; h : int }

let area r = try r.w * r.h with _ -> -1
let count l = try List.length l with _ -> -1
let head l = try List.hd l + 1 with _ -> -1
let folded l = try List.fold_left ( + ) 0 l with _ -> -1
let unwrapped o = try (match o with Some n -> n + 1 | None -> 0) with _ -> -1
