type 'a jlist = [%java "java.util.List"]
type 'a optional = [%java "java.util.Optional"]
type ('k, 'v) map = [%java "java.util.Map"]
type ('k, 'v) entry = [%java "java.util.Map.Entry"]
type 'a set = [%java "java.util.EnumSet"]
type state = [%java "java.lang.Thread.State"]
type text = [%java "java.lang.CharSequence"]
external single : 'a -> 'a jlist = "java.util.Collections.singletonList"
external some : 'a -> 'a optional = "java.util.Optional.of"
external entry : 'k -> 'v -> ('k, 'v) entry = "java.util.Map.entry"
external map : 'k -> 'v -> ('k, 'v) map = "java.util.Collections.singletonMap"
external frequency : 'a jlist -> 'a -> int = "java.util.Collections.frequency"
type 'a holder = { items : 'a jlist; first : string optional }
type wrapped = Wrapped of int jlist
exception Bad of string jlist
let names () = single "a"
let numbers = single 1
let wrap x = some x
let entries () = [ entry "k" (single (Some 1.5)) ]
let table () = map "k" Other.Red
let colors () = [ Other.Green ]
let states () = single RUNNABLE
let ones list = frequency list 1
let is_empty (_ : text jlist) = false
let deep (_ : int jlist optional) (_ : string jlist list) (_ : string array jlist) = ()
let same (states : state set) = states
let holder = { items = single 'c'; first = some "s" }
