(* Called while the constants of an enum are being made. *)
type own = [%java "demo.Main.Own"]
type sibling = [%java "demo.Main.Sibling"]
type wide = [%java "demo.Main.Wide"]
type tabled = [%java "demo.Main.Tabled"]
type stuck = [%java "demo.Main.Stuck"]
let own : own -> int = function ONE -> 1 | TWO -> 2
let sibling : sibling -> int = function FIRST -> 1 | SECOND -> 2
let wide : wide -> int = function A -> 1 | B -> 4 | C -> 9 | D -> 16 | E -> 25 | F -> 36 | G -> 49 | H -> 64 | I -> 81 | J -> 100
let tabled : int -> tabled = function 0 -> X | 1 -> Y | 2 -> Z | 3 -> X | 4 -> Y | _ -> Z
type wide_own = [%java "demo.Main.WideOwn"]
let wide_own : wide_own -> int = function K -> 1 | L -> 4 | M -> 9 | N -> 16 | O -> 25 | P -> 36 | Q -> 49 | R -> 64 | S -> 81 | T -> 100
type token = [%java "demo.Main.Token"]
let token : token -> int = function
  | Word _ -> 0 | K1 -> 1 | K2 -> 4 | K3 -> 9 | K4 -> 16 | K5 -> 25 | K6 -> 36 | K7 -> 49 | K8 -> 64 | K9 -> 81
let stuck () = Some ONLY
