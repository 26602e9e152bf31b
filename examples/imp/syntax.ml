(* Imp: a small imperative language with integers, truth values and procedures. *)

type operator = Add | Sub | Mul | Div | Less | Equal | And

type expr = { shape : shape; line : int }

and shape =
  | Int of int
  | Bool of bool
  | Var of string
  | Binary of operator * expr * expr
  | Call of string * expr list

type statement =
  | Assign of string * expr
  | Print of expr
  | Return of expr
  | If of expr * statement list * statement list
  | While of expr * statement list

type procedure = { name : string; parameters : string list; body : statement list }

exception Error of int * string

let error line format = Format.kasprintf (fun message -> raise (Error (line, message))) format
