(* Values without their types. A value keeps its class on the JVM, so it can be used only at a type that it really
   has. *)

type t [@@runtime "java/lang/Object"]

external repr : 'a -> t = "%identity"
external obj : t -> 'a = "%magic"
external magic : 'a -> 'b = "%magic"
external tag : t -> int = "lib/Shapes.tag(Ljava/lang/Object;)J" [@@reads]
external size : t -> int = "lib/Shapes.size(Ljava/lang/Object;)J" [@@reads]
external field : t -> int -> t = "lib/Shapes.field(Ljava/lang/Object;J)Ljava/lang/Object;" [@@reads]

(* These serve for blocks that are used as arrays. *)
external __filled : int -> t -> t = "MlArrays.makeObjects(JLjava/lang/Object;)[Ljava/lang/Object;" [@@io]
external set_field : t -> int -> t -> unit = "lib/Shapes.setField(Ljava/lang/Object;JLjava/lang/Object;)V"
external dup : t -> t = "lib/Shapes.duplicate(Ljava/lang/Object;)Ljava/lang/Object;" [@@io]
external __nothing : unit -> t = "lib/Shapes.nothing()Ljava/lang/Object;" [@@pure] [@@total]

let new_block (_ : int) size = __filled size (__nothing ())

(* The primitives %obj_size, %obj_field and %obj_set_field, which programs declare at types of their own. *)
let __size block = size (repr block)
let __field block i = obj (field (repr block) i)
let __set_field block i x = set_field (repr block) i (repr x)

(* The number that OCaml would hold for an int, a char, a bool or a constructor without arguments. *)
external __immediate : t -> int = "lib/Shapes.immediate(Ljava/lang/Object;)J" [@@reads]

let first_non_constant_constructor_tag = 0
let last_non_constant_constructor_tag = 245
let lazy_tag = 246
let closure_tag = 247
let object_tag = 248
let infix_tag = 249
let forward_tag = 250
let no_scan_tag = 251
let abstract_tag = 251
let string_tag = 252
let double_tag = 253
let double_array_tag = 254
let custom_tag = 255
let final_tag = 255
let int_tag = 1000
let out_of_heap_tag = 1001
let unaligned_tag = 1002
let is_int x = tag x = int_tag
let is_block x = not (is_int x)
let set_double_field x i (value : float) = set_field x i (repr value)
let double_field x i : float = obj (field x i)

module Extension_constructor = struct
  type t = extension_constructor

  external of_val : 'a -> t = "lib/Shapes.firstOfConstructor(Ljava/lang/Throwable;)Ljava/lang/Throwable;" [@@io]
  external name : t -> string = "lib/Shapes.constructorName(Ljava/lang/Throwable;)Ljava/lang/String;" [@@pure]
  external id : t -> int = "lib/Shapes.constructorNumber(Ljava/lang/Throwable;)J" [@@pure]
end

let extension_constructor x = Extension_constructor.of_val x
let extension_name constructor = Extension_constructor.name constructor
let extension_id constructor = Extension_constructor.id constructor
