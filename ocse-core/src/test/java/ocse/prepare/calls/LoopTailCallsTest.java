package ocse.prepare.calls;

import static ocse.testing.PassAssertions.assertLeavesAlone;
import static ocse.testing.PassAssertions.assertPreservesBehaviour;
import static ocse.testing.PassAssertions.assertRewrites;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ocse.Interpreter;
import ocse.Verifier;
import ocse.analysis.CallGraph;
import ocse.ir.Program;
import ocse.ir.Type;
import ocse.ir.Var;
import ocse.rewrite.UnusedFunctions;
import ocse.testing.PassAssertions;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;

class LoopTailCallsTest {
    private static final String EVEN_AND_ODD = """
            function even -> bool exported [module="M", name="even"] {
              k0(n: int): if n is 0 then k1 else k2
              k1(): continue return values(true)
              k2(): continue k3 prim int.sub(n, 1)
              k3(m: int): continue return call odd("why", m)
            }
            function odd -> bool %s [module="M", name="odd"] {
              k0(s: string, i: int): continue return call even(i)
            }
            """;

    @Test
    void aSelfTailCallBecomesAJump() {
        assertRewrites(LoopTailCalls::run, """
                function f {
                  k0(v0): if v0 is 0 then k1 else k2
                  k1(): continue return values(1)
                  k2(): continue k3 prim int.sub(v0, 1)
                  k3(m): continue return call f(m)
                }
                """, """
                function f {
                  k0(v1): continue k4 values(v1)
                  k4(v0): if v0 is 0 then k1 else k2
                  k1(): continue return values(1)
                  k2(): continue k3 prim int.sub(v0, 1)
                  k3(m): continue k4 values(m)
                }
                """);
    }

    @Test
    void seesThroughJumpsThatOnlyPassTheResultOn() {
        assertRewrites(
                LoopTailCalls::run, """
                function f {
                  k0(): continue k1 call f()
                  k1(r): continue k2 values(0, r)
                  k2(a, b): continue k3 values()
                  k3(): continue return values(b)
                }
                """, "function f { k0(): continue k1 values()  k1(): continue k1 values() }");
    }

    @Test
    void givingItsLastArgumentToAClosureMadeHereIsACall() {
        Program program = LoopTailCalls.run(Vocabulary.parse("""
                function f {
                  k0(n, a, b): if n is 0 then k1 else k2
                  k1(): continue return values(a)
                  k2(): continue k3 prim int.sub(n, 1)
                  k3(m): continue k4 closure f(m)
                  k4(g): continue k5 apply(g, b)
                  k5(h): continue return apply(h, a)
                }
                """));
        Interpreter.Run run =
                Vocabulary.interpreter(Verifier.require(program), List.of()).call("f", 101L, 1L, 2L);
        assertThat(run.outcome()).isEqualTo(new Interpreter.Returned(2L));
        assertThat(run.counts().depth()).isEqualTo(1);
    }

    @Test
    void leavesCallsThatAreNoTailCallsOrOnNoCycle() {
        assertLeavesAlone(LoopTailCalls::run, """
                function f { k0(x): continue return call f(x) catch k1  k1(e): raise e }
                function g { k0(x): continue k1 call g(x)  k1(r): continue return values(x) }
                function h { k0(x): continue return call g(x) }
                """);
    }

    @Test
    void aCycleWithTwoEntriesGetsASwitchAndWrappers() {
        assertRewrites(LoopTailCalls::run, EVEN_AND_ODD.replace("%s", "exported"), """
                function even -> bool exported [module="M", name="even"] {
                  k0(n: int): continue return call even$cycle(0, n, undefined(string))
                }
                function odd -> bool exported [module="M", name="odd"] {
                  k0(s: string, i: int): continue return call even$cycle(1, i, s)
                }
                function even$cycle -> bool [module="M"] {
                  k0(entry: int, v0: int, v1: string): switch entry [0 -> k1] else k2
                  k1(): continue k3 values(v0)
                  k2(): continue k7 values(v1, v0)
                  k3(n: int): if n is 0 then k4 else k5
                  k4(): continue return values(true)
                  k5(): continue k6 prim int.sub(n, 1)
                  k6(m: int): continue k7 values("why", m)
                  k7(s: string, i: int): continue k3 values(i)
                }
                """);
    }

    @Test
    void aCycleWithOneEntryNeedsNeither() {
        Program program = LoopTailCalls.run(Vocabulary.parse(EVEN_AND_ODD.replace("%s", "")));
        assertThat(program.functions()).containsOnlyKeys("even");
        Interpreter.Run run = Vocabulary.interpreter(program, List.of()).call("even", 1000L);
        assertThat(run.outcome()).isEqualTo(new Interpreter.Returned(true));
        assertThat(run.counts().depth()).isEqualTo(1);
    }

    @Test
    void membersOfManyTypesShareUntypedSlots() {
        String text = IntStream.range(0, 100)
                .mapToObj(i -> "function f" + i + " exported { k0(x: t" + i + ", n: int): continue return call f"
                        + (i + 1) % 100 + "(undefined, n) }\n")
                .collect(Collectors.joining());
        assertThat(LoopTailCalls.run(Vocabulary.parse(text))
                        .function("f0$cycle")
                        .parameters())
                .extracting(Var::type)
                .containsExactly(Type.INT, Type.ANY, Type.INT);
    }

    @Test
    void preservesBehaviourAndLeavesNoCycle() {
        assertPreservesBehaviour(
                UnusedFunctions::drop,
                input -> {
                    Program output = LoopTailCalls.run(input);
                    assertThat(output.functions().keySet()).noneMatch(CallGraph.ofTailCalls(output)::isRecursive);
                    return output;
                },
                100,
                0.4);
    }

    @Test
    void randomProgramsHaveBothKindsOfCycle() {
        PassAssertions.assertProvoked(
                "a cycle with one entry",
                program -> LoopTailCalls.run(program).functions().size()
                        < program.functions().size());
        PassAssertions.assertProvoked(
                "a cycle with several entries", program -> LoopTailCalls.run(program).functions().keySet().stream()
                        .anyMatch(name -> name.endsWith("$cycle")));
    }
}
