(* Each clause is a rule. It gives the rule's name and what to write instead. *)

open Tree

let finding name = Printf.ksprintf (fun advice -> Some (name, advice))

(* Whether evaluating an expression twice is the same as evaluating it once. *)
let rec is_plain = function
  | NameExpr _ | ThisExpr _ | LiteralExpr _ -> true
  | FieldAccessExpr { scope = inner } | EnclosedExpr { inner } -> is_plain inner
  | _ -> false

let operators = function
  | BinaryExpr { operator = EQUALS; left = e; right = BooleanLiteralExpr { value = true } }
  | BinaryExpr { operator = NOT_EQUALS; left = e; right = BooleanLiteralExpr { value = false } } ->
      finding "compared-with-true" "write %s" (show e)
  | BinaryExpr { operator = EQUALS; left = e; right = BooleanLiteralExpr { value = false } }
  | BinaryExpr { operator = NOT_EQUALS; left = e; right = BooleanLiteralExpr { value = true } } ->
      finding "compared-with-false" "write !%s" (show e)
  | BinaryExpr { operator = EQUALS | NOT_EQUALS; left = e; right = StringLiteralExpr _ as text }
  | BinaryExpr { operator = EQUALS | NOT_EQUALS; left = StringLiteralExpr _ as text; right = e } ->
      finding "string-identity" "use %s.equals(%s)" (show text) (show e)
  | BinaryExpr
      { operator = EQUALS | NOT_EQUALS; left = e; right = FieldAccessExpr { name = { identifier = "NaN" } } } ->
      finding "compared-with-nan" "use Double.isNaN(%s)" (show e)
  | BinaryExpr
      { operator = EQUALS | NOT_EQUALS | GREATER;
        left = MethodCallExpr { scope = Some e; name = { identifier = "size" | "length" }; arguments = [] };
        right = IntegerLiteralExpr { value = "0" } } ->
      finding "size-zero" "use %s.isEmpty()" (show e)
  | BinaryExpr
      { operator = GREATER_EQUALS | LESS;
        left =
          MethodCallExpr
            { scope = Some e; name = { identifier = "indexOf" }; arguments = [ (StringLiteralExpr _ as part) ] };
        right = IntegerLiteralExpr { value = "0" } } ->
      finding "index-of" "use %s.contains(%s)" (show e) (show part)
  | BinaryExpr
      { operator = EQUALS;
        left = BinaryExpr { operator = REMAINDER; left = e; right = IntegerLiteralExpr { value = "2" } };
        right = IntegerLiteralExpr { value = "1" } } ->
      finding "odd-test" "a negative number fails this: write %s %% 2 != 0" (show e)
  | BinaryExpr
      { operator = AND;
        left = BinaryExpr { operator = NOT_EQUALS; left = e; right = NullLiteralExpr _ };
        right = InstanceOfExpr { expression } as test }
    when e = expression ->
      finding "null-before-instanceof" "write %s" (show test)
  | BinaryExpr { operator = EQUALS | NOT_EQUALS | LESS | GREATER | AND | OR | MINUS | XOR; left; right }
    when is_plain left && left = right ->
      finding "same-operands" "%s stands on both sides" (show left)
  | BinaryExpr { operator = MULTIPLY | DIVIDE; left = e; right = IntegerLiteralExpr { value = "1" } }
  | BinaryExpr { operator = MINUS | LEFT_SHIFT; left = e; right = IntegerLiteralExpr { value = "0" } } ->
      finding "neutral-operand" "write %s" (show e)
  | UnaryExpr { operator = LOGICAL_COMPLEMENT; expression = UnaryExpr { operator = LOGICAL_COMPLEMENT; expression } } ->
      finding "double-negation" "write %s" (show expression)
  | UnaryExpr
      { operator = LOGICAL_COMPLEMENT;
        expression = EnclosedExpr { inner = BinaryExpr { operator = EQUALS; left; right } } } ->
      finding "negated-equality" "write %s != %s" (show left) (show right)
  | UnaryExpr
      { operator = LOGICAL_COMPLEMENT;
        expression = MethodCallExpr { scope = Some e; name = { identifier = "isPresent" }; arguments = [] } } ->
      finding "not-present" "write %s.isEmpty()" (show e)
  | ConditionalExpr
      { condition; then_expr = BooleanLiteralExpr { value = true }; else_expr = BooleanLiteralExpr { value = false } } ->
      finding "boolean-choice" "write %s" (show condition)
  | ConditionalExpr { then_expr; else_expr } when then_expr = else_expr ->
      finding "same-choices" "write %s" (show then_expr)
  | AssignExpr { operator = ASSIGN; target; value } when target = value ->
      finding "self-assignment" "%s is assigned to itself" (show target)
  | EnclosedExpr { inner = (EnclosedExpr _ | NameExpr _) as inner } -> finding "parentheses" "write %s" (show inner)
  | LongLiteralExpr { value } when String.ends_with ~suffix:"l" value ->
      finding "lower-case-l" "write %s" (String.uppercase_ascii value)
  | _ -> None

let calls = function
  | MethodCallExpr
      { scope = Some e; name = { identifier = "equals" }; arguments = [ StringLiteralExpr { value = "" } ] } ->
      finding "equals-empty" "use %s.isEmpty()" (show e)
  | MethodCallExpr { name = { identifier = "equals" }; arguments = [ NullLiteralExpr _ ] } ->
      finding "equals-null" "this is never true: use == null"
  | MethodCallExpr
      { scope = Some (MethodCallExpr { scope = Some e; name = { identifier = "toLowerCase" | "toUpperCase" } });
        name = { identifier = "equals" };
        arguments = [ other ] } ->
      finding "case-then-equals" "use %s.equalsIgnoreCase(%s)" (show e) (show other)
  | MethodCallExpr { name = { identifier = "toLowerCase" | "toUpperCase" }; arguments = [] } ->
      finding "default-locale" "pass Locale.ROOT"
  | MethodCallExpr { name = { identifier = "getBytes" }; arguments = [] } -> finding "default-charset" "pass a charset"
  | MethodCallExpr { name = { identifier = "printStackTrace" }; arguments = [] } ->
      finding "print-stack-trace" "report the exception, or pass it on"
  | MethodCallExpr { scope = Some e; name = { identifier = "substring" }; arguments = [ IntegerLiteralExpr { value = "0" } ] }
    ->
      finding "whole-substring" "write %s" (show e)
  | MethodCallExpr
      { scope = Some e;
        name = { identifier = "substring" };
        arguments = [ start; MethodCallExpr { scope = Some whole; name = { identifier = "length" }; arguments = [] } ] }
    when e = whole ->
      finding "substring-to-end" "write %s.substring(%s)" (show e) (show start)
  | MethodCallExpr
      { scope = Some (NameExpr { name = { identifier = "String" } });
        name = { identifier = "format" };
        arguments = [ (StringLiteralExpr { value } as text) ] }
    when not (String.contains value '%') ->
      finding "empty-format" "write %s" (show text)
  | MethodCallExpr
      { scope = Some (MethodCallExpr { scope = Some e; name = { identifier = "stream" }; arguments = [] });
        name = { identifier = "forEach" | "count" as last } } ->
      finding "needless-stream" "use %s.%s" (show e) (if last = "count" then "size" else last)
  | MethodCallExpr
      { scope =
          Some
            (MethodCallExpr
              { scope = Some (MethodCallExpr { name = { identifier = "filter" }; arguments = [ test ] });
                name = { identifier = "findFirst" | "findAny" } });
        name = { identifier = "isPresent" } } ->
      finding "any-match" "use anyMatch(%s)" (show test)
  | MethodCallExpr
      { scope = Some (MethodCallExpr { scope = Some map; name = { identifier = "keySet" }; arguments = [] });
        name = { identifier = "contains" };
        arguments = [ key ] } ->
      finding "key-set-contains" "write %s.containsKey(%s)" (show map) (show key)
  | MethodCallExpr
      { name = { identifier = "assertEquals" }; arguments = (BooleanLiteralExpr _ | NullLiteralExpr _) :: e :: _ } ->
      finding "assert-constant" "use assertTrue, assertFalse or assertNull on %s" (show e)
  | ObjectCreationExpr { type_ = { name = { identifier = "String" } }; arguments = [ (StringLiteralExpr _ as text) ] } ->
      finding "new-string" "write %s" (show text)
  | ObjectCreationExpr
      { type_ = { name = { identifier = "Integer" | "Long" | "Double" | "Boolean" as box } }; arguments = [ e ] } ->
      finding "new-box" "write %s.valueOf(%s)" box (show e)
  | LambdaExpr
      { parameters = [ parameter ];
        body = ExpressionStmt { expression = MethodCallExpr { scope = Some (ThisExpr _); name; arguments = [ NameExpr x ] } } }
    when x.name = parameter.name ->
      finding "method-reference" "write this::%s" name.identifier
  | LambdaExpr { body = BlockStmt { statements = [ ReturnStmt { expression = Some e } ] } } ->
      finding "lambda-block" "the body can be %s" (show e)
  | _ -> None

(* A block of one statement is that statement. *)
let rec bare = function BlockStmt { statements = [ only ] } -> bare only | other -> other

let rec sequence : statement Java.jlist -> _ = function
  | [ ExpressionStmt { expression = VariableDeclarationExpr { annotations = []; variables = [ variable ] } };
      ReturnStmt { expression = Some (NameExpr { name }) } ]
    when name = variable.name ->
      finding "returned-variable" "return the value of %s at once" name.identifier
  | ExpressionStmt { expression = AssignExpr { operator = ASSIGN; target = NameExpr _ as target } }
    :: ExpressionStmt { expression = AssignExpr { operator = ASSIGN; target = again; value = LiteralExpr _ } }
    :: _
    when target = again ->
      finding "overwritten" "the first value of %s is never read" (show target)
  | _ :: rest -> sequence rest
  | [] -> None

let statements = function
  | IfStmt { condition = AssignExpr { operator = ASSIGN } } -> finding "assignment-as-test" "== may be meant"
  | IfStmt { condition = BooleanLiteralExpr _ } -> finding "constant-test" "one branch never runs"
  | IfStmt { then_stmt = EmptyStmt _ | BlockStmt { statements = [] }; else_stmt = None } ->
      finding "empty-if" "the test decides nothing"
  | IfStmt { then_stmt = BlockStmt { statements = [ IfStmt { condition = inner; else_stmt = None } ] }; else_stmt = None }
    ->
      finding "nested-if" "join %s to the outer test" (show inner)
  | IfStmt { condition; then_stmt; else_stmt = Some other } -> (
      match (bare then_stmt, bare other) with
      | ( ReturnStmt { expression = Some (BooleanLiteralExpr { value = true }) },
          ReturnStmt { expression = Some (BooleanLiteralExpr { value = false }) } ) ->
          finding "boolean-return" "write return %s" (show condition)
      | one, other when one = other -> finding "same-branches" "both branches do the same"
      | _ -> None)
  | ForStmt { initialization = []; compare = Some test; update = [] } -> finding "for-as-while" "write while (%s)" (show test)
  | SwitchStmt { entries = [] | [ _ ] } -> finding "short-switch" "write an if"
  | SynchronizedStmt { expression = StringLiteralExpr _ | ObjectCreationExpr _ } ->
      finding "useless-lock" "lock on an object that only this code shares"
  | TryStmt { finally_block = Some { statements = [] } } -> finding "empty-finally" "remove it"
  | ExpressionStmt { parent_node = Some (Expression (LambdaExpr _)) } -> None
  | ExpressionStmt { expression = ObjectCreationExpr { type_ = { name = { identifier } } } }
    when String.ends_with ~suffix:"Exception" identifier ->
      finding "not-thrown" "the %s is made and dropped" identifier
  | BlockStmt { statements } -> sequence statements
  | _ -> None

let check = function
  | Expression e -> ( match operators e with None -> calls e | found -> found)
  | Statement s -> statements s
  | CatchClause { parameter; body = { statements = [ ThrowStmt { expression = NameExpr { name } } ] } }
    when name = parameter.name ->
      finding "rethrown" "the handler only throws %s again" name.identifier
  | CatchClause { body = { statements = []; all_contained_comments = [] } } ->
      finding "empty-catch" "say why the exception does not matter"
  | FieldDeclaration { is_public = true; is_static = true; is_final = false } ->
      finding "public-variable" "make it final or private"
  | FieldDeclaration { variables = _ :: _ :: _ } -> finding "several-fields" "declare each on its own"
  | MethodDeclaration { name = { identifier = "hashcode" | "tostring" as name }; parameters = [] } ->
      finding "near-override" "%s overrides nothing" name
  | ImportDeclaration { is_asterisk = true; name_as_string } -> finding "star-import" "name what is used of %s" name_as_string
  | _ -> None
