(* JavaParser's syntax tree. None of it is sealed, so each type lists the classes that the rules tell apart. *)

type expr = [%java "com.github.javaparser.ast.expr.Expression"]
[@@cases
  "AssignExpr", "BinaryExpr", "BooleanLiteralExpr", "CastExpr", "ConditionalExpr", "EnclosedExpr", "FieldAccessExpr",
  "InstanceOfExpr", "IntegerLiteralExpr", "LambdaExpr", "LongLiteralExpr", "MethodCallExpr", "NameExpr",
  "NullLiteralExpr", "ObjectCreationExpr", "StringLiteralExpr", "ThisExpr", "UnaryExpr", "VariableDeclarationExpr",
  "LiteralExpr"]

type statement = [%java "com.github.javaparser.ast.stmt.Statement"]
[@@cases
  "BlockStmt", "BreakStmt", "ContinueStmt", "EmptyStmt", "ExpressionStmt", "ForEachStmt", "ForStmt", "IfStmt",
  "ReturnStmt", "SwitchStmt", "SynchronizedStmt", "ThrowStmt", "TryStmt", "WhileStmt"]

type node = [%java "com.github.javaparser.ast.Node"]
[@@cases
  "expr.Expression", "stmt.Statement", "stmt.CatchClause", "body.FieldDeclaration", "body.MethodDeclaration",
  "ImportDeclaration"]

type path = [%java "java.nio.file.Path"]
type configuration = [%java "com.github.javaparser.ParserConfiguration"]
type level = [%java "com.github.javaparser.ParserConfiguration.LanguageLevel"]
type parser_ = [%java "com.github.javaparser.JavaParser"]
type 'a parsed = [%java "com.github.javaparser.ParseResult"]
type file = [%java "com.github.javaparser.ast.CompilationUnit"]

external path : string -> path = "java.nio.file.Path.of"
external configuration : unit -> configuration = "com.github.javaparser.ParserConfiguration.new"
external at_level : configuration -> level -> configuration = "com.github.javaparser.ParserConfiguration.setLanguageLevel"
external new_parser : configuration -> parser_ = "com.github.javaparser.JavaParser.new"
external parse : parser_ -> path -> file parsed = "com.github.javaparser.JavaParser.parse"
external walk : file -> (node -> unit) -> unit = "com.github.javaparser.ast.Node.walk"
external show : expr -> string = "com.github.javaparser.ast.Node.toString"

exception Unreadable of string [@@java "java.io.IOException"]
