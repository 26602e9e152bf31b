package ocse.prepare.calls;

import static ocse.testing.PassAssertions.assertLeavesAlone;
import static ocse.testing.PassAssertions.assertPreservesBehaviour;
import static ocse.testing.PassAssertions.assertRewrites;

import ocse.dce.EliminateDeadCode;
import ocse.rewrite.UnusedFunctions;
import ocse.testing.PassAssertions;
import org.junit.jupiter.api.Test;

class ContifyTest {
    @Test
    void movesAFunctionWhoseCallsShareAContinuation() {
        assertRewrites(Contify::run, """
                function f exported {
                  k0(x): if x is 0 then k1 else k2
                  k1(): continue k3 call g(1)
                  k2(): continue k3 call g(2)
                  k3(r): raise r
                }
                function g { k0(n): continue return prim int.add(n, n) }
                """, """
                function f exported {
                  k0(x): if x is 0 then k1 else k2
                  k1(): continue k4 values(1)
                  k2(): continue k4 values(2)
                  k4(n): continue k3 prim int.add(n, n)
                  k3(r): raise r
                }
                """);
    }

    @Test
    void makesALoopOfARecursiveGroupUnderTheCallsHandler() {
        assertRewrites(Contify::run, """
                function f exported { k0(x): continue return call ping(x) catch k1  k1(e): continue return values(0) }
                function ping { k0(a): continue k1 prim int.div(9, a)  k1(b): continue return call pong(b) }
                function pong { k0(c): if c is 9 then k1 else k2  k1(): raise #Exit  k2(): continue return call ping(c) }
                """, """
                function f exported {
                  k0(x): continue k2 values(x)
                  k2(a): continue k3 prim int.div(9, a) catch k1
                  k3(b): continue k4 values(b)
                  k4(c): if c is 9 then k5 else k6
                  k5(): continue k1 values(#Exit)
                  k6(): continue k2 values(c)
                  k1(e): continue return values(0)
                }
                """);
    }

    @Test
    void leavesFunctionsThatReturnToTwoPlacesOrMustStay() {
        assertLeavesAlone(Contify::run, """
                function f exported {
                  k0(x): continue k1 call twice(x)
                  k1(a): continue k2 call twice(a)
                  k2(b): continue k3 call never(b)
                  k3(c): continue k4 call public(c)
                  k4(d): continue k5 call deep(d)
                  k5(g): continue k6 closure escapes()
                  k6(h): continue k7 call escapes(h)
                  k7(i): if i is 0 then k8 else k9
                  k8(): continue return call handled(i)
                  k9(): continue return call handled(i) catch k10
                  k10(e): raise e
                }
                function twice { k0(x): raise x }
                function never inline never { k0(x): raise x }
                function public exported { k0(x): raise x }
                function deep { k0(x): continue k1 call deep(x)  k1(r): raise r }
                function escapes { k0(x): raise x }
                function handled { k0(x): raise x }
                """);
    }

    @Test
    void aProgramThatExportsNothingKeepsAllItsFunctions() {
        assertLeavesAlone(
                program -> EliminateDeadCode.run(Contify.run(program)),
                "function f { k0(x): continue return call g(x) }  function g { k0(y): raise y }");
    }

    @Test
    void preservesBehaviour() {
        assertPreservesBehaviour(UnusedFunctions::drop, Contify::run, 100, 0.7);
    }

    @Test
    void randomProgramsHaveGroupsToMove() {
        PassAssertions.assertProvoked(
                "a group of several functions", program -> ReturnPoints.groups(UnusedFunctions.drop(program)).stream()
                        .anyMatch(group -> group.members().size() > 1));
    }
}
