package matchc.explain;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import matchc.backend.Classes;
import matchc.explain.outline.Outline;
import matchc.explain.source.Origin;
import matchc.explain.source.Place;
import matchc.explain.source.Prose;
import ocse.analysis.FlowGraph;
import ocse.cse.Extension;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Term;
import org.jspecify.annotations.Nullable;

/** What becomes of one function, stage by stage. */
public final class Reduction {
    private final Origin origin;
    private final Stages stages;
    private final Map<Stage, Outline> outlines = new EnumMap<>(Stage.class);
    private @Nullable Set<Integer> merged;

    Reduction(Origin origin, Stages stages) {
        this.origin = origin;
        this.stages = stages;
    }

    public Origin origin() {
        return origin;
    }

    public Stages stages() {
        return stages;
    }

    /** All stages, but the last only where it changes something. */
    public List<Stage> shownStages() {
        boolean hasTable = function(Stage.MERGED).conts().values().stream()
                .anyMatch(cont -> cont.term() instanceof Term.Continue step && step.expr() instanceof Expr.Lookup);
        return hasTable || !mergedArms().isEmpty()
                ? List.of(Stage.values())
                : List.of(Stage.NAIVE, Stage.CLASSIC, Stage.ONLINE, Stage.FINAL);
    }

    Function function(Stage stage) {
        return stages.at(stage).program().function(origin.name());
    }

    public Outline outline(Stage stage) {
        return outlines.computeIfAbsent(
                stage,
                unused -> new Outline(
                        origin,
                        stages.at(stage),
                        function(stage),
                        stage == Stage.MERGED ? mergedArms() : Set.of(),
                        stage.compareTo(Stage.FINAL) >= 0));
    }

    /** The clauses whose arms have been merged, so that their source text would be a lie. */
    private Set<Integer> mergedArms() {
        if (merged == null) {
            Map<Integer, Set<Object>> after = contentsOfArms(Stage.MERGED);
            Set<Integer> changed = new HashSet<>();
            contentsOfArms(Stage.FINAL).forEach((clause, contents) -> {
                if (!contents.equals(after.get(clause))) {
                    changed.add(clause);
                }
            });
            merged = changed;
        }
        return merged;
    }

    /** The constants and the kinds of expression in each arm. */
    private Map<Integer, Set<Object>> contentsOfArms(Stage stage) {
        Map<Integer, Set<Object>> contents = new HashMap<>();
        FlowGraph graph = FlowGraph.of(function(stage));
        for (int node = 0; node < graph.size(); node++) {
            Place place = origin.place(graph.cont(node).position());
            if (place.part() == Place.Part.ARM) {
                Set<Object> own = contents.computeIfAbsent(place.chosen(), unused -> new HashSet<>());
                graph.term(node).operands().stream()
                        .filter(Constant.class::isInstance)
                        .forEach(own::add);
                if (graph.term(node) instanceof Term.Continue step) {
                    own.add(step.expr().getClass());
                }
            }
        }
        return contents;
    }

    OptionalInt codeBytes(Stage stage) {
        Integer bytes = stages.codeBytes(stage).get(origin.name());
        return bytes == null ? OptionalInt.empty() : OptionalInt.of(bytes);
    }

    public String bytecode(Stage stage) {
        Classes classes = stages.classes(stage);
        return classes == null ? "" : classes.listing(origin.name());
    }

    /** The table: a row of headings, then a row for each stage. */
    public List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("stage", "tests", "loads", "longest path", "bytecode"));
        for (Stage stage : shownStages()) {
            Outline.Cost cost = outline(stage).cost();
            OptionalInt bytes = codeBytes(stage);
            rows.add(List.of(
                    stage.title(),
                    Prose.number(cost.tests()),
                    Prose.number(cost.loads()),
                    Prose.number(cost.longestPath()),
                    bytes.isPresent() ? Prose.number(bytes.getAsInt()) : "-"));
        }
        return rows;
    }

    /** Why the final tree is slower than it might be. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        int segments = stages.variant().has(Extension.SPLITTING) ? stages.segments(origin.name()) : 1;
        if (segments != 1) {
            notes.add("The splitting budget ran out: a full tree would take more than "
                    + stages.variant().splitBudget()
                    + " times the tests. "
                    + (segments == 0 ? "No join was split" : "The chain was cut into about " + segments + " segments")
                    + ", so a value may be tested again after a join. --split-budget allows more.");
        }
        notes.addAll(RepeatedTests.find(
                origin,
                FlowGraph.of(function(Stage.FINAL)),
                stages.at(Stage.FINAL),
                outline(Stage.FINAL).speller()));
        return notes;
    }
}
