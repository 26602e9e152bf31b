(* Deferred computations. *)

type 'a t = 'a lazy_t

exception Undefined

external force : 'a t -> 'a = "lib/Lazy.force(Lmatchc/runtime/lib/Lazy;)Ljava/lang/Object;"
external force_val : 'a t -> 'a = "lib/Lazy.force(Lmatchc/runtime/lib/Lazy;)Ljava/lang/Object;"
external from_fun : (unit -> 'a) -> 'a t
  = "lib/Lazy.ofFunction(Lmatchc/runtime/Closure;)Lmatchc/runtime/lib/Lazy;" [@@io]
external from_val : 'a -> 'a t = "lib/Lazy.ofValue(Ljava/lang/Object;)Lmatchc/runtime/lib/Lazy;" [@@io]
external is_val : 'a t -> bool = "lib/Lazy.isValue(Lmatchc/runtime/lib/Lazy;)Z" [@@reads] [@@total]

let map f deferred = from_fun (fun () -> f (force deferred))
let map_val f deferred = if is_val deferred then from_val (f (force deferred)) else map f deferred
let lazy_from_fun f = from_fun f
let lazy_from_val x = from_val x
let lazy_is_val deferred = is_val deferred
