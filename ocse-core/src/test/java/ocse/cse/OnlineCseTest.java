package ocse.cse;

import java.util.List;
import ocse.ir.Program;
import ocse.testing.PassAssertions;
import org.junit.jupiter.api.Test;

class OnlineCseTest {
    private static Program cse(Program program) {
        return Variant.ONLINE.apply(program);
    }

    private static void rewrites(String before, String after) {
        PassAssertions.assertRewrites(OnlineCseTest::cse, "function f {" + before + "}", "function f {" + after + "}");
    }

    private static void keeps(String code) {
        rewrites(code, code);
    }

    @Test
    void aKnownValueDecidesOtherTests() {
        rewrites("""
                k0(x): if x is 1 then k1 else k4
                k1(): if x is 2 then k2 else k3
                k2(): continue return values(20)
                k3(): continue return values(10)
                k4(): continue return values(0)
                """, """
                k0(x): if x is 1 then k3 else k4
                k3(): continue return values(10)
                k4(): continue return values(0)
                """);
    }

    @Test
    void excludedValuesDecideTheLastOne() {
        rewrites("""
                k0(x): if x is 1..2 then k1 else k5
                k1(): if x is 1 then k2 else k3
                k2(): continue return values(10)
                k3(): if eq(2, x) then k4 else k5
                k4(): continue return values(20)
                k5(): continue return values(0)
                """, """
                k0(x): if x is 1..2 then k1 else k5
                k1(): if x is 1 then k2 else k4
                k2(): continue return values(10)
                k4(): continue return values(20)
                k5(): continue return values(0)
                """);
    }

    @Test
    void aWriteKillsOnlyWhatItMayAlias() {
        rewrites("""
                k0(c, d): continue k1 load Cell[0](c)
                k1(a): continue k2 load Cell[1](c)
                k2(b): continue k3 store Cell[0](d, 5)
                k3(): continue k4 load Cell[0](c)
                k4(a2): continue k5 load Cell[1](c)
                k5(b2): continue return new tuple2(a2, b2)
                """, """
                k0(c, d): continue k1 load Cell[0](c)
                k1(a): continue k2 load Cell[1](c)
                k2(b): continue k3 store Cell[0](d, 5)
                k3(): continue k4 load Cell[0](c)
                k4(a2): continue return new tuple2(a2, b)
                """);
    }

    @Test
    void anUnknownCallKillsOnlyMutableLoads() {
        rewrites("""
                k0(r, t, g): continue k1 load ref[0](r)
                k1(a): continue k2 load Num[0](t)
                k2(b): continue k3 apply(g, a)
                k3(c): continue k4 load ref[0](r)
                k4(a2): continue k5 load Num[0](t)
                k5(b2): continue return new tuple2(a2, b2)
                """, """
                k0(r, t, g): continue k1 load ref[0](r)
                k1(a): continue k2 load Num[0](t)
                k2(b): continue k3 apply(g, a)
                k3(c): continue k4 load ref[0](r)
                k4(a2): continue return new tuple2(a2, b)
                """);
    }

    @Test
    void anAllocationTellsItsTagAndFieldsAndAStoreTheNextLoad() {
        rewrites("""
                k0(n, array): continue k1 new Cell(n, #Leaf)
                k1(c): if c is Cell then k2 else k6
                k2(): continue k3 load Cell[0](c)
                k3(m): continue k4 prim array.set(array, 0, m)
                k4(): continue return prim array.get(array, 0)
                k6(): continue return values(0)
                """, """
                k0(n, array): continue k1 new Cell(n, #Leaf)
                k1(c): continue k4 prim array.set(array, 0, n)
                k4(): continue return values(n)
                """);
    }

    @Test
    void aStoreLaterInALoopKillsALoadFromBeforeIt() {
        keeps("""
                k0(r): continue k1 load ref[0](r)
                k1(a): continue k2 prim trace(a)
                k2(u): continue k3 load ref[0](r)
                k3(b): if b is 9 then k4 else k5
                k4(): continue return values(b)
                k5(): continue k6 store ref[0](r, 9)
                k6(): continue k2 values(())
                """);
    }

    @Test
    void nothingIsKnownAtTheHeadOfALoopWithTwoEntries() {
        keeps("""
                k0(x, y): if x is 1 then k2 else k1
                k1(): if x is 1 then k3 else k2
                k2(): if y is 1 then k1 else k3
                k3(): continue return values(0)
                """);
    }

    @Test
    void aHandlerDoesNotGetTheValueThatFailed() {
        keeps("""
                k0(x, y): continue k1 prim int.div(x, y) catch k2
                k1(q): continue return values(q)
                k2(e): continue return prim int.div(x, y)
                """);
    }

    @Test
    void floatsAreEqualByTheirBits() {
        rewrites("""
                k0(x): continue k1 prim float.mul(x, 0.0)
                k1(a): continue k2 prim float.mul(x, -0.0)
                k2(b): continue k3 prim float.mul(x, nan)
                k3(c): continue k4 prim float.mul(x, nan)
                k4(d): continue return prim array.of.3(a, b, d)
                """, """
                k0(x): continue k1 prim float.mul(x, 0.0)
                k1(a): continue k2 prim float.mul(x, -0.0)
                k2(b): continue k3 prim float.mul(x, nan)
                k3(c): continue return prim array.of.3(a, b, c)
                """);
    }

    @Test
    void onlyCallsOfPureFunctionsAreShared() {
        String callees = """
                function pure -> int { k0(x): continue return prim int.div(1, x) }
                function noisy { k0(x): continue return prim trace(x) }
                function fresh { k0(x): continue return new ref(x) }
                """;
        String twice = """
                function f {
                  k0(x): continue k1 call NAME(x)
                  k1(a): continue k2 call NAME(x)
                  k2(b): continue return new tuple2(a, b)
                }
                """;
        PassAssertions.assertRewrites(OnlineCseTest::cse, callees + twice.replace("NAME", "pure"), callees + """
                function f {
                  k0(x): continue k1 call pure(x)
                  k1(a): continue return new tuple2(a, a)
                }
                """);
        for (String name : List.of("noisy", "fresh")) {
            String program = callees + twice.replace("NAME", name);
            PassAssertions.assertRewrites(OnlineCseTest::cse, program, program);
        }
    }

    @Test
    void theConstructorsOfTwoTypesAreNotMistakenForEachOther() {
        keeps("""
                k0(x): if x is Leaf then k1 else k3
                k1(): if x is Not_found then k2 else k3
                k2(): continue return values(1)
                k3(): continue return values(0)
                """);
    }
}
