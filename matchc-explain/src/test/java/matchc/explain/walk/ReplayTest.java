package matchc.explain.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import matchc.explain.Explanation;
import matchc.explain.Explanations;
import ocse.analysis.FlowGraph;
import ocse.cse.CseListener;
import ocse.cse.Extension;
import ocse.cse.OnlineCse;
import ocse.ir.Atom;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Var;
import ocse.testing.PassAssertions;
import ocse.testing.RandomPrograms;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final Set<Extension> ALL = EnumSet.allOf(Extension.class);

    /** Passes each step on, once it has checked that the step fits the graph that the earlier ones have made. */
    private record Checked(Replay replay, Set<String> kinds) implements CseListener {
        @Override
        public void visiting(Label label, Term term, Knowledge knowledge) {
            assertThat(replay.cont(label).term()).isEqualTo(term);
        }

        @Override
        public void pruned(Label label) {
            kinds.add("pruned");
            replay.pruned(label);
        }

        @Override
        public void forwarded(Label source, int slot, Label from, Label to, Knowledge knowledge) {
            kinds.add("forwarded");
            assertThat(replay.cont(source).term().successors().get(slot)).isEqualTo(from);
            assertThat(replay.cont(from).term().successors()).contains(to);
            replay.forwarded(source, slot, from, to, knowledge);
        }

        @Override
        public void simplified(Label label, Term before, Term after) {
            kinds.add("simplified");
            assertThat(replay.cont(label).term()).isEqualTo(before);
            replay.simplified(label, before, after);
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

    @Test
    void replayingTheStepsGivesWhatThePassGivesUnwatched() {
        Set<String> kinds = new TreeSet<>();
        PassAssertions.seeds(50).forEach(seed -> {
            Program program = RandomPrograms.generate(seed);
            Program unwatched = OnlineCse.run(program, ALL);
            for (Function function : program.functions().values()) {
                Replay replay = new Replay(FlowGraph.of(function));
                Function watched = OnlineCse.watch(program, function, ALL, new Checked(replay, kinds));
                assertThat(watched.conts())
                        .as("seed %d", seed)
                        .isEqualTo(unwatched.function(function.name()).conts());
                // An irreducible loop that nothing enters any more is dropped only when the output is built.
                FlowGraph replayed = FlowGraph.of(function.withConts(replay.conts()));
                assertThat(new Replay(replayed).conts()).as("seed %d", seed).isEqualTo(watched.conts());
            }
        });
        assertThat(kinds).hasSize(6);
    }

    @Test
    void figure12TakesTheStepsOfFigure17() {
        List<Walk.Step> steps = CseWalk.of(Explanations.first(Explanations.file("examples/soup/figure12.soup")))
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
                .anyMatch(sentence ->
                        sentence.contains("knows the answer of `large(n)`, which has no effects. It skips"));
    }

    @Test
    void theWildcardRowIsCopiedForWhatEachEdgeKnows() {
        List<Walk.Step> steps = SplitWalk.of(Explanations.first(Explanations.file("examples/soup/wildcard.soup")))
                .orElseThrow()
                .steps();
        assertThat(steps.stream()
                        .filter(step -> step.sentence().contains("of 2 of the test at A2"))
                        .map(Walk.Step::known))
                .containsExactlyInAnyOrder(List.of("x is 2"), List.of("x is not 1..2"));
    }
}
