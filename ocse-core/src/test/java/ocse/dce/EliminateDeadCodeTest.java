package ocse.dce;

import static ocse.testing.PassAssertions.assertLeavesAlone;
import static ocse.testing.PassAssertions.assertPreservesBehaviour;
import static ocse.testing.PassAssertions.assertRewrites;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ocse.Verifier;
import ocse.analysis.ProgramEffects;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.testing.PassAssertions;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EliminateDeadCodeTest {
    private static final String IDENTITY = "function f exported { k0(x): continue return values(x) }";

    @Test
    void removesAnObjectThatIsNeverReadWithItsStoresAndTheirBranch() {
        assertRewrites(EliminateDeadCode::run, """
                function f exported {
                  k0(x): continue k1 new ref(x)
                  k1(r): if x is 0 then k2 else k3
                  k2(): continue k3 store ref[0](r, 1)
                  k3(): continue return values(x)
                }
                """, IDENTITY);
    }

    @Test
    void removesPureCallsIdleHandlersAndTheFunctionsLeftUnused() {
        assertRewrites(EliminateDeadCode::run, """
                function f exported {
                  k0(x): continue k1 call pure(x) catch k4
                  k1(y): continue k2 load ref[0](x)
                  k2(z): continue k3 closure other()
                  k3(g): continue return values(x)
                  k4(e): continue return call other(e)
                }
                function pure { k0(a): continue return prim int.add(a, a) }
                function other { k0(a): continue return call other(a) }
                """, IDENTITY);
    }

    @Test
    void removesABranchBetweenEqualJumps() {
        assertRewrites(EliminateDeadCode::run, """
                function f exported {
                  k0(x): continue k1 prim int.add(x, 1)
                  k1(y): switch y [1 -> k2, 2 -> k3] else k2
                  k2(): continue return values(x)
                  k3(): continue return values(x)
                }
                """, IDENTITY);
    }

    @Test
    void removesAValueThatOnlyFeedsItselfButKeepsTheLoop() {
        assertRewrites(EliminateDeadCode::run, """
                function f exported {
                  k0(x): continue k1 values(x, 0)
                  k1(n, sum): if n is 0 then k2 else k3
                  k2(): continue return values(x)
                  k3(): continue k4 prim int.add(sum, n)
                  k4(more): continue k5 prim int.sub(n, 2)
                  k5(m): continue k1 values(m, more)
                }
                """, """
                function f exported {
                  k0(x): continue k1 values(x)
                  k1(n): if n is 0 then k2 else k3
                  k2(): continue return values(x)
                  k3(): continue k5 prim int.sub(n, 2)
                  k5(m): continue k1 values(m)
                }
                """);
    }

    @Test
    void removesAStoreThatEveryPathOverwrites() {
        String rest = """
                  k2(): continue k4 store ref[0](r, 2)
                  k3(): continue k4 store ref[0](r, 3)
                  k4(): continue return values(x)
                }
                """;
        assertRewrites(
                EliminateDeadCode::run,
                "function f exported { k0(r, x): continue k1 store ref[0](r, 1)  k1(): if x is 0 then k2 else k3"
                        + rest,
                "function f exported { k0(r, x): if x is 0 then k2 else k3" + rest);
    }

    @ParameterizedTest
    @ValueSource(strings = {"load ref[0](alias)", "prim int.div(1, alias)", "apply(alias, 1)"})
    void keepsAStoreThatMayBeSeenBeforeItIsOverwritten(String between) {
        assertLeavesAlone(
                EliminateDeadCode::run,
                "function f exported { k0(r, alias): continue k1 store ref[0](r, 1)  k1(): continue k2 " + between
                        + "  k2(y): continue k3 store ref[0](r, 2)  k3(): continue return values(y) }");
    }

    @Test
    void keepsWhatMayRaiseOrNeverEnd() {
        assertLeavesAlone(EliminateDeadCode::run, """
                function f exported {
                  k0(x): continue k1 prim int.div(1, x)
                  k1(y): continue k2 call spin(x)
                  k2(z): if x is 1 then k3 else k4
                  k3(): continue k3 values()
                  k4(): continue return values(x)
                }
                function spin { k0(a): continue return call spin(a) }
                """);
    }

    @Test
    void passesAFillerToAnUnusedParameterThatACallAlsoBinds() {
        String text = """
                function f exported {
                  k0(x): if x is 0 then k1 else k2
                  k1(): continue k3 prim int.div(1, x)
                  k2(): continue k3 %s
                  k3(y: int): continue return values(x)
                }
                """;
        assertRewrites(
                EliminateDeadCode::run,
                text.replace("%s", "prim int.add(x, x)"),
                text.replace("%s", "values(undefined(int))"));
    }

    @Test
    void keepsBranchesThatFeedEachOtherOverManyIterations() {
        int depth = 20;
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < depth; i++) {
            body.append(
                            "  t#(): if x# is 0 then a# else b#  a#(): continue j# values(1)  b#(): continue j# values(0)\n  j#(y#): continue t"
                                    .replace("#", Integer.toString(i)))
                    .append(i + 1)
                    .append(" values()\n");
        }
        String xs = IntStream.rangeClosed(0, depth).mapToObj(i -> "x" + i).collect(Collectors.joining(", "));
        String ys = IntStream.range(0, depth).mapToObj(i -> ", y" + i).collect(Collectors.joining());
        Program program =
                Vocabulary.parse("function f exported { k0(): continue head values(0" + ", 0".repeat(depth) + ")\n"
                        + "head(" + xs + "): continue traced prim trace(x" + depth
                        + ")  traced(u): continue t0 values()\n" + body
                        + "t" + depth + "(): continue head values(1" + ys + ") }");
        assertThat(Verifier.require(EliminateDeadCode.run(program))
                        .function("f")
                        .conts()
                        .values())
                .filteredOn(cont -> cont.term() instanceof Term.Branch)
                .hasSize(depth);
    }

    @Test
    void preservesBehaviour() {
        assertPreservesBehaviour(EliminateDeadCode::run, 100, 0.9);
    }

    @Test
    void randomProgramsOverwriteStores() {
        PassAssertions.assertProvokedInAFunction(
                "an overwritten store", (program, graph) -> !OverwrittenStores.in(graph, ProgramEffects.of(program))
                        .isEmpty());
    }
}
