type op = [%java "demo.Expr.Op"]
type compound = [%java "demo.Expr.Compound"]
type expr = [%java "demo.Expr"]
type boxes = [%java "demo.Main.Boxes"]
type narrow = [%java "demo.Main.Narrow"]
type range = [%java "demo.Main.Range"]
type 'a tree = [%java "demo.Main.Tree"]
type forest = [%java "demo.Main.Forest"]
type 'a items = [%java "java.util.List"]

external is_even : int -> bool = "demo.Main.isEven" [@@pure]
external fail : string -> unit = "demo.Main.fail"
external parse : string -> int = "demo.Main.parse"
external magnitude : int -> int = "java.lang.Math.abs"
external no_items : unit -> 'a items = "java.util.List.of"
external present : 'a -> bool = "java.util.Objects.nonNull"
external up : compound -> expr = "%identity"

let simplify = function
  | Bin (PLUS, Lit 0, e) -> e
  | Bin (TIMES, Lit a, Lit b) -> Lit (a * b)
  | Bin (TIMES, Lit 2, e) -> Bin (PLUS, e, e)
  | Neg Nothing -> Nothing
  | e -> e

let kind = function
  | Bin (PLUS, _, _) -> "plus"
  | Bin _ -> "bin"
  | Name "x" -> "x"
  | Name ("y" | "z" | "w" | "v") -> "y"
  | Name _ -> "name"
  | Lit _ | Neg _ -> "number"
  | Nothing -> "nothing"
  | PI -> "pi"
  | Hole _ -> "hole"
  | _ -> "other"

let symbol = function PLUS -> "+" | TIMES -> "*"
let width (Range (low, high)) = high - low
let span low high = width (Range (low, high))

let upcast () =
  match (Bin (PLUS, PI, PI) : compound) with
  | Bin _ as c -> (match up c with Bin (PLUS, _, _) -> "plus" | _ -> "wrong")
  | Neg _ -> "wrong"

let equalities () =
  Nothing = Sys.opaque_identity Nothing && Neg (Lit 1) = Neg (Lit 1) && Lit 1 <> Lit 2 && PLUS <> TIMES

let boxes = function
  | Boxes ((0 | 1), _, _, _) -> "zero"
  | Boxes (_, true, _, _) -> "true"
  | Boxes (_, _, 'a' .. 'z', _) -> "letter"
  | Boxes (_, _, _, 0.5) -> "half"
  | _ -> "other"

let later = function
  | Boxes (n, true, _, _) | Boxes (n, false, _, _) -> (match n with 0 -> "zero" | 7 -> "seven" | _ -> "other")

let copy (Boxes (i, z, c, f)) = Boxes (i, not z, c, f)
let listed (Boxes (i, _, _, _)) = List.mem i [ 2; 3 ]
let narrow n x = Narrow (n, n, x)

let rec insert x = function
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (l, y, r) when x < y -> Node (insert x l, y, r)
  | Node (l, y, r) -> Node (l, y, insert x r)

let root = function Forest (Node (_, 0, _)) | Forest Leaf -> 0 | Forest (Node (_, n, _)) -> n + 1

let parity e k =
  match e with
  | Lit n when is_even n && k = 1 -> "first"
  | Lit n when is_even n -> "even"
  | _ -> "odd"

let even n = is_even n
let passes () = try fail "no"; "returned" with Not_found -> "wrong"
let catches () = try fail "no"; "returned" with _ -> "caught"
let parsed text = parse text + 1
let standard () = Printf.sprintf "%d %b" (magnitude (-5)) (present (no_items ()))

external identical : 'a -> 'a -> bool = "demo.Main.identical"

let constant () = [ 1; 2 ]
let twice_the_same () = identical (constant ()) (constant ())
