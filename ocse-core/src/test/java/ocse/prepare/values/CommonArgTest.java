package ocse.prepare.values;

import static ocse.testing.PassAssertions.assertLeavesAlone;
import static ocse.testing.PassAssertions.assertPreservesBehaviour;
import static ocse.testing.PassAssertions.assertRewrites;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import ocse.analysis.CommonArguments;
import ocse.analysis.CommonArguments.Analysis;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Function;
import ocse.ir.Var;
import ocse.prepare.calls.LoopTailCalls;
import ocse.testing.PassAssertions;
import ocse.testing.RandomPrograms;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The examples are those of MLton's page on CommonArg, with branches that reach their blocks. */
class CommonArgTest {
    private static final String TWO_JUMPS = """
            function f {
              k0(x, y): if x is 0 then L1 else L2
              L1(): continue k1 prim traced()
              k1(z1): continue L3 values(x, y, z1)
              L2(): continue k2 prim traced()
              k2(z2): continue L3 values(x, y, z2)
            """;
    private static final String TWO_JOINS = """
              k1(): if x is 0 then k2 else L4
              k2(): if x is 1 then L1 else L2
              L1(): continue L3 values(x)
              L2(): continue L3 values(x)
              L3(a): continue L5 values(a)
              L4(): continue L5 values(x)
              L5(b): continue return values(b)
            }
            """;

    @ParameterizedTest
    @EnumSource(Analysis.class)
    void allDropWhatEveryJumpPasses(Analysis analysis) {
        assertRewrites(
                program -> CommonArg.run(program, analysis),
                TWO_JUMPS + "L3(a, b, c): continue return prim array.of.3(a, b, c) }",
                TWO_JUMPS.replace("values(x, y, ", "values(") + "L3(c): continue return prim array.of.3(x, y, c) }");
    }

    @ParameterizedTest
    @EnumSource(Analysis.class)
    void allFindWhatALoopPassesRound(Analysis analysis) {
        String loop = """
                  L3(a, b, c): continue k3 prim even(c)
                  k3(w): if w is true then L4 else L5
                  L4(): continue L3 values(a, b, w)
                  L5(): continue return values(a)
                }
                """;
        assertThat(found(TWO_JUMPS + loop, analysis)).isEqualTo("{a=x, b=y}");
    }

    @Test
    void theSyntacticAnalysisMissesWhatAnotherRemovalExposes() {
        String text = "function f { k0(x): continue k1 values()" + TWO_JOINS;
        assertThat(found(text, Analysis.SYNTACTIC)).isEqualTo("{a=x}");
        assertThat(found(text, Analysis.FIXPOINT)).isEqualTo("{a=x, b=x}");
        assertThat(found(text, Analysis.DOMINATOR)).isEqualTo("{a=x, b=x}");
    }

    @Test
    void theFixpointAnalysisMissesWhatComesFromAJoin() {
        String text = """
                function f {
                  k0(p): if p is 0 then G1 else G2
                  G1(): continue k3 const 1
                  k3(n): continue L0 values(n)
                  G2(): continue k4 const 2
                  k4(m): continue L0 values(m)
                  L0(x): continue k1 values()
                """ + TWO_JOINS;
        assertThat(found(text, Analysis.SYNTACTIC)).isEqualTo("{a=x}");
        assertThat(found(text, Analysis.FIXPOINT)).isEqualTo("{}");
        assertThat(found(text, Analysis.DOMINATOR)).isEqualTo("{a=x, b=x}");
    }

    @ParameterizedTest
    @EnumSource(Analysis.class)
    void allLeaveHandlersResultsSwapsAndTheTwoZeros(Analysis analysis) {
        assertLeavesAlone(program -> CommonArg.run(program, analysis), """
                function f {
                  k0(x, y): switch x [0 -> k1, 1 -> k2, 2 -> k5] else k6
                  k1(): continue k3 prim int.div(x, y) catch k4
                  k2(): continue k3 values(x)
                  k3(r): continue k4 values(x)
                  k4(e): raise e
                  k5(): continue k7 values(x, y, 0.0)
                  k6(): continue k7 values(x, y, -0.0)
                  k7(a, b, z): continue k7 values(b, a, z)
                }
                """);
    }

    @Test
    void theDominatorAnalysisFindsAllThatTheOthersFindAndAllAtOnce() {
        Set<Analysis> beaten = EnumSet.noneOf(Analysis.class);
        PassAssertions.seeds(150).forEach(seed -> {
            for (Function function :
                    LoopTailCalls.run(RandomPrograms.generate(seed)).functions().values()) {
                FlowGraph graph = FlowGraph.of(function);
                Map<Var, Atom> best = CommonArguments.find(graph, Analysis.DOMINATOR);
                for (Analysis weaker : List.of(Analysis.SYNTACTIC, Analysis.FIXPOINT)) {
                    Map<Var, Atom> found = CommonArguments.find(graph, weaker);
                    found.forEach((parameter, atom) -> assertThat(best)
                            .containsEntry(
                                    parameter, atom instanceof Var other ? best.getOrDefault(other, other) : atom));
                    if (found.size() < best.size()) {
                        beaten.add(weaker);
                    }
                }
                Function once = CommonArg.run(function, Analysis.DOMINATOR);
                assertThat(CommonArg.run(once, Analysis.DOMINATOR)).isSameAs(once);
            }
        });
        assertThat(beaten).containsExactly(Analysis.SYNTACTIC, Analysis.FIXPOINT);
    }

    @ParameterizedTest
    @EnumSource(Analysis.class)
    void preservesBehaviour(Analysis analysis) {
        assertPreservesBehaviour(program -> CommonArg.run(program, analysis), 60, 0.7);
    }

    private static String found(String text, Analysis analysis) {
        Map<String, Atom> byName = new TreeMap<>();
        CommonArguments.find(FlowGraph.of(Vocabulary.parse(text).function("f")), analysis)
                .forEach((parameter, atom) -> byName.put(parameter.name(), atom));
        return byName.toString();
    }
}
