package matchc.backend;

import static matchc.backend.Texts.F;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import ocse.ir.Program;
import ocse.testing.PassAssertions;
import org.junit.jupiter.api.Test;

/**
 * Holds a split function to the same one in a single method. The functions are random nests of loops, branches and
 * handlers, with variables of several types that live in some of the loops and not in others.
 */
class NestedLoopsTest {
    @Test
    void splittingChangesNoResult() {
        PassAssertions.seeds(25).forEach(seed -> {
            Program program = new Generator(seed).program();
            Compiled whole = new Compiled(program, Compiled.JVM_LIMIT);
            for (int limit : new int[] {200, 400, 800}) {
                Compiled split = new Compiled(program, limit);
                for (long input = 0; input < 8; input++) {
                    assertThat(split.call("M", "f", input))
                            .as("seed %d, limit %d, input %d", seed, limit, input)
                            .isInstanceOf(Long.class)
                            .isEqualTo(whole.call("M", "f", input));
                }
            }
        });
    }

    /**
     * What a statement may name.
     *
     * @param turns the labels that begin the next turn of each loop around it
     */
    private record Scope(List<String> ints, List<String> strings, List<String> turns) {}

    /** A statement is a cont that takes an int, and passes another to the label that follows. */
    private static final class Generator {
        private final Random random;
        private final StringBuilder conts = new StringBuilder();
        private int count;

        Generator(long seed) {
            random = new Random(seed);
        }

        Program program() {
            String first = statement("return", new Scope(List.of("x"), List.of("w"), List.of()), 7);
            return Texts.program(
                    "type exn open = Division_by_zero\nprimitive int.and/2 -> int",
                    "function f -> int " + F + " { start(x: int): continue go values(\"w\")\n"
                            + "go(w: string): continue " + first + " values(x)\n" + conts + "}");
        }

        private String statement(String next, Scope scope, int depth) {
            String id = "_" + count++;
            // In the templates, "#" makes a name the statement's own.
            String text =
                    switch (depth == 0 ? random.nextInt(2) : 2 + random.nextInt(9)) {
                        case 0 ->
                            "continue m# prim int.mul(a#, 31)\n m#(b#: int): continue %s prim int.add(b#, %s)"
                                    .formatted(next, pick(scope.ints()));
                        case 1 ->
                            "continue m# prim string.length(%s)\n m#(b#: int): continue %s prim int.add(a#, b#)"
                                    .formatted(pick(scope.strings()), next);
                        case 2, 3 ->
                            "continue %s values(a#)"
                                    .formatted(statement(statement(next, scope, depth - 1), scope, depth - 1));
                        case 4, 5 -> define(id, next, scope, depth);
                        case 6, 7 -> loop(id, next, scope, depth);
                        case 8 -> branch(statement(next, scope, depth - 1), statement(next, scope, depth - 1));
                        case 9 ->
                            branch(
                                    statement(next, scope, depth - 1),
                                    scope.turns().isEmpty() ? next : pick(scope.turns()));
                        default ->
                            "continue %s prim int.div(a#, %s) catch h#\n h#(e#: exn): continue %s values(a#)"
                                    .formatted(
                                            statement(next, scope, depth - 1),
                                            pick(scope.ints()),
                                            statement(next, scope, depth - 1));
                    };
            conts.append(("s#(a#: int): " + text + "\n").replace("#", id));
            return "s" + id;
        }

        private String define(String id, String next, Scope scope, int depth) {
            Scope inner = new Scope(scope.ints(), with(scope.strings(), "w" + id), scope.turns());
            return "continue d# values(\"%s\")\n d#(w#: string): continue %s values(a#)"
                    .formatted("w".repeat(count), statement(statement(next, inner, depth - 1), inner, depth - 1));
        }

        private String loop(String id, String next, Scope scope, int depth) {
            Scope inner = new Scope(with(scope.ints(), "m" + id), scope.strings(), with(scope.turns(), "turn" + id));
            return """
                    continue head# values(a#, 2)
                    head#(b#: int, n#: int): if n# is 0 then exit# else body#
                    exit#(): continue %s values(b#)
                    body#(): continue counted# prim int.add(n#, -1)
                    counted#(m#: int): continue %s values(b#)
                    turn#(c#: int): continue head# values(c#, m#)""".formatted(next, statement(statement("turn" + id, inner, depth - 1), inner, depth - 1));
        }

        private String branch(String yes, String no) {
            return """
                    continue test# prim int.and(a#, %s)
                    test#(b#: int): if b# is 0 then yes# else no#
                    yes#(): continue %s values(a#)
                    no#(): continue %s values(a#)""".formatted(1 << random.nextInt(3), yes, no);
        }

        /** Favours the innermost names. */
        private String pick(List<String> names) {
            return names.get(Math.max(random.nextInt(names.size()), random.nextInt(names.size())));
        }

        private static List<String> with(List<String> names, String name) {
            return Stream.concat(names.stream(), Stream.of(name)).toList();
        }
    }
}
