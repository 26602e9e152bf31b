(* Formatted output. Nothing is printed until the last argument has come. *)

external kfprintf : (out_channel -> 'd) -> out_channel -> ('a, out_channel, unit, 'd) format4 -> 'a
  = "lib/Formats.toChannel(Lmatchc/runtime/Closure;Lmatchc/runtime/lib/OutChannel;Ljava/lang/String;)Ljava/lang/Object;"
external kbprintf : (Buffer.t -> 'd) -> Buffer.t -> ('a, Buffer.t, unit, 'd) format4 -> 'a
  = "lib/Formats.toBuffer(Lmatchc/runtime/Closure;Lmatchc/runtime/lib/Buffer;Ljava/lang/String;)Ljava/lang/Object;"
external ksprintf : (string -> 'd) -> ('a, unit, string, 'd) format4 -> 'a
  = "lib/Formats.toText(Lmatchc/runtime/Closure;Ljava/lang/String;)Ljava/lang/Object;"
external ikfprintf : ('b -> 'd) -> 'b -> ('a, 'b, 'c, 'd) format4 -> 'a
  = "lib/Formats.toNothing(Lmatchc/runtime/Closure;Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/Object;"

(*exact
external __print : int -> ('r -> 'd) -> 'b -> ('a, 'b, 'c, 'd) format4 -> 'a
  = "lib/Formats.toTarget(JLmatchc/runtime/Closure;Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/Object;"

let kfprintf (k : out_channel -> 'd) channel (format : ('a, out_channel, unit, 'd) format4) =
  __print 63 k channel format
let kbprintf (k : Buffer.t -> 'd) buffer (format : ('a, Buffer.t, unit, 'd) format4) = __print 63 k buffer format
let ksprintf (k : string -> 'd) (format : ('a, unit, string, 'd) format4) = __print 63 k () format
*)

let fprintf channel (format : ('a, out_channel, unit) format) : 'a = kfprintf ignore channel format
let printf format = fprintf (__stdout ()) format
let eprintf format = fprintf (__stderr ()) format
let bprintf buffer (format : ('a, Buffer.t, unit) format) : 'a = kbprintf ignore buffer format
let sprintf (format : ('a, unit, string) format) : 'a = ksprintf (fun text -> text) format
let kprintf finish format = ksprintf finish format
let ifprintf target format = ikfprintf ignore target format
let ibprintf (buffer : Buffer.t) (format : ('a, Buffer.t, unit) format) : 'a = ikfprintf ignore buffer format
let ikbprintf finish (buffer : Buffer.t) (format : ('a, Buffer.t, unit, 'd) format4) = ikfprintf finish buffer format
