(* The source of boxes.svg: matchc explain docs/pictures/boxes.ml --svg docs/pictures/boxes.svg *)

type 'a box = Empty | Box of 'a

let dispatch f g h k x =
  match x with
  | Box (Box 1) -> f ()
  | Box (Box 2) -> g ()
  | Box (Box 3) -> h ()
  | Box (Box 4) -> k ()
  | _ -> 0
