package ocse.prepare.values;

import ocse.testing.PassAssertions;
import org.junit.jupiter.api.Test;

class ThreadJumpsTest {
    @Test
    void jumpsAreThreadedPastAJoinThatOnlyTestsItsParameter() {
        PassAssertions.assertRewrites(ThreadJumps::run, """
                function f {
                  k0(x, y): if x is 0 then k1 else k2
                  k1(): continue k3 values(false)
                  k2(): continue k3 prim lt(x, y)
                  k3(t): if t is true then yes else no
                  yes(): continue return values(1)
                  no(): continue return values(0)
                }
                """, """
                function f {
                  k0(x, y): if x is 0 then k1 else k2
                  k1(): continue no values()
                  k2(): if lt(x, y) then yes else no
                  yes(): continue return values(1)
                  no(): continue return values(0)
                }
                """);
    }

    @Test
    void leavesAJoinWhoseParameterIsUsedLater() {
        PassAssertions.assertLeavesAlone(ThreadJumps::run, """
                function f {
                  k0(x, y): if x is 0 then k1 else k2
                  k1(): continue k3 values(false)
                  k2(): continue k3 prim lt(x, y)
                  k3(t): if t is true then yes else no
                  yes(): continue return values(t)
                  no(): continue return values(0)
                }
                """);
    }

    @Test
    void preservesBehaviour() {
        PassAssertions.assertPreservesBehaviour(ThreadJumps::run, 60, 0.3);
    }

    @Test
    void aConstantThatTheHandlerPassesOnIsRaisedWhereItStands() {
        String text = """
                function f {
                  k0(x): if x is 0 then k1 else k2
                  k1(): %s @3:1
                  k2(): continue k3 values(#Exit) @4:1
                  k3(e): if e is Exit then k4 else k5
                  k4(): continue return values(0)
                  k5(): raise e @9:1
                }
                """;
        PassAssertions.assertRewrites(
                ThreadJumps::run, text.formatted("continue k3 values(#Not_found)"), text.formatted("raise #Not_found"));
    }
}
