package matchc.frontend.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import matchc.frontend.Frontend;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.modules.Linking;
import matchc.frontend.source.SourceFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The warnings about matches on Java's containers and classes, and the errors, which name the class and the remedy. */
class JavaMessagesTest {
    private static final String TYPES = """
            type row = [%java "M.Row"]
            type node = [%java "M.Node"] [@@cases "M.Call", "M.Macro", "M.Name"]
            type call = [%java "M.Call"]
            exception Io [@@java "java.io.IOException"]
            exception Eof of string [@@java "java.io.EOFException"]
            """;

    @TempDir
    static Path root;

    @BeforeAll
    static void write() throws IOException {
        new JavaTree(root).write("M.java", """
                import java.util.*;
                public class M {
                    public record Row(List<Boolean> flags, Optional<String> owner, int[] keys, Set<String> tags) {}
                    public static abstract class Node { public final int line = 0; }
                    public static class Call extends Node { public List<Node> getArguments() { return null; } }
                    public static class Macro extends Call {}
                    public static class Name extends Node {}
                    public static Map<Integer, Integer> counts() { return null; }
                }""");
    }

    private static String messages(String program) {
        JavaPaths paths = new JavaPaths(List.of(root), List.of(), null, "");
        List<Diagnostic> all = new Frontend((phase, time) -> {}, paths, Linking.PLAIN)
                .check(List.of(new SourceFile("t.ml", TYPES + program)));
        return all.stream()
                .map(each -> each.name() + ": " + each.message() + each.notes() + each.hints())
                .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            Row { flags = [] | [ _ ] } -> 0                                       ==> Row (_ :: _ :: _, _, _, _)
            Row { flags = [] | true :: _ } -> 0                                   ==> Row (false :: _, _, _, _)
            Row { owner = Some _ } -> 0                                           ==> Row (_, None, _, _)
            Row { keys = [||] } -> 0                                              ==> Row (_, _, [|_|], _)
            Macro _ | Name _ -> 0                                                 ==> Call _
            Call { arguments = [] } | Name _ -> 0                                 ==> Call { arguments = _ :: _ }
            Call _ -> 0 | Macro _ -> 1 | Name _ -> 2                              ==> unused-clause
            Call { line } -> line | Macro { line = 1 } -> 1 | _ -> 2              ==> unused-clause
            Row { flags = _ :: _ } -> 0 | Row { flags = [ _ ] } -> 1 | _ -> 2     ==> unused-clause
            Io -> 0 | Eof _ -> 1 | _ -> 2                                         ==> unused-clause
            Io -> 0 | Eof "" -> 1 | _ -> 2                                        ==> unused-clause
            """)
    void aFaultyMatchGetsOneWarning(String clauses, String expected) {
        assertThat(messages("let f = function " + clauses)).contains(expected).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", textBlock = """
            Row { flags = [] } -> 0 | Row { flags = _ :: _ } -> 1
            Row { owner = None } -> 0 | Row { owner = Some _ } -> 1 | _ -> 2
            Macro _ -> 0 | Call _ -> 1 | Name _ -> 2
            Call { arguments = [] } -> 0 | Macro _ -> 1 | Call _ | Name _ -> 2 | _ -> 3
            Call { arguments = [] | _ :: _ } | Name _ -> 0
            Eof "" -> 0 | Eof _ -> 1 | Io -> 2 | _ -> 3
            """)
    void aSoundMatchGetsNone(String clauses) {
        assertThat(messages("let f = function " + clauses)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            let f (Row { flags }) = List.length flags                    ==> java.util.List      ==> Java.to_list
            let f (l : bool list) = Row (l, None, [||], [])              ==> java.util.List      ==> Java.of_list
            let f (Row { owner }) = Option.get owner                     ==> java.util.Optional  ==> Java.to_option
            let f (Row { keys }) = Array.to_list keys                    ==> int[]               ==> Java.ints_to_array
            let f (Row { tags = [] }) = 0                                ==> java.util.Set       ==> Java.iterable_to_list
            let f (Row { ownr }) = 0                                     ==> Row                 ==> `owner`
            let f = Row { flags = []; owner = None; tags = [] }          ==> Row                 ==> keys
            let f (Call { argumnts }) = 0                                ==> M.Call              ==> `arguments`
            let f c = c.arguments                                        ==> getter of Java's    ==> annotate
            let f (c : call) : node = c                                  ==> M.Node              ==> :>
            type t = [%java "M.Name"] [@@cases "M.Call"]                 ==> M.Call              ==> extend or implement `M.Name`
            exception E [@@java "M.Call"]                                ==> M.Call              ==> java.lang.Throwable
            exception E of int [@@java "java.io.IOException"]            ==> java.io.IOException ==> a `string` for the message
            exception E [@@java "java.io.UncheckedIOException"] let e = E ==> UncheckedIOException ==> carry the object
            external f : unit -> node = "M.Node.new"                     ==> M.Node              ==> concrete subclass
            external f : unit -> int = "M.Node.line"                     ==> M.Node.line         ==> `M.Node -> int`
            external f : node -> int -> unit = "M.Node.line"             ==> M.Node.line         ==> `M.Node -> int`
            external f : call -> int list = "M.Call.getArguments"        ==> M.Call.getArguments ==> M.Call -> M.Node java.util.List
            type 'a c = [%java "java.util.Comparator"] external f : int Java.jlist -> string c -> unit = "java.util.List.sort" ==> List.sort ==> 'a java.util.Comparator
            external f : call -> node = "M.Call.getArgument"             ==> M.Call              ==> `getArguments`
            """)
    void anErrorNamesTheClassAndTheRemedy(String program, String className, String remedy) {
        assertThat(messages(program)).contains(className, remedy).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", textBlock = """
            let f () = compute (counts ()) 1 (fun n -> n)            ==> false
            let f () = ignore (counts ()); fun m -> compute m 1 succ ==> true
            """)
    void aFunctionsResultIsBoxedAsItsContainerIsOrElseWarnedOf(String program, boolean warns) {
        String externals = """
                external counts : unit -> (int, int) Java.map = "M.counts"
                external compute : ('k, 'v) Java.map -> 'k -> ('k -> 'v) -> 'v = "java.util.Map.computeIfAbsent"
                """;
        assertThat(messages(externals + program).lines())
                .hasSize(warns ? 2 : 0)
                .allMatch(line -> line.startsWith("java-box"));
    }
}
