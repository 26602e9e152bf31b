(* Hands arrays on, and never looks into one. *)
type 'a bag = [%java "demo.Main.Bag"]
type ('a, 'b) shelf = [%java "demo.Main.Shelf"]
type names = [%java "demo.Main.Names"]

let items (Bag a) = a
let again (Bag a) = Bag a
let names (Names a) = a
let sorted (Shelf (a, _, _)) = a
let lists (Shelf (_, a, _)) = a

type objs = [%java "java.lang.Object[]"]
type 'a jlist = [%java "java.util.List"]

external size : objs -> int = "demo.Main.size"
external first : objs -> string = "demo.Main.first"
external head : 'a jlist -> 'a = "demo.Main.head"

let count bag = size (items bag)
let both (numbers : int bag) (words : string bag) = count numbers + count words
let first_word (Bag a : string bag) = first a
let first_row (Shelf (_, _, rows)) = size (head rows)
