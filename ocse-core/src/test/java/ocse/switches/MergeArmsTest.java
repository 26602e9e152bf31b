package ocse.switches;

import static ocse.testing.PassAssertions.assertLeavesAlone;
import static ocse.testing.PassAssertions.assertRewrites;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import ocse.Soup;
import ocse.Verifier;
import ocse.ir.Program;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;

class MergeArmsTest {
    /** A switch with so many arms. In the text of an arm, # is its number. */
    private static String function(int count, String arm, String rest) {
        StringJoiner cases = new StringJoiner(", ", "function f { k0(x: int): switch x [", "] else none\n");
        StringBuilder arms = new StringBuilder();
        for (int i = 0; i < count; i++) {
            cases.add(i + " -> arm" + i);
            arms.append(("arm#(): " + arm + "\n").replace("#", Integer.toString(i)));
        }
        return cases.toString() + arms + rest + " none(): raise #Exit }";
    }

    @Test
    void armsThatDifferInAConstantPassItToOneCopy() {
        assertRewrites(
                MergeArms::run,
                function(8, "continue return prim int.add(x, #)", ""),
                function(8, "continue k1 values(#)", "k1(v0: int): continue return prim int.add(x, v0)"));
    }

    @Test
    void leavesAFewArmsAndArmsThatPrint() {
        assertLeavesAlone(MergeArms::run, function(7, "continue return prim int.add(x, #)", ""));
        assertLeavesAlone(MergeArms::run, function(8, "continue return prim trace(#)", ""));
    }

    @Test
    void sharedCodeThatRaisesRunsTheArmAgainAtItsOwnLine() {
        String divide = "continue return prim int.div(x, #) @1#:1";
        StringBuilder again = new StringBuilder("""
                k1(v0: int): continue return prim int.div(x, v0) catch k2 @10:1
                k2(v1): switch v0 [0 -> k10, 1 -> k11, 2 -> k12, 3 -> k13, 4 -> k14, 5 -> k15, 6 -> k16] else k17
                """);
        for (int arm = 0; arm < 8; arm++) {
            again.append(("k1#(): " + divide + "\n").replace("#", Integer.toString(arm)));
        }
        assertRewrites(
                MergeArms::run, function(8, divide, ""), function(8, "continue k1 values(#) @1#:1", again.toString()));
    }

    @Test
    void leavesArmsWhoseLinesCouldNotBeFoundAgain() {
        String store = "continue then# prim array.set(x, 0, #) @1#:1  then#(): ";
        assertLeavesAlone(MergeArms::run, function(8, store + "continue return prim int.div(x, #) @1#:2", ""));
        assertLeavesAlone(MergeArms::run, function(8, "continue return new Gen.Oops(#, x) @1#:1", ""));
    }

    @Test
    void armsOnDifferentLinesBehaveAsBefore() {
        for (String arm : List.of(
                "continue return prim int.div(100, #)",
                "continue then# prim int.sub(#, 3) @1#:1  then#(y#: int): continue return prim int.div(x, y#) catch failed")) {
            Program before = Vocabulary.parse(function(9, arm + " @1#:2", "failed(e): continue return values(-1)"));
            Program after = Verifier.require(MergeArms.run(before));
            assertThat(Soup.print(after)).contains(" catch k").isNotEqualTo(Soup.print(before));
            for (long x = -1; x < 10; x++) {
                assertThat(outcome(after, x)).isEqualTo(outcome(before, x));
            }
        }
    }

    private static String outcome(Program program, long x) {
        return Vocabulary.interpreter(program, new ArrayList<>())
                .call("f", x)
                .outcome()
                .toString();
    }
}
