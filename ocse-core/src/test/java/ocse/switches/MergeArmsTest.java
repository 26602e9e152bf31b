package ocse.switches;

import static ocse.testing.PassAssertions.assertLeavesAlone;
import static ocse.testing.PassAssertions.assertRewrites;

import java.util.StringJoiner;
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
}
