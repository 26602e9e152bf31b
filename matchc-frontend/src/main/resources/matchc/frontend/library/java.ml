(* Conversions between Java's containers and ML's. Each makes a copy, and leaves the elements as they are. *)

type obj = [%java "java.lang.Object"]
type 'a jlist = [%java "java.util.List"]
type 'a optional = [%java "java.util.Optional"]
type 'a iterable = [%java "java.lang.Iterable"]
type 'a set = [%java "java.util.Set"]
type ('k, 'v) map = [%java "java.util.Map"]
type ints = [%java "int[]"]
type shorts = [%java "short[]"]
type floats = [%java "float[]"]
type jbytes = [%java "byte[]"]

(* What is done to an element on its way in and out. *)
let __in x = x
let __out x = x
(*exact
external __in : 'a -> 'a = "lib/Crossings.fromJava(Ljava/lang/Object;)Ljava/lang/Object;"
external __out : 'a -> 'a = "lib/Crossings.toJava(Ljava/lang/Object;)Ljava/lang/Object;"
*)

external __to_list : 'c -> ('a -> 'a) -> 'a list = "lib/JavaCollections.toList(Ljava/lang/Object;Lmatchc/runtime/Closure;)Ljava/lang/Object;"
external __of_list : 'a list -> ('a -> 'a) -> 'c = "lib/JavaCollections.ofList(Ljava/lang/Object;Lmatchc/runtime/Closure;)Ljava/lang/Object;"
external __set : 'a list -> ('a -> 'a) -> 'a set = "lib/JavaCollections.setOfList(Ljava/lang/Object;Lmatchc/runtime/Closure;)Ljava/lang/Object;"
external __to_option : 'a optional -> ('a -> 'a) -> 'a option = "lib/JavaCollections.toOption(Ljava/lang/Object;Lmatchc/runtime/Closure;)Ljava/lang/Object;"
external __of_option : 'a option -> ('a -> 'a) -> 'a optional = "lib/JavaCollections.ofOption(Ljava/lang/Object;Lmatchc/runtime/Closure;)Ljava/lang/Object;"
external __of_nullable : 'a -> ('a -> 'a) -> 'a option = "lib/JavaCollections.ofNullable(Ljava/lang/Object;Lmatchc/runtime/Closure;)Ljava/lang/Object;"
external __to_nullable : 'a option -> ('a -> 'a) -> 'a = "lib/JavaCollections.toNullable(Ljava/lang/Object;Lmatchc/runtime/Closure;)Ljava/lang/Object;"
external __to_pairs : ('k, 'v) map -> ('a -> 'a) -> ('k * 'v) list = "lib/JavaCollections.mapToList(Ljava/lang/Object;Lmatchc/runtime/Closure;)Ljava/lang/Object;"
external __of_pairs : ('k * 'v) list -> ('a -> 'a) -> ('k, 'v) map = "lib/JavaCollections.mapOfList(Ljava/lang/Object;Lmatchc/runtime/Closure;)Ljava/lang/Object;"
external __iterator : 'a iterable -> obj = "lib/JavaCollections.iterator(Ljava/lang/Iterable;)Ljava/util/Iterator;"
external __next : obj -> ('a -> 'a) -> 'a option = "lib/JavaCollections.next(Ljava/lang/Object;Lmatchc/runtime/Closure;)Ljava/lang/Object;"

let to_list (list : 'a jlist) : 'a list = __to_list list __in
let of_list (list : 'a list) : 'a jlist = __of_list list __out
let to_array list = Array.of_list (to_list list)
let of_array array = of_list (Array.to_list array)
external length : 'a jlist -> int = "lib/JavaCollections.size(Ljava/util/List;)I" [@@reads]
let map f list = of_list (List.rev (List.rev_map f (to_list list)))

let to_option optional = __to_option optional __in
let of_option option = __of_option option __out
let of_nullable value = __of_nullable value (fun x -> x)
let to_nullable option = __to_nullable option (fun x -> x)
let is_null value = Option.is_none (of_nullable value)

let iterable_to_list (elements : 'a iterable) : 'a list = __to_list elements __in
let iterable_of_list (list : 'a list) : 'a iterable = __of_list list __out
let set_of_list list = __set list __out
let of_seq elements = of_list (List.of_seq elements)

(* Each element is asked for once, however often the sequence is read. *)
let to_seq (elements : 'a iterable) : 'a Seq.t =
  let rec from iterator =
    let node = lazy (match __next iterator __in with Some x -> Seq.Cons (x, from iterator) | None -> Seq.Nil) in
    fun () -> Lazy.force node
  in
  fun () -> from (__iterator elements) ()

let map_to_list map = __to_pairs map __in
let map_of_list pairs = __of_pairs pairs __out
let map_to_hashtbl map = Hashtbl.of_seq (List.to_seq (map_to_list map))
let map_of_hashtbl table = map_of_list (List.rev (Hashtbl.fold (fun key value pairs -> (key, value) :: pairs) table []))

external ints_to_array : ints -> int array = "lib/JavaArrays.toArray(Ljava/lang/Object;)Ljava/lang/Object;"
external ints_of_array : int array -> ints = "lib/JavaArrays.toInts(Ljava/lang/Object;)Ljava/lang/Object;"
external shorts_to_array : shorts -> int array = "lib/JavaArrays.toArray(Ljava/lang/Object;)Ljava/lang/Object;"
external shorts_of_array : int array -> shorts = "lib/JavaArrays.toShorts(Ljava/lang/Object;)Ljava/lang/Object;"
external floats_to_array : floats -> float array = "lib/JavaArrays.toArray(Ljava/lang/Object;)Ljava/lang/Object;"
external floats_of_array : float array -> floats = "lib/JavaArrays.toFloats(Ljava/lang/Object;)Ljava/lang/Object;"
external bytes_to_array : jbytes -> int array = "lib/JavaArrays.toArray(Ljava/lang/Object;)Ljava/lang/Object;"
external bytes_of_array : int array -> jbytes = "lib/JavaArrays.toByteArray(Ljava/lang/Object;)Ljava/lang/Object;"
external to_bytes : jbytes -> bytes = "lib/JavaArrays.toBytes([B)[C"
external of_bytes : bytes -> jbytes = "lib/JavaArrays.toByteArray(Ljava/lang/Object;)Ljava/lang/Object;"
