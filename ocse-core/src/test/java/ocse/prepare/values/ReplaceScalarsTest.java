package ocse.prepare.values;

import static ocse.testing.PassAssertions.assertLeavesAlone;
import static ocse.testing.PassAssertions.assertPreservesBehaviour;
import static ocse.testing.PassAssertions.assertRewrites;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ocse.Interpreter;
import ocse.Verifier;
import ocse.dce.EliminateDeadCode;
import ocse.ir.Expr;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Var;
import ocse.prepare.calls.Contify;
import ocse.prepare.calls.Inline;
import ocse.testing.PassAssertions;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplaceScalarsTest {
    private static Program replaceAndTidy(Program program) {
        return EliminateDeadCode.run(ReplaceScalars.run(program));
    }

    @Test
    void aLocalRefBecomesAParameterOfTheJoin() {
        assertRewrites(ReplaceScalarsTest::replaceAndTidy, """
                function f exported {
                  k0(x: int): continue k1 new ref(x)
                  k1(v0): if x is 0 then k2 else k3
                  k2(): continue k3 store ref[0](v0, 1)
                  k3(): continue return load ref[0](v0)
                }
                """, """
                function f exported {
                  k0(x: int): if x is 0 then k2 else k4
                  k2(): continue k3 values(1)
                  k4(): continue k3 values(x)
                  k3(v0: int): continue return values(v0)
                }
                """);
    }

    /** The step has more conts than the inliner takes of a function that returns anything else. */
    private static Program machine(String ending) {
        String padding = IntStream.range(0, 20)
                .mapToObj(i -> "p%d(a%d: int): continue p%d prim int.add(a%d, 1)\n".formatted(i, i, i + 1, i))
                .collect(Collectors.joining());
        return Vocabulary.parse("""
                function step { k0(s): continue k1 load tuple2[0](s)  k1(n: int): continue k2 prim int.sub(n, 1)
                  k2(m: int): continue p0 load tuple2[1](s)
                  %s p20(sum: int): continue return new tuple2(m, sum) }
                function f exported { k0(first): continue head values(first)
                  head(state): continue k1 load tuple2[0](state)
                  k1(n: int): if n is 0 then done else more
                  more(): continue head call step(state)
                  done(): continue return %s }
                function main exported { k0(n: int): continue k1 new tuple2(n, 0)  k1(s): continue return call f(s) }
                """.formatted(padding, ending));
    }

    @Test
    void theStateOfALoopIsKeptInVariablesThoughItComesFromOutside() {
        Program program = Verifier.require(replaceAndTidy(Inline.run(machine("load tuple2[1](state)"))));
        Interpreter.Run run = Vocabulary.interpreter(program, new ArrayList<>()).call("main", 5L);
        assertThat(run.outcome()).isEqualTo(new Interpreter.Returned(100L));
        assertThat(run.counts().allocations()).isEqualTo(1);
    }

    @Test
    void aStateThatEscapesIsNotCopied() {
        Program program = replaceAndTidy(Inline.run(machine("values(state)")));
        assertThat(Vocabulary.interpreter(program, new ArrayList<>())
                        .call("main", 5L)
                        .counts()
                        .allocations())
                .isEqualTo(6);
    }

    @Test
    void tuplesThatMeetAtAJoinBecomeItsParameters() {
        assertRewrites(ReplaceScalarsTest::replaceAndTidy, """
                function f exported {
                  k0(x: int, y: int): if lt(x, y) then k1 else k2
                  k1(): continue k3 new tuple2(x, y)
                  k2(): continue k6 new tuple2(y, x)
                  k6(swapped): continue k3 values(swapped)
                  k3(pair): continue k4 load tuple2[0](pair)
                  k4(a: int): continue k5 load tuple2[1](pair)
                  k5(b: int): continue return prim int.sub(a, b)
                }
                """, """
                function f exported {
                  k0(x: int, y: int): if lt(x, y) then k1 else k2
                  k1(): continue k3 values(x, y)
                  k2(): continue k3 values(y, x)
                  k3(first: int, second: int): continue return prim int.sub(first, second)
                }
                """);
    }

    @Test
    void aRefInsideATupleIsReplacedInALoopAndSeenByAHandler() {
        Program program = Vocabulary.parse("""
                function f exported {
                  k0(n: int): continue k1 new ref(0)
                  k1(cell): continue k2 new tuple2(cell, n)
                  k2(pair): continue k3 load tuple2[0](pair)
                  k3(sum): continue k4 values(n)
                  k4(i: int): continue k5 prim int.div(12, i) catch k9
                  k5(q: int): continue k6 load ref[0](sum)
                  k6(old: int): continue k7 prim int.add(old, q)
                  k7(more: int): continue k8 store ref[0](sum, more)
                  k8(): continue k4 prim int.sub(i, 1)
                  k9(e): continue return load ref[0](cell)
                }
                """);
        Interpreter.Run run = Vocabulary.interpreter(Verifier.require(ReplaceScalars.run(program)), List.of())
                .call("f", 3L);
        assertThat(run.outcome()).isEqualTo(new Interpreter.Returned(4L + 6 + 12));
        assertThat(run.counts().allocations()).isZero();
    }

    @Test
    void decidesTestsOfTheConstructor() {
        assertRewrites(
                ReplaceScalarsTest::replaceAndTidy, """
                function f exported {
                  k0(x): continue k1 new Num(x)
                  k1(t): if t is Leaf then k4 else k2
                  k2(): switch t [Two -> k4, Num -> k3] else k4
                  k3(): continue return load Num[0](t)
                  k4(): raise #Exit
                }
                """, "function f exported { k0(x): continue return values(x) }");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "continue return values(r)",
                "raise r",
                "continue return prim same(r, x)",
                "continue return new One(r)",
                "continue k2 store ref[0](x, r)  k2(): raise x",
                "continue return apply(x, r)"
            })
    void leavesAnObjectThatEscapes(String use) {
        assertLeavesAlone(ReplaceScalars::run, "function f { k0(x): continue k1 new ref(1)  k1(r): " + use + " }");
    }

    @Test
    void leavesRefsThatMayBeEachOther() {
        assertLeavesAlone(ReplaceScalars::run, """
                function f {
                  k0(x): continue k1 new ref(1)
                  k1(a): if x is 0 then k2 else k3
                  k2(): continue k4 values(a)
                  k3(): continue k4 new ref(2)
                  k4(b): continue k5 store ref[0](b, 3)
                  k5(): continue return load ref[0](a)
                }
                """);
    }

    @Test
    void leavesSomeOfManyRefsThatAllMeetAtAWideJoin() {
        int count = 2000;
        StringBuilder text = new StringBuilder("function f exported { k0(x): continue new0 values()");
        StringJoiner arms = new StringJoiner(", ");
        for (int i = 0; i < count; i++) {
            text.append("""
        new#(): continue made# new ref(0)  made#(r#): continue new@ values()
        arm#(): continue sum0 store ref[0](r#, 1)
        sum#(): continue got# load ref[0](r#)  got#(n#): continue put# prim trace(n#)  put#(u#): continue sum@ values()
        """.replace("#", Integer.toString(i)).replace("@", Integer.toString(i + 1)));
            arms.add(i + " -> arm" + i);
        }
        text.append("new" + count + "(): switch x [" + arms + "] else sum0  sum" + count + "(): raise x }");
        Program output = Verifier.require(ReplaceScalars.run(Vocabulary.parse(text.toString())));
        List<Long> trace = new ArrayList<>();
        assertThat(Vocabulary.interpreter(output, trace).call("f", 7L).counts().allocations())
                .isBetween(count / 2L, count - 10L);
        assertThat(trace).hasSize(count).containsOnlyOnce(1L).element(7).isEqualTo(1L);
    }

    @Test
    void preservesBehaviour() {
        assertPreservesBehaviour(program -> Inline.run(Contify.run(program)), ReplaceScalars::run, 100, 0.7);
    }

    @Test
    void randomProgramsJoinAndUpdateLocalObjects() {
        PassAssertions.assertProvokedInAFunction("a local object at a join", (program, graph) -> {
            Set<Var> local = LocalObjects.in(graph).keySet();
            return IntStream.range(0, graph.size())
                    .anyMatch(node -> graph.predecessors(node).length > 1
                            && graph.cont(node).parameters().stream().anyMatch(local::contains));
        });
        PassAssertions.assertProvokedInAFunction("a store to a local object", (program, graph) -> {
            Set<Var> local = LocalObjects.in(graph).keySet();
            return IntStream.range(0, graph.size())
                    .anyMatch(node -> graph.term(node) instanceof Term.Continue step
                            && step.expr() instanceof Expr.Store store
                            && store.object() instanceof Var object
                            && local.contains(object));
        });
    }
}
