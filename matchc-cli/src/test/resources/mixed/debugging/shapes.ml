type shape = Dot | Line of int | Box of int * int | Blob
let area scale shape =
  let unused = scale + 1 in
  match shape with
  | Dot -> 0
  | Line length when length > 9 -> length
  | Box (width, height') ->
    let product = width * height' in
    scale * product
  | Line _ -> scale
  | Blob -> scale
let rec count total = function
  | [] -> total
  | [ (0, _) ] -> -1
  | _ :: rest -> count (total + 1) rest
let () = ignore (area 2 (Line 1) + area 2 (Box (3, 4)) + count 0 [ (1, 2) ])
