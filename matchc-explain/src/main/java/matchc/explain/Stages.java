package matchc.explain;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.Backend;
import matchc.backend.Classes;
import matchc.explain.outline.Snapshot;
import matchc.explain.source.Origin;
import ocse.Pass;
import ocse.Passes;
import ocse.Pipeline;
import ocse.ir.Program;
import ocse.split.SplitJoins;
import org.jspecify.annotations.Nullable;

/** Runs the compiler's own pipelines up to each {@link Stage}, on demand, and no common beginning twice. */
public final class Stages {
    private static final String ONLINE_CSE = "online-cse";
    private static final String SPLIT_JOINS = "split-joins";

    private final List<Origin> origins;
    private final boolean isSoup;
    private final double splitBudget;
    private final Program naive;
    private final Map<List<String>, Program> programs = new HashMap<>();
    private final Map<List<String>, Snapshot> snapshots = new HashMap<>();
    private final Map<Stage, Classes> classes = new EnumMap<>(Stage.class);
    private final Map<Stage, Map<String, Integer>> codeBytes = new EnumMap<>(Stage.class);
    private @Nullable Map<String, SplitJoins.Outcome> splits;

    Stages(Program program, List<Origin> origins, boolean isSoup, double splitBudget) {
        this.origins = origins;
        this.isSoup = isSoup;
        this.splitBudget = splitBudget;
        naive = KeepApart.run(program, origins);
    }

    private List<Pass> passes(Stage stage) {
        return switch (stage) {
            case NAIVE -> List.of();
            case CLASSIC -> List.of(named("classic-cse"), named("branch-cse"));
            case ONLINE ->
                Pipeline.of(isSoup ? List.of() : before(ONLINE_CSE, Pipeline.level(1)))
                        .then(named(ONLINE_CSE))
                        .passes();
            case FINAL -> everything().without("merge-arms").without("tabulate").passes();
            case MERGED -> everything().passes();
        };
    }

    private Pipeline everything() {
        return Pipeline.level(2).replacing(Passes.splitJoins(splitBudget));
    }

    private static Pass named(String name) {
        return Passes.named(name).orElseThrow();
    }

    private static List<Pass> before(String name, Pipeline pipeline) {
        return pipeline.passes().subList(0, names(pipeline.passes()).indexOf(name));
    }

    private static List<String> names(List<Pass> passes) {
        return passes.stream().map(Pass::name).toList();
    }

    Snapshot at(Stage stage) {
        return snapshot(passes(stage));
    }

    public Snapshot beforeOnlineCse() {
        List<Pass> passes = passes(Stage.ONLINE);
        return snapshot(passes.subList(0, passes.size() - 1));
    }

    public Snapshot beforeSplitting() {
        return snapshot(before(SPLIT_JOINS, everything()));
    }

    public double splitBudget() {
        return splitBudget;
    }

    /** How a function was split: see {@link SplitJoins.Outcome#segments}. */
    int segments(String function) {
        if (splits == null) {
            splits = SplitJoins.explain(
                    beforeSplitting().program(),
                    origins.stream().map(Origin::name).toList(),
                    splitBudget);
        }
        SplitJoins.Outcome outcome = splits.get(function);
        return outcome == null ? 1 : outcome.segments();
    }

    /** The class files of a stage. A soup file has none, since its primitives mean nothing to the JVM. */
    @Nullable
    Classes classes(Stage stage) {
        if (isSoup) {
            return null;
        }
        return classes.computeIfAbsent(stage, unused -> {
            boolean isOptimized = stage.compareTo(Stage.ONLINE) >= 0;
            Program program = at(stage).program();
            return Backend.compile(
                    isOptimized ? program : Pipeline.level(0).run(program),
                    new Backend.Options("", stage != Stage.NAIVE, stage == Stage.MERGED));
        });
    }

    /** The bytes of code of each function at a stage. */
    Map<String, Integer> codeBytes(Stage stage) {
        Classes compiled = classes(stage);
        return compiled == null ? Map.of() : codeBytes.computeIfAbsent(stage, unused -> compiled.codeBytes());
    }

    private Snapshot snapshot(List<Pass> passes) {
        return snapshots.computeIfAbsent(names(passes), unused -> Snapshot.of(after(passes)));
    }

    private Program after(List<Pass> passes) {
        Program program = naive;
        List<String> done = new ArrayList<>();
        for (Pass pass : passes) {
            done.add(pass.name());
            Program input = program;
            program = programs.computeIfAbsent(
                    List.copyOf(done), unused -> Pipeline.of(List.of(pass)).run(input));
        }
        return program;
    }
}
