module Strings = struct
  type e = string
  type t = Stop | One of e | Two of e * t | Cell of { key : e; mutable hits : int }
  type box = { first : t; mutable weight : float }
  let seed = "s"
  let show = Fun.id
  let sample = One seed
  let rec size = function Two (_, rest) -> 1 + size rest | Cell r -> r.hits | _ -> 0
end

let tokens : (module Sigs.TOKEN) list =
  [ (module Plain.Ints); (module Plain.Floats); (module Strings); (module User.Chars); (module User.Opened);
    (module (val Sigs.grow (module Plain.Ints) 7)); (module (val Sigs.grow User.chars 'g')) ]

let () = List.iter Sigs.describe tokens
let () = tokens |> List.iter (fun (module M : Sigs.TOKEN) ->
  match M.sample with M.One e -> print_endline (M.show e) | _ -> assert false)
let () = match User.opened with User.Opened.Two (c, Stop) -> Printf.printf "%c\n" c | _ -> assert false

let () = List.iter Sigs.make [ (module Plain); User.maker ]
module H = (val User.maker)
module Own = struct type t = Left | Right of int end
module Here = H.Make (Own)
module There = H.Make (Sigs.Side)
let () = let (There.Made (_, text)) = There.made Left in print_endline text
let () = match Here.made (Right 2) with Made (Right n, text) -> Printf.printf "%d %s\n" n text | _ -> assert false

let () =
  let (module W) = (module struct
    let n = Sigs.Wrapped_int.Wrapped 3
    let s = Sigs.Wrapped_string.Wrapped "w"
  end : Sigs.WRAPPED) in
  let Wrapped n, Wrapped s = W.n, W.s in
  Printf.printf "%d %s\n" n s

let () = [ Sigs.number; (module struct type e = string let x = "x" let show = Fun.id end) ]
  |> List.iter (fun (module V : Sigs.VALUE) -> print_endline (V.show V.x))

let () =
  try Sigs.rescue (module (val Plain.failing)) with
  | Plain.Failing.Failed { code; why } -> Printf.printf "%d %s\n" code why
