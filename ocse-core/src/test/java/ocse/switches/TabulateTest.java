package ocse.switches;

import static ocse.testing.PassAssertions.assertLeavesAlone;
import static ocse.testing.PassAssertions.assertRewrites;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TabulateTest {
    @Test
    void constantArmsBecomeATable() {
        assertRewrites(Tabulate::run, """
                function f {
                k0(x): switch x [1 -> a, 2 -> b, 3 -> c] else d
                a(): continue return values(10)
                b(): continue return values(20)
                c(): continue return values(30)
                d(): continue return values(0) }
                """, """
                function f {
                k0(x): continue k1 lookup(x [1, 2, 3]) [(10), (20), (30), (0)]
                k1(v0: int): continue return values(v0) }
                """);
    }

    /** The last arm of the outer switch ignores {@code y}. */
    private static final String NEST = """
            function f {
              k0(x: int, y: TYPE): switch x [0 -> k1, 1 -> k2, 2 -> k2] else a
              k1(): if y is Leaf then a else b
              k2(): if y is Stub then b else c
              a(): continue return values(1)
              b(): continue return values(2)
              c(): continue return values(3)
            }
            """;

    @Test
    void aNestBecomesATableWithAnAxisForEachLevel() {
        assertRewrites(Tabulate::run, NEST.replace("TYPE", "Gen.tree"), """
                function f {
                  k0(x: int, y: Gen.tree): continue k1 lookup(x [0, 1, 2], y [Leaf, Stub])
                      [(1), (2), (2),  (3), (2), (3),  (3), (2), (3),  (1), (1), (1)]
                  k1(v0: int): continue return values(v0)
                }
                """);
    }

    @Test
    void aSubjectThatAnArmIgnoresMayBeOfAnotherType() {
        assertLeavesAlone(Tabulate::run, NEST.replace("TYPE", "any"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "k0(): continue return call f(3, undefined(Gen.tree))",
                "k0(): continue k1 values(undefined(Gen.tree))  k1(t: Gen.tree): continue return call f(3, t)",
                "k0(): continue k1 const undefined(Gen.tree)  k1(t: Gen.tree): continue return call f(3, t)",
                "k0(x): continue k1 lookup(x [1]) [(#Leaf), (undefined)]  k1(t: Gen.tree): continue return call f(3, t)"
            })
    void aSubjectThatAnArmIgnoresMayBeUndefined(String caller) {
        assertLeavesAlone(Tabulate::run, NEST.replace("TYPE", "Gen.tree") + "function g { " + caller + " }");
    }
}
