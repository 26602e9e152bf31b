(* Pseudo-random numbers. A seed gives the numbers that it gives in OCaml 4. *)

module State = struct
  type t [@@runtime "matchc/runtime/lib/Generator"]

  external make : int array -> t = "lib/Generator.make([J)Lmatchc/runtime/lib/Generator;" [@@io]
  external make_self_init : unit -> t = "lib/Generator.makeUnpredictable()Lmatchc/runtime/lib/Generator;" [@@io]
  external copy : t -> t = "lib/Generator.copy(Lmatchc/runtime/lib/Generator;)Lmatchc/runtime/lib/Generator;" [@@io]
  external bits : t -> int = "lib/Generator.bits(Lmatchc/runtime/lib/Generator;)J" [@@io]
  external int : t -> int -> int = "lib/Generator.below(Lmatchc/runtime/lib/Generator;J)J" [@@io]
  external full_int : t -> int -> int = "lib/Generator.belowAny(Lmatchc/runtime/lib/Generator;J)J" [@@io]
  external float : t -> float -> float = "lib/Generator.upTo(Lmatchc/runtime/lib/Generator;D)D" [@@io]
  external int32 : t -> int32 -> int32 = "lib/Generator.below32(Lmatchc/runtime/lib/Generator;J)J" [@@io]
  external int64 : t -> int64 -> int64 = "lib/Generator.below64(Lmatchc/runtime/lib/Generator;J)J" [@@io]
  external nativeint : t -> nativeint -> nativeint = "lib/Generator.below64(Lmatchc/runtime/lib/Generator;J)J" [@@io]

  let bool state = bits state land 1 = 0
end

external __current : unit -> State.t = "lib/Generator.current()Lmatchc/runtime/lib/Generator;" [@@io]
external set_state : State.t -> unit = "lib/Generator.setCurrent(Lmatchc/runtime/lib/Generator;)V" [@@io]

let get_state () = State.copy (__current ())
let full_init seed = set_state (State.make seed)
let init seed = full_init [| seed |]
let self_init () = set_state (State.make_self_init ())
let bits () = State.bits (__current ())
let int bound = State.int (__current ()) bound
let full_int bound = State.full_int (__current ()) bound
let float bound = State.float (__current ()) bound
let bool () = State.bool (__current ())
let int32 bound = State.int32 (__current ()) bound
let int64 bound = State.int64 (__current ()) bound
let nativeint bound = State.nativeint (__current ()) bound
