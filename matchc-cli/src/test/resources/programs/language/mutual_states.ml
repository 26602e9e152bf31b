(* Functions that tail-call each other become one, whose entry is told which of them is meant. Here most of them go
   straight on to a match that yields constants, and the last has no such argument to look at. *)
type t = A | B | C | D | E | F | Next of t

let rec s0 = function A -> 1 | B -> 2 | C -> 3 | D -> 4 | E -> 5 | F -> 6 | Next t -> s1 t
and s1 = function A -> 11 | B -> 12 | C -> 13 | D -> 14 | E -> 15 | F -> 16 | Next t -> s2 t
and s2 = function A -> 21 | B -> 22 | C -> 23 | D -> 24 | E -> 25 | F -> 26 | Next t -> s3 t
and s3 = function A -> 31 | B -> 32 | C -> 33 | D -> 34 | E -> 35 | F -> 36 | Next t -> s4 t
and s4 = function A -> 41 | B -> 42 | C -> 43 | D -> 44 | E -> 45 | F -> 46 | Next t -> s5 t
and s5 = function A -> 51 | B -> 52 | C -> 53 | D -> 54 | E -> 55 | F -> 56 | Next t -> s6 t
and s6 = function A -> 61 | B -> 62 | C -> 63 | D -> 64 | E -> 65 | F -> 66 | Next t -> s7 t
and s7 = function A -> 71 | B -> 72 | C -> 73 | D -> 74 | E -> 75 | F -> 76 | Next t -> count (Sys.opaque_identity 3)
and count n = if n = 0 then 0 else if n = 3 then count 0 else s0 (Sys.opaque_identity A)

let () = Printf.printf "%d %d\n" (count (Sys.opaque_identity 3)) (s3 (Next B))
