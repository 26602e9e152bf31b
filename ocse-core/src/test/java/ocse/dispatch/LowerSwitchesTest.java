package ocse.dispatch;

import static ocse.testing.PassAssertions.assertLeavesAlone;
import static ocse.testing.PassAssertions.assertRewrites;

import org.junit.jupiter.api.Test;

class LowerSwitchesTest {
    private static final String ARMS = """
            a(): raise 1  b(): raise 2  c(): raise 3  d(): raise 4  e(): raise 5  f(): raise 6 }
            """;

    @Test
    void aDenseClusterKeepsItsSwitchAndARangeIsCompared() {
        assertRewrites(LowerSwitches::run, """
                function g { k0(x): switch x [1 -> a, 2 -> b, 3 -> c, 4 -> d, 1000..2000 -> e] else f
                """ + ARMS, """
                function g {
                k0(x): if x is -9223372036854775808..999 then k1 else k2
                k1(): switch x [1 -> a, 2 -> b, 3 -> c, 4 -> d] else f
                k2(): if x is -9223372036854775808..2000 then e else f
                """ + ARMS);
    }

    @Test
    void leavesStringsAndConstructors() {
        assertLeavesAlone(LowerSwitches::run, """
                function g {
                k0(s, t): switch s ["a" -> a, "b" -> b, "c" -> c] else k1
                k1(): switch t [Leaf -> d, Stub -> e] else f
                """ + ARMS);
    }
}
