(* Optional values. *)

type 'a t = 'a option = None | Some of 'a

let none = None
let some x = Some x
let get = function Some x -> x | None -> invalid_arg "option is None"
let bind option f = match option with Some x -> f x | None -> None
let join = function Some inner -> inner | None -> None
let map f = function Some x -> Some (f x) | None -> None
let iter f = function Some x -> f x | None -> ()
let is_some = function Some _ -> true | None -> false
let is_none = function Some _ -> false | None -> true
let to_list = function Some x -> [ x ] | None -> []
let to_seq = function Some x -> Seq.return x | None -> Seq.empty

let equal same left right =
  match left, right with Some x, Some y -> same x y | _ -> is_none left && is_none right

let compare order left right =
  match left, right with Some x, Some y -> order x y | _ -> compare (is_some left) (is_some right)

let[@positional] value option ~default = match option with Some x -> x | None -> default
let[@positional] fold ~none ~some = function Some x -> some x | None -> none
let[@positional] to_result ~none = function Some x -> Ok x | None -> Error none
