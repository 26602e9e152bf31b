open Shapes
let say format = Printf.printf (format ^^ "\n%!")
let failure f = try ignore (f ()); "nothing" with e -> Printexc.to_string e

(* State and hidden values *)
module Second = Counter.Named (struct let name = "second" end)
let () =
  let (Second.Entry (name, counter)) = Second.fresh () in
  let bumped = Counter.bump counter in
  say "%s %d %d" name bumped (Counter.made ());
  say "%s" (failure (fun () -> Counter.bump counter));
  say "%d" (Counter.bump Left.counter);
  Hashtbl.replace table "app" (Box { width = 2.5; label = "" });
  say "%d" (Hashtbl.fold (fun _ shape sum -> sum + area ~scale:10 ~of_:shape ()) table 0)

(* Exceptions *)
type event += Ended
let () =
  say "%s" (try First.stop () with Second.Stop -> "second" | First.Stop -> "first");
  say "%s" (try Second.stop () with First.Stop -> "first" | Second.Stop -> "second");
  say "%s %s" (failure Right.leave) (failure (fun () -> raise (Left.Lost "x")));
  say "%b" (Right.Gone = Right.Gone && Right.Gone <> First.Stop);
  let one, is_one = private_failure () and other, _ = private_failure () in
  say "%b %b" (is_one one) (is_one other);
  say "%s %s" (event (Started "go")) (event Ended)

(* The standard library's values, between two libraries that do not know each other *)
let () =
  say "%d %s" (Right.sum Left.numbers) (Right.keys (Names.add "c" 3 Left.names));
  Right.push Left.queue;
  say "%s %s" (Queue.pop Left.queue) (Right.attempt Left.pop);
  say "%b" (Right.is_dummy Left.position);
  let buffer = Buffer.create 4 in
  Left.note buffer;
  say "%s" (Buffer.contents buffer);
  Left.open_box ();
  Format.printf "@,app";
  Right.close_box ();
  let _, _, _, _, _, _, seven, eight = wide in
  say "%d %s" seven eight;
  let smaller a b = compare a b < 0 in
  say "%b" (smaller (Left.bytes "aa") Left.short)

(* Polymorphic variants *)
let () =
  say "%s %s %s" (Right.obey (Left.signal 0)) (Right.obey (Left.signal 2)) (Right.obey `Wait);
  say "%s" (colour (`Pair (`Red, wall.colour)));
  wall.colour <- `Red;
  say "%b %b %b" (wall.colour = `Red) (same wall.colour `Red) (List.memq `Stop [ Left.signal 0 ]);
  List.iter
    (fun c -> say "%s" (match darker c with `Grey n -> string_of_int n | `Blue s -> s | `Green -> "green" | _ -> "?"))
    [ `Red; `Blue "blue"; `Green ];
  say "%b %b" (darker `Green = `Green) (Hashtbl.hash (darker (`Blue "b")) = Hashtbl.hash (`Blue "b"))

(* First-class modules, cyclic values and tail calls *)
let rec ring = { value = 1; next = { value = 2; next = ring } }
let rec count n sum = if n = 0 then sum else bind n (fun x -> count (n - 1) (sum + x))
let () =
  plugins := [ (module struct type t = shape let name = "line" let sample = Line 7 let show s = string_of_int (size s) end) ];
  say "%s" (String.concat " " (describe ()));
  say "%d" ring.next.next.next.value;
  say "%d" (count 3_000_000 0)

let () =
  let (module S) = Shapes.step in
  (match S.start with
   | { last = Move m; count } -> m.far <- m.far + count; Printf.printf "%d %s\n" m.far m.way
   | _ -> ());
  S.start.last <- Turn 0.5;
  Printf.printf "%b\n" (S.start = { last = Turn 0.5; count = 2 })
