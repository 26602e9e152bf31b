package ocse.switches;

import static ocse.testing.PassAssertions.assertRewrites;

import org.junit.jupiter.api.Test;

class FormSwitchesTest {
    @Test
    void chainsBecomeSwitchesAtAnyDepthAndTheFirstTestWins() {
        String arms = """
                a(): continue return values(1)
                b(): continue return values(2)
                c(): continue return values(3)
                d(): continue return values(4) }
                """;
        assertRewrites(FormSwitches::run, """
                function f {
                k0(x, y): if x is 1 then k1 else k3
                k1(): if y is 5 then a else k2
                k2(): if y is 4..6 then b else d
                k3(): if x is 2 then c else d
                """ + arms, """
                function f {
                k0(x, y): switch x [1 -> k1, 2 -> c] else d
                k1(): switch y [4 -> b, 5 -> a, 6 -> b] else d
                """ + arms);
    }

    @Test
    void aTestWithAnotherWayInStays() {
        String code = """
                function f {
                k0(x, y): if x is 1 then k1 else k2
                k1(): if y is 1 then k3 else k2
                k2(): if x is 2 then k3 else k4
                k3(): continue return values(1)
                k4(): continue return values(2) }
                """;
        assertRewrites(FormSwitches::run, code, code);
    }
}
