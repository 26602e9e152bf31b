(* The collector, which is the JVM's. It can be asked for a whole collection and for the size of the heap. The other
   requests do nothing, the counters stay 0, the settings are only remembered, and no finaliser or alarm is ever run. *)

type stat = {
  minor_words : float; promoted_words : float; major_words : float; minor_collections : int; major_collections : int;
  heap_words : int; heap_chunks : int; live_words : int; live_blocks : int; free_words : int; free_blocks : int;
  largest_free : int; fragments : int; compactions : int; top_heap_words : int; stack_size : int;
  forced_major_collections : int;
}

type control = {
  mutable minor_heap_size : int; mutable major_heap_increment : int; mutable space_overhead : int;
  mutable verbose : int; mutable max_overhead : int; mutable stack_limit : int; mutable allocation_policy : int;
  window_size : int; custom_major_ratio : int; custom_minor_ratio : int; custom_minor_max_size : int;
}

type alarm = { __action : unit -> unit }

external compact : unit -> unit = "lib/Host.collectGarbage()V" [@@io]
external full_major : unit -> unit = "lib/Host.collectGarbage()V" [@@io]
external major : unit -> unit = "lib/Host.collectGarbage()V" [@@io]
external __heap_size : unit -> int = "lib/Host.heapSize()J" [@@io]
external __used_heap : unit -> int = "lib/Host.usedHeap()J" [@@io]

let quick_stat () =
  let heap_words = __heap_size () / 8 and live_words = __used_heap () / 8 in
  { minor_words = 0.0; promoted_words = 0.0; major_words = 0.0; minor_collections = 0; major_collections = 0;
    heap_words; heap_chunks = 1; live_words; live_blocks = 0; free_words = heap_words - live_words; free_blocks = 0;
    largest_free = 0; fragments = 0; compactions = 0; top_heap_words = heap_words; stack_size = 0;
    forced_major_collections = 0 }

let stat () = quick_stat ()

let print_stat channel =
  let { heap_words; live_words; free_words; _ } = stat () in
  let line name n = output_string channel (name ^ ": " ^ string_of_int n ^ "\n") in
  line "heap_words" heap_words;
  line "live_words" live_words;
  line "free_words" free_words

let __settings =
  ref
    { minor_heap_size = 262144; major_heap_increment = 15; space_overhead = 120; verbose = 0; max_overhead = 500;
      stack_limit = 1048576; allocation_policy = 2; window_size = 1; custom_major_ratio = 44; custom_minor_ratio = 100;
      custom_minor_max_size = 8192 }

let get () = { !__settings with verbose = !__settings.verbose }
let set settings = __settings := { settings with verbose = settings.verbose }
let minor () = ()
let major_slice (_ : int) = 0
let counters () = (0.0, 0.0, 0.0)
let minor_words () = 0.0
let allocated_bytes () = 0.0
let get_minor_free () = 0
let get_bucket (_ : int) = 0
let get_credit () = 0
let huge_fallback_count () = 0
let finalise (_ : 'a -> unit) (_ : 'a) = ()
let finalise_last (_ : unit -> unit) _ = ()
let finalise_release () = ()
let create_alarm __action = { __action }
let delete_alarm (_ : alarm) = ()
let eventlog_pause () = ()
let eventlog_resume () = ()
