(* What follows a percent sign in a format, which at run time is its text. *)

type t [@@runtime "matchc/runtime/lib/Directive"]
type argument [@@runtime "java/lang/Object"]

external at : string -> int -> t = "lib/Directive.at(Ljava/lang/String;J)Lmatchc/runtime/lib/Directive;" [@@pure]
external stop : t -> int = "lib/Directive.stop(Lmatchc/runtime/lib/Directive;)J" [@@pure]
external letter : t -> char = "lib/Directive.letter(Lmatchc/runtime/lib/Directive;)C" [@@pure]
external size : t -> char = "lib/Directive.size(Lmatchc/runtime/lib/Directive;)C" [@@pure]
external inner : t -> string = "lib/Directive.inner(Lmatchc/runtime/lib/Directive;)Ljava/lang/String;" [@@pure]
external is_ignored : t -> bool = "lib/Directive.isIgnored(Lmatchc/runtime/lib/Directive;)Z" [@@pure]
external width : t -> int = "lib/Directive.width(Lmatchc/runtime/lib/Directive;)J" [@@pure]
external precision : t -> int = "lib/Directive.precision(Lmatchc/runtime/lib/Directive;)J" [@@pure]
external argument_count : t -> int = "lib/Directive.argumentCount(Lmatchc/runtime/lib/Directive;)J" [@@pure]
external type_of : string -> string = "lib/Directive.typeOf(Ljava/lang/String;)Ljava/lang/String;" [@@pure]
external convert_within : t -> argument array -> int -> int -> string
  = "lib/Directive.convert(Lmatchc/runtime/lib/Directive;[Ljava/lang/Object;JJ)Ljava/lang/String;" [@@reads]

let convert directive arguments first = convert_within directive arguments first __int_size

(* Takes the arguments of a format, and then calls the function with them. *)
external gather : (argument array -> 'd) -> ('a, 'b, 'c, 'd) format4 -> 'a
  = "lib/Formats.toArguments(Lmatchc/runtime/Closure;Ljava/lang/String;)Ljava/lang/Object;"

let gather k format = __continuing gather k format
