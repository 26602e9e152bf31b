(* OCaml's own primitives, as programs declare them. *)

type suit = Clubs | Hearts | Spades

external rank : suit -> int = "%identity"
external suit : int -> suit = "%identity"
external code : char -> int = "%identity"
external bit : bool -> int = "%identity"
external text : bytes -> string = "%identity"
external length : 'a array -> int = "%array_length"
external ( |>> ) : 'a -> ('a -> 'b) -> 'b = "%revapply"
external same : int -> int -> bool = "%equal"
external swap16 : int -> int = "%bswap16"
external swap32 : int32 -> int32 = "%bswap_int32"
external swap64 : int64 -> int64 = "%bswap_int64"
external get16 : string -> int -> int = "%caml_string_get16u"
external __LINE__ : int = "%loc_LINE"

let () = Printf.printf "%d %b %d %d %s\n" (rank Spades) (suit 1 = Hearts) (code 'a') (bit true) (text (Bytes.make 2 'x'))
let () = List.iter print_int (List.map rank [ Hearts; Clubs ])
let () = Printf.printf " %d %b\n" ([| 1.; 2. |] |>> length) (same 1 2)
let () = Printf.printf "%x %lx %Lx %d\n" (swap16 0x1234) (swap32 1l) (swap64 0x0102L) (get16 "ab" 0)

let () =
  let (_, line, first, last), value = __POS_OF__ (1 + 2) in
  Printf.printf "%d %d %d %d %d %d\n" __LINE__ line first last value (fst (Stdlib.__LINE_OF__ ()))

(* An abstract type constructor, as in "Lightweight higher-kinded polymorphism". *)
type ('a, 'f) app

module Brand (T : sig type 'a t end) = struct
  type t
  external inject : 'a T.t -> ('a, t) app = "%identity"
  external project : ('a, t) app -> 'a T.t = "%identity"
end

module Plain = Brand (struct type 'a t = 'a end)
module Lists = Brand (List)

let () = Printf.printf "%d %g\n" (Plain.project (Plain.inject 21)) (List.hd (Lists.project (Lists.inject [ 0.5 ])))

type point = { x : int; y : string }

external second : 'a * 'b * 'c -> 'b = "%field1"
external abscissa : point -> int = "%field0"

let () = Printf.printf "%c %d\n" (second (1, 'b', 3.)) (abscissa { x = 4; y = "" })
