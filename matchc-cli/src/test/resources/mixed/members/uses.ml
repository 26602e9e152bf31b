type builder = [%java "java.lang.StringBuilder"]
type counter = [%java "demo.Main.Counter"]
type named = [%java "demo.Main.Named"] [@@opaque]
type 'a jclass = [%java "java.lang.Class"]
type 'a stack = [%java "java.util.ArrayDeque"]
type inner = [%java "demo.Main.Counter.Step"]
type ids = [%java "demo.Main.Ids"]

external builder : unit -> builder = "java.lang.StringBuilder.new"
external add_text : builder -> string -> builder = "java.lang.StringBuilder.append"
external add_int : builder -> int -> builder = "java.lang.StringBuilder.append"
external add_other : builder -> builder -> builder = "java.lang.StringBuilder.append"
external length : builder -> int = "java.lang.StringBuilder.length"
external text : 'a -> string = "java.lang.Object.toString"
external upper : string -> string = "java.lang.String.toUpperCase"
external order : int -> int -> int = "java.lang.Integer.compareTo"
external counter : int -> counter = "demo.Main.Counter.new"
external count : counter -> int = "demo.Main.Counter.count"
external set_count : counter -> int -> unit = "demo.Main.Counter.count"
external label : unit -> string = "demo.Main.Counter.label"
external set_label : string -> unit = "demo.Main.Counter.label"
external limit : unit -> int = "demo.Main.Counter.LIMIT"
external greet : counter -> string = "demo.Main.Counter.greet"
external name : named -> string = "demo.Main.Named.name"
external same : named -> named -> bool = "demo.Main.Named.equals"
external step : counter -> inner = "demo.Main.Counter.Step.new"
external take : inner -> unit = "demo.Main.Counter.Step.take"
external counter_class : unit -> counter jclass = "demo.Main.Counter.class"
external is_instance : 'a jclass -> 'b -> bool = "java.lang.Class.isInstance"
external stack : unit -> 'a stack = "java.util.ArrayDeque.new"
external push : 'a stack -> 'a -> unit = "java.util.ArrayDeque.push"
external poll : 'a stack -> 'a option = "java.util.ArrayDeque.poll"
external fresh_list : unit -> 'a Java.jlist = "java.util.ArrayList.new"
external ids : unit -> ids = "demo.Main.Ids.new"
external add_id : ids -> int -> bool = "demo.Main.Ids.add"
external has_id : ids -> int -> bool = "demo.Main.Ids.contains"
external first_id : ids -> int = "demo.Main.Ids.first"

let members () =
  let b = add_int (add_text (builder ()) "é") 12 in
  assert (length b = 3 && upper (text (add_other b b)) = "É12É12" && order 1 2 < 0);
  let c = counter 4 in
  set_count c (count c + limit ());
  take (step c);
  set_label (label () ^ "!");
  assert (count c = 15 && greet c = "hello n!" && name (c :> named) = "n!" && same (c :> named) (c :> named));
  assert (c.count = 15 && c.name = "n!" && is_instance (counter_class ()) c && not (is_instance (counter_class ()) 1));
  let s = stack () in
  push s "a";
  assert (poll s = Some "a" && poll s = None && fresh_list () = []);
  let ids = ids () in
  assert (add_id ids 7 && has_id ids 7 && first_id ids = 7);
  (match ids with [ 7 ] -> () | _ -> assert false);
  text b

external format2 : string -> string -> int -> string = "java.lang.String.format"
external format_all : string -> string list -> string = "java.lang.String.format"
external sum0 : unit -> int = "demo.Main.sum"
external sum3 : int -> int -> int -> int = "demo.Main.sum"
external sum_array : int array -> int = "demo.Main.sum"
external sum_list : int list -> int = "demo.Main.sum(int...)"
external as_list : 'a array -> 'a Java.jlist = "java.util.Arrays.asList"
external pair : 'a -> 'a -> 'a Java.jlist = "java.util.List.of"

let varargs () =
  assert (sum0 () = 0 && sum3 1 2 3 = 6 && sum_array [| 4; 5 |] = 9 && sum_list [ 6; 7 ] = 13);
  assert (as_list [| 1; 2 |] = pair 1 2 && as_list [| "a" |] = [ "a" ]);
  format2 "%s=%d" "é" 3 ^ format_all " %s%s" [ "€"; "b" ]

external items : 'a Java.jlist -> 'a list = "demo.Main.items"
external swap : 'a * 'b -> 'b * 'a = "demo.Main.swap"
external head : int list -> int option = "demo.Main.head"
external bump : int ref -> (int, string) result = "demo.Main.bump"
external adder : int -> int -> int = "demo.Main.adder"
external twice : (int -> int) -> int -> int = "demo.Main.twice"
external join : string -> string list -> string = "java.lang.String.join"
external words : string -> string -> string list = "java.lang.String.split"
external split : string -> string -> string array = "java.lang.String.split"
external flatten : int list list -> int option list = "demo.Main.flatten"
external distinct : string list -> int = "demo.Main.distinct"
external property : string -> string option = "java.lang.System.getProperty"
external or_empty : string option -> string = "demo.Main.orEmpty"
external scale : float array -> unit = "demo.Main.scale"
external fill : string array -> unit = "demo.Main.fill"
external digits : unit -> int array = "demo.Main.digits"
external encode : string -> string -> bytes = "java.lang.String.getBytes"
external names : unit -> (int, string) Java.map = "demo.Main.names"
external find : ('k, 'v) Java.map -> 'k -> 'v option = "java.util.Map.get"

let own_data () =
  assert (items [ 1; 2 ] = [ 1; 2 ] && swap (1, "a") = ("a", 1) && head [ 3 ] = Some 3 && head [] = None);
  let cell = ref 1 in
  assert (bump cell = Ok 2 && !cell = 2 && adder 1 2 = 3 && twice (adder 5) 0 = 10);
  assert (words "é b" " " = [ "é"; "b" ] && split "a,b" "," = [| "a"; "b" |]);
  assert (flatten [ [ 1 ]; []; [ 2; 3 ] ] = [ Some 1; None; Some 2 ] && distinct [ "a"; "a"; "b" ] = 2);
  assert (property "no such thing" = None && or_empty None = "" && or_empty (Some "é") = "é");
  let reals = [| 0.1; 2. |] and texts = Array.make 2 "" in
  scale reals;
  fill texts;
  assert (reals = [| 0.1; 4. |] && texts = [| "x"; "x" |] && digits () = [| 1; 2 |]);
  assert (encode "a" "UTF-16BE" = Bytes.of_string "\000a" && find (names ()) 1 = Some "one");
  join "+" [ "é"; "b" ]
