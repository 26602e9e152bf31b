package matchc.explain.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import matchc.explain.Explanation;
import matchc.explain.Explanations;
import ocse.analysis.FlowGraph;
import ocse.cse.CseListener;
import ocse.cse.OnlineCse;
import ocse.cse.Variant;
import ocse.ir.Atom;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Var;
import ocse.rewrite.RepairSsa;
import ocse.testing.PassAssertions;
import ocse.testing.RandomPrograms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
    /** Passes each step on, once it has checked that the step fits the graph that the earlier ones have made. */
    private record Checked(Replay replay, Set<String> kinds) implements CseListener {
        @Override
        public void visiting(Label label, List<Var> parameters, Term term, Knowledge knowledge) {
            assertThat(replay.cont(label).term()).isEqualTo(term);
            replay.visiting(label, parameters, term, knowledge);
        }

        @Override
        public void pruned(Label label) {
            kinds.add("pruned");
            replay.pruned(label);
        }

        @Override
        public void forwarded(Edge edge, Label from, Label to, Knowledge knowledge) {
            kinds.add("forwarded");
            assertThat(target(edge)).isEqualTo(from);
            replay.forwarded(edge, from, to, knowledge);
        }

        private Label target(Edge edge) {
            return replay.cont(edge.source()).term().successors().get(edge.slot());
        }

        @Override
        public void rewritten(Label label, Term before, Term after, Knowledge knowledge) {
            kinds.add("rewritten");
            assertThat(replay.cont(label).term()).isEqualTo(before);
            replay.rewritten(label, before, after, knowledge);
        }

        @Override
        public void copied(Label original, Label copy, List<Edge> edges, Knowledge knowledge) {
            kinds.add("copied");
            assertThat(edges).map(this::target).containsOnly(original);
            replay.copied(original, copy, edges, knowledge);
        }

        @Override
        public void merged(Label copy, Label equal) {
            assertThat(replay.cont(copy)).isEqualTo(replay.cont(equal));
            replay.merged(copy, equal);
        }

        @Override
        public void inserted(Label step, Label before, Term.Continue term, Var result) {
            kinds.add("inserted");
            replay.inserted(step, before, term, result);
        }

        @Override
        public void substituted(Var parameter, Atom value) {
            kinds.add("substituted");
            replay.substituted(parameter, value);
        }

        @Override
        public void elided(Label label, Label successor, List<Var> parameters, boolean keepsLabel) {
            kinds.add(keepsLabel ? "elided, keeping the label" : "elided");
            replay.elided(label, successor, parameters, keepsLabel);
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 6", "true, 8"})
    void replayingTheStepsGivesWhatThePassGivesUnwatched(boolean splits, int kindsOfStep) {
        Variant variant = splits ? new Variant(Variant.SPLITTING.extensions(), 100) : Variant.ONLINE;
        Set<String> kinds = new TreeSet<>();
        PassAssertions.seeds(50).forEach(seed -> {
            Program program = RandomPrograms.generate(seed);
            Program unwatched = variant.apply(program);
            for (Function function : program.functions().values()) {
                Replay replay = new Replay(FlowGraph.of(function));
                Function watched = OnlineCse.watch(program, function, variant, new Checked(replay, kinds));
                assertThat(watched.conts())
                        .as("seed %d", seed)
                        .isEqualTo(unwatched.function(function.name()).conts());
                // An irreducible loop that nothing enters any more is dropped only when the output is built.
                Replay reached = new Replay(FlowGraph.of(function.withConts(replay.conts())));
                assertThat(RepairSsa.run(function.withConts(reached.conts())).conts())
                        .as("seed %d", seed)
                        .isEqualTo(watched.conts());
            }
        });
        assertThat(kinds).hasSize(kindsOfStep);
    }

    @Test
    void figure12TakesTheStepsOfFigure17() {
        List<Walk.Step> steps = CseWalk.of(Explanations.first(Explanations.file("examples/soup/figure12.soup", 1)))
                .orElseThrow()
                .steps();
        assertThat(steps.stream()
                        .filter(step -> step.kind() == Walk.Kind.FORWARD)
                        .map(Walk.Step::sentence)
                        .limit(3))
                .containsExactlyInAnyOrder(
                        "The “no” edge from A1 knows that `x is Empty`, so `x is Box` must fail. It skips A2 and goes straight to A3.",
                        "The “no” edge from C1 knows that `x is Box`, so `x is Box` must succeed. It skips A2 and goes straight to B2.",
                        "The “no” edge from E1 knows that `x is Box`, so `x is Box` must succeed. It skips A2 and goes straight to B2.");
    }

    @Test
    void anEdgeThatKnowsAGuardsAnswerSaysSo() {
        Explanation explanation = Explanations.ml("""
                let[@inline never] large n = n > 100
                let f n k = match k with 1 when large n -> 1 | _ when large n -> 2 | _ -> 3
                """);
        assertThat(CseWalk.of(Explanations.first(explanation)).orElseThrow().steps())
                .extracting(Walk.Step::sentence)
                .anyMatch(sentence -> sentence.contains("has `large(n)` already. It skips"));
    }

    @Test
    void theWildcardRowIsCopiedForWhatEachEdgeKnows() {
        List<Walk.Step> steps = CseWalk.of(Explanations.first(Explanations.file("examples/soup/wildcard.soup")))
                .orElseThrow()
                .steps();
        assertThat(steps)
                .filteredOn(step -> step.kind() == Walk.Kind.SPLIT)
                .singleElement()
                .satisfies(step -> {
                    assertThat(step.sentence()).contains("A2/2 is a copy of it for the “2” edge from A1");
                    assertThat(step.known()).containsExactly("x is 2");
                });
    }
}
