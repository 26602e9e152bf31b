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
let ifprintf target format = ikfprintf ignore target format
let ibprintf (buffer : Buffer.t) (format : ('a, Buffer.t, unit) format) : 'a = ikfprintf ignore buffer format

let kfprintf k channel format = __continuing (fun k format -> kfprintf k channel format) k format
let kbprintf k buffer format = __continuing (fun k format -> kbprintf k buffer format) k format
let ksprintf k format = __continuing ksprintf k format
let ikfprintf k target format = __continuing (fun k format -> ikfprintf k target format) k format
let kprintf finish format = ksprintf finish format
let ikbprintf finish (buffer : Buffer.t) (format : ('a, Buffer.t, unit, 'd) format4) = ikfprintf finish buffer format

(* C's printf for one number, which programs reach as the primitives caml_format_int and caml_format_float. *)
let __format_int (format : string) (n : int) : string = sprintf (__cast format) n
let __format_float (format : string) (x : float) : string = sprintf (__cast format) x
