(* References that the threads of a Java program can share. *)

type !'a t [@@runtime "java/util/concurrent/atomic/AtomicReference"]

external make : 'a -> 'a t = "lib/Cells.atomic(Ljava/lang/Object;)Ljava/util/concurrent/atomic/AtomicReference;"
external get : 'a t -> 'a = "lib/Cells.get(Ljava/util/concurrent/atomic/AtomicReference;)Ljava/lang/Object;"
external exchange : 'a t -> 'a -> 'a
  = "lib/Cells.exchange(Ljava/util/concurrent/atomic/AtomicReference;Ljava/lang/Object;)Ljava/lang/Object;"
external compare_and_set : 'a t -> 'a -> 'a -> bool
  = "lib/Cells.compareAndSet(Ljava/util/concurrent/atomic/AtomicReference;Ljava/lang/Object;Ljava/lang/Object;)Z"

let set cell x = ignore (exchange cell x)
let rec fetch_and_add cell n =
  let seen = get cell in if compare_and_set cell seen (seen + n) then seen else fetch_and_add cell n
let incr cell = ignore (fetch_and_add cell 1)
let decr cell = ignore (fetch_and_add cell (-1))
