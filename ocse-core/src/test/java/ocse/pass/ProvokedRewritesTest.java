package ocse.pass;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import ocse.analysis.Dominators;
import ocse.analysis.FlowGraph;
import ocse.analysis.ProgramEffects;
import ocse.ir.Expr;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Var;
import ocse.testing.RandomPrograms;
import org.junit.jupiter.api.Test;

/** The random programs must reach the rarer paths of these passes, or agreeing with the interpreter says little. */
class ProvokedRewritesTest {
    private static final int SEEDS = 100;
    private static final int LEAST_PROGRAMS = 3;

    @Test
    void eachRareRewriteHappensInSeveralPrograms() {
        Map<String, Integer> counts = new TreeMap<>();
        for (long seed = 0; seed < SEEDS; seed++) {
            Program original = RandomPrograms.generate(seed);
            Program program = LoopTailCalls.run(original);
            Set<String> seen = new HashSet<>();
            note(
                    seen,
                    "cycle with one entry",
                    program.functions().size() < original.functions().size());
            note(
                    seen,
                    "contified group",
                    ReturnPoints.groups(UnusedFunctions.drop(original)).stream()
                            .anyMatch(group -> group.members().size() > 1));
            Program used = UnusedFunctions.drop(program);
            note(
                    seen,
                    "higher-order loop inlined",
                    used.functions().containsKey("iterate")
                            && !UnusedFunctions.drop(Inline.run(used))
                                    .functions()
                                    .containsKey("iterate"));
            ProgramEffects effects = ProgramEffects.of(program);
            program.functions().values().forEach(function -> inspect(FlowGraph.of(function), effects, seen));
            seen.forEach(rewrite -> counts.merge(rewrite, 1, Integer::sum));
        }
        assertThat(counts)
                .hasSize(8)
                .allSatisfy((rewrite, count) -> assertThat(count).as(rewrite).isGreaterThanOrEqualTo(LEAST_PROGRAMS));
    }

    private static void inspect(FlowGraph graph, ProgramEffects effects, Set<String> seen) {
        note(seen, "cycle with a switch", graph.function().name().endsWith("$cycle"));
        note(seen, "overwritten store", !OverwrittenStores.in(graph, effects).isEmpty());

        Set<Var> local = LocalObjects.in(graph).keySet();
        Dominators dominators = Dominators.of(graph);
        for (int node = 0; node < graph.size(); node++) {
            int[] sources = graph.predecessors(node);
            note(
                    seen,
                    "local object at a join",
                    sources.length > 1 && graph.cont(node).parameters().stream().anyMatch(local::contains));
            note(
                    seen,
                    "store to a local object",
                    graph.term(node) instanceof Term.Continue step
                            && step.expr() instanceof Expr.Store store
                            && store.object() instanceof Var object
                            && local.contains(object));
            note(
                    seen,
                    "irreducible loop",
                    graph.isLoopHead(node) && !dominators.dominates(node, sources[sources.length - 1]));
        }
    }

    private static void note(Set<String> seen, String rewrite, boolean happens) {
        if (happens) {
            seen.add(rewrite);
        }
    }
}
