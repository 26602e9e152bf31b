package matchc.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Makes ML functions over {@link JavaData} from a grammar. In a rule, {@code <int>} is an expression of that sort, and
 * {@code <=int>} is a pattern. {@code <+int>} binds a variable, which is in scope to the end of the braces around it.
 * ML's own braces are {@code <record>} and {@code <end>}.
 */
final class JavaValuesGenerator {
    static final String PRELUDE = """
            type node = [%java "matchc.differential.JavaData.Node"]
            type ('a, 'b) pair = [%java "matchc.differential.JavaData.Pair"]
            type 'a optional = [%java "java.util.Optional"]
            type base = [%java "matchc.differential.JavaData.Base"]
            [@@cases "JavaData.Bottom", "JavaData.Middle", "JavaData.Base"]
            exception Unchecked [@@java "java.lang.RuntimeException"]
            exception Arithmetic [@@java "java.lang.ArithmeticException"]
            external twice : (int -> int) -> int -> int = "matchc.differential.JavaData.twice"
            external note : int -> unit = "matchc.differential.JavaData.note"
            external half : int -> int = "matchc.differential.JavaData.half" [@@pure]
            external name : int -> string = "matchc.differential.JavaData.name" [@@pure]
            external risky : int -> int = "matchc.differential.JavaData.risky" [@@pure]
            external total : node -> int = "matchc.differential.JavaData.total"
            external some : 'a -> 'a optional = "java.util.Optional.ofNullable"
            external is_null : 'a -> bool = "java.util.Objects.isNull" [@@pure]
            let left (Pair (a, _)) = a
            let swap (Pair (a, b)) = Pair (b, a)
            let first a _ = a
            let less a b = a < b
            let equal a b = a = b
            let order a b = compare a b
            let attempt f default = try f () with _ -> default
            let succ n = n + 1
            let width s = String.length s
            let sum l = List.fold_left ( + ) 0 l
            """;

    private static final Map<String, String> RULES = Map.ofEntries(
            Map.entry("int", """
                    <int> + <int>
                    succ <int>
                    risky <int>
                    half <int>
                    total <node>
                    left <pair>
                    first <int> <string>
                    fst (<int>, <int>)
                    order <int> <int>
                    order <string> <string>
                    compare <int> <int>
                    max <int> <int>
                    Hashtbl.hash <pair> mod 5
                    String.length <string>
                    width <string>
                    Char.code <char>
                    int_of_float <float>
                    Array.length <array>
                    <array>.(<int>)
                    [| <int>; 1 |].(0)
                    if <bool> then <int> else <int>
                    note <int>; <int>
                    ignore (<int> + 1); <int>
                    ignore <string>; <int>
                    let x = <int> in {let <+int> = x in <int>}
                    let r = ref <int> in (try r := <int>; incr r; r := !r + <int> with _ -> ()); !r
                    let x = <int> in {let f <+int> = <int> in f x + f 1}
                    let l = [<int>; <int>] in {List.fold_left (fun <+int> <+int> -> <int>) 0 l}
                    try sum [<int>; <int>] with _ -> -3
                    try <int> with _ -> <int>
                    try <int> with _ -> -1
                    try <int> with Match_failure _ -> -2
                    try if <bool> then raise Exit else <int> with Exit -> 5 | e -> note 9; raise e
                    attempt (fun () -> <int> + 0) (-4)
                    try <int> with Arithmetic -> -5
                    try <int> with Arithmetic -> -6 | Unchecked -> -7
                    twice {(fun <+int> -> <int>)} <int>
                    match (<list> : int Java.jlist) with {<=list> -> <int>} | {<=list> when <bool> -> <int>} | _ -> 5
                    try sum (Java.to_list <list>) with _ -> -8
                    match <int> with {<=int> -> <int>} | exception _ -> 6
                    match <int> with {<=int> -> <int>} | {<=int> -> <int>} | _ -> 2
                    match <array> with {<=array> -> <int>} | {<=array> -> <int>}
                    match <pair> with {<=pair> -> <int>} | _ -> 3
                    match swap <pair> with {Pair (<=string>, <=int>) -> <int>} | _ -> 4
                    match <node> with {<=node> -> <int>} | {<=node> when <bool> -> <int>} | {<=node> -> <int>} | _ -> 0
                    match <node>, <int> with {<=node>, <=int> -> <int>} | {<=node>, <=int> -> <int>} | _ -> 1
                    """),
            Map.entry("bool", """
                    <int> = <int>
                    <int> == <int>
                    less <int> <int>
                    less <float> <float>
                    equal <char> <char>
                    equal <int> <int>
                    less <string> <string>
                    <string> < <string>
                    <string> = <string>
                    <pair> = <pair>
                    List.mem <int> [<int>; <int>]
                    String.starts_with <string> <string>
                    is_null <int>
                    is_null <array>
                    <bool> && <bool>
                    not <bool>
                    """),
            Map.entry("string", """
                    <string> ^ <string>
                    name <int>
                    String.trim <string>
                    Printf.sprintf "%s%d" <string> <int>
                    try <string> with _ -> "caught"
                    """),
            Map.entry("float", "<float> +. 1.\nfirst <float> ()"),
            Map.entry("char", "<string>.[0]\nfirst <char> ()"),
            Map.entry("array", "first <array> ()\nList.hd [<array>]"),
            Map.entry(
                    "pair", "Pair (<int>, <string>)\nswap (swap <pair>)\nmatch <node> with Cell p -> p | _ -> <pair>"),
            Map.entry("node", """
                    Boxed (<int>, <bool>)
                    Cell <pair>
                    Maybe (some <int>)
                    let o = some <int> in Maybe o
                    Checked <int>
                    Many (<list>, [<node>])
                    Maybe (Some <int>)
                    Keys ([| <int> |], Array.make 1 <string>)
                    Two (<node>, <node>)
                    first <node> ()
                    """),
            Map.entry("=int", "<+int>\n<+int>\n<+int>\n_\n0\n1 | 2\n1000"),
            Map.entry("=bool", "<+bool>\n_\ntrue\nfalse"),
            Map.entry("=float", "<+float>\n_\n1."),
            Map.entry("=char", "<+char>\n_\n'a' .. 'b'"),
            Map.entry("=string", "<+string>\n<+string>\n_\n\"a\""),
            Map.entry("=array", "<+array>\n[||]\n[| <=int> |]\n[| _; <=int> |]"),
            Map.entry("list", "<int> :: <list>\n[<int>; <int>]\nJava.of_list [<int>]"),
            Map.entry("=list", "<+list>\n[]\n[<=int>]\n<=int> :: <=list>\n_ :: <=int> :: <+list>\n_ :: ([] | [1])"),
            Map.entry("=pair", "<+pair>\nPair (<=int>, <=string>)"),
            Map.entry("=node", """
                    RED | BLACK
                    Num <=int>
                    Boxed (<=int>, <=bool>)
                    Small (<=float>, <=char>, <=int>)
                    Text <=string>
                    Items <=array>
                    Cell <=pair>
                    Checked <=int>
                    Maybe (None | Some 0)
                    Maybe (Some <=int>)
                    Many (<=list>, _)
                    Many (<=list>, <=node> :: _)
                    Many (_, [<=node>; <=node>])
                    Keys ([| <=int> |], _)
                    Keys ([| _; <=int> |], [| <=string> |])
                    Open (Bottom _)
                    Open (Middle <record> weight = <=int> <end>)
                    Open (Base <record> checked = <=int> <end>)
                    Guarded (<=node>, <=int>)
                    Guarded (<+node>, _)
                    Two (<=node>, _)
                    Two (<+node>, <=node>)
                    """));

    private static final Map<String, List<String>> CONSTANTS = Map.of(
            "int",
            List.of("0", "1", "2"),
            "bool",
            List.of("true", "false"),
            "string",
            List.of("\"a\""),
            "float",
            List.of("1."),
            "char",
            List.of("'a'"),
            "array",
            List.of("[| 1 |]"),
            "list",
            List.of("[]", "[1; 2]"),
            "pair",
            List.of("Pair (1, \"a\")"),
            "node",
            List.of("RED"));

    private static final Pattern TOKEN = Pattern.compile("<[=+]?[a-z]+>|[{}]");
    private static final int DEPTH = 3;

    private record Variable(String name, String sort) {}

    private final Random random;
    private final List<Variable> scope = new ArrayList<>(
            List.of(new Variable("node", "node"), new Variable("text", "string"), new Variable("items", "array")));
    private int variables;

    private JavaValuesGenerator(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** The function {@code f<seed>}, from a node, a string and an array to an int. */
    static String function(long seed) {
        String clauses = "| {<=node> -> <int>}\n".repeat(8);
        return "let f" + seed + " (node : node) (text : string) (items : int array) : int =\n"
                + new JavaValuesGenerator(seed).expand("match node with\n" + clauses + "| _ -> <int>\n", DEPTH);
    }

    private String expand(String rule, int depth) {
        List<Integer> opened = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int end = 0;
        for (MatchResult found : TOKEN.matcher(rule).results().toList()) {
            text.append(rule, end, found.start());
            end = found.end();
            switch (found.group()) {
                case "{" -> opened.add(scope.size());
                case "}" ->
                    scope.subList(opened.remove(opened.size() - 1), scope.size())
                            .clear();
                case "<record>" -> text.append('{');
                case "<end>" -> text.append('}');
                default ->
                    text.append('(')
                            .append(symbol(rule.substring(found.start() + 1, end - 1), depth))
                            .append(')');
            }
        }
        return text.append(rule.substring(end)).toString();
    }

    private String symbol(String symbol, int depth) {
        if (symbol.startsWith("+")) {
            scope.add(new Variable("v" + variables, symbol.substring(1)));
            return "v" + variables++;
        }
        if (symbol.startsWith("=") || (depth > 0 && random.nextInt(4) > 0 && !prefersVariable(symbol))) {
            return expand(pick(RULES.get(symbol).lines().toList()), symbol.startsWith("=") ? depth : depth - 1);
        }
        List<String> names = scope.stream()
                .filter(variable -> variable.sort().equals(symbol))
                .map(Variable::name)
                .toList();
        return pick(names.isEmpty() || random.nextInt(5) == 0 ? CONSTANTS.get(symbol) : names);
    }

    /** The nulls are in the variables. */
    private boolean prefersVariable(String sort) {
        return !sort.equals("int") && !sort.equals("bool") && random.nextBoolean();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
