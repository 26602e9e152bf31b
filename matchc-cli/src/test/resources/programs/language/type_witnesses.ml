(* Values whose representation only a GADT's constructor, or an extension constructor of a packed module, tells. *)

type _ ty =
  | Int : int ty
  | Float : float ty
  | Char : char ty
  | Wide : int64 ty
  | Pair : 'a ty * 'b ty -> ('a * 'b) ty
  | Array : 'a ty -> 'a array ty

let rec sample : type a. a ty -> a = function
  | Int -> 7
  | Float -> 1.5
  | Char -> 'c'
  | Wide -> 3L
  | Pair (a, b) -> (sample a, sample b)
  | Array a -> Array.make 2 (sample a)

let rec show : type a. a ty -> a -> string = fun ty value ->
  match (ty, value) with
  | Int, n -> string_of_int (n + 1)
  | Float, x -> string_of_float x
  | Char, 'a' .. 'c' -> "early"
  | Char, c -> String.make 1 c
  | Wide, 3L -> "three"
  | Wide, n -> Int64.to_string n
  | Pair (a, b), (x, y) -> show a x ^ "," ^ show b y
  | Array Float, [| x; y |] -> string_of_float (x *. y)
  | Array a, items -> String.concat ";" (List.map (show a) (Array.to_list items))

type any = Any : 'a ty -> any

let () =
  [ Any Int; Any Float; Any Char; Any Wide ]
  |> List.concat_map (fun (Any t) -> [ Any t; Any (Array t); Any (Pair (t, Array (Array t))) ])
  |> List.iter (fun (Any t) -> print_endline (show t (sample t)))

type _ id = ..

module type KEY = sig type a type _ id += Id : a id end

type 'a key = (module KEY with type a = 'a)
type binding = Binding : 'a key * 'a -> binding

let key (type s) () : s key = (module struct type a = s type _ id += Id : a id end)

let rec find : type a. a key -> binding list -> a option = fun ((module Wanted) as key) -> function
  | [] -> None
  | Binding ((module Found), value) :: rest -> ( match Wanted.Id with Found.Id -> Some value | _ -> find key rest)

let () =
  let age = key () and height = key () and weight : float key = key () in
  let table = [ Binding (age, 3); Binding (height, 1.5) ] in
  Printf.printf "%d %g %b\n" (Option.get (find age table)) (Option.get (find height table)) (find weight table = None)
