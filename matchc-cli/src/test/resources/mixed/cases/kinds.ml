type early = Method | Float of int

type node = [%java "demo.Main.Node"]
[@@cases "demo.Main.Call", "demo.Main.Macro", "demo.Main.Name", "demo.Main.Marked", "demo.Main.Leaf", "demo.Main.Color"]

let rec show = function
  | Macro { name = "m" } -> "the macro"
  | Call { name; arguments = [] } -> name ^ "()"
  | Call { arguments = [ Name { text } ]; target = Some (Call inner) } -> inner.name ^ "." ^ text
  | Marked { is_marked = true } -> "marked"
  | Call call -> call.name ^ "(" ^ String.concat "," (List.map show (Java.to_list call.arguments)) ^ ")"
  | Name name -> name.text
  | Leaf n -> string_of_int n
  | RED -> "red"
  | _ -> "other"

let last_argument = function Call { arguments = [ _; last ] } -> last | Macro macro -> Macro macro | _ -> Leaf 0

type constant = [%java "java.lang.constant.ConstantDesc"]
type executable = [%java "java.lang.reflect.Executable"]

let still_early = Float 1 = Method

let constant : constant -> string = function
  | Integer 1 -> "one"
  | Integer n | Long n -> string_of_int n
  | String s -> s
  | Float x | Double x -> string_of_float x
  | ClassDesc _ -> "class"
  | DynamicConstantDesc _ | MethodHandleDesc _ | MethodTypeDesc _ -> "other"

let small n : constant = Integer n
let executable : executable -> string = function Method { name } -> name | Constructor _ -> "new"

type io = [%java "java.io.IOException"]

exception Missing [@@java "java.io.FileNotFoundException"]
exception Io of io [@@java "java.io.IOException"]
exception State of string [@@java "java.lang.IllegalStateException"]
exception Arithmetic [@@java "java.lang.ArithmeticException"]
exception Null [@@java "java.lang.NullPointerException"]

external fail : int -> unit = "demo.Main.fail"

module Hidden : sig exception Bad end = struct exception Bad [@@java "java.lang.IllegalArgumentException"] end

let caught n =
  match fail n with
  | () -> "fine"
  | exception Missing -> "missing"
  | exception Io e -> e.message
  | exception State "known" -> "known"
  | exception (Hidden.Bad | Arithmetic) -> "bad"
  | exception Not_found -> "not found"

let length text = try String.length text with Null -> -1
let raises n = if n = 0 then raise Missing else raise (State "mine")
let own () = try raises 1 with Missing -> "missing" | State text -> text

exception Checked of exn [@@java "java.lang.Exception"]

let again () = try (try fail 2 with Io e -> raise (Io e)) with Checked e -> raise e
