package matchc.explain;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import matchc.backend.Backend;
import matchc.backend.Classes;
import matchc.explain.outline.Snapshot;
import matchc.explain.source.Origin;
import ocse.Pass;
import ocse.Passes;
import ocse.Pipeline;
import ocse.cse.OnlineCse;
import ocse.cse.Variant;
import ocse.ir.Program;
import org.jspecify.annotations.Nullable;

/**
 * Runs the compiler's pipeline up to each {@link Stage}, on demand, and no pass twice. Only the baseline, classic CSE,
 * is no part of that one run.
 */
public final class Stages {
    private static final String ONLINE_CSE = "online-cse";

    private final boolean isSoup;
    private final List<Pass> passes;
    private final Program naive;
    private final Map<List<String>, Program> programs = new HashMap<>();
    private final Map<List<String>, Snapshot> snapshots = new HashMap<>();
    private final Map<Stage, Classes> classes = new EnumMap<>(Stage.class);
    private final Map<Stage, Map<String, Integer>> codeBytes = new EnumMap<>(Stage.class);
    private @Nullable Function<ocse.ir.Function, OnlineCse.Outcome> onlineCse;

    /** @param pipeline that of a level that runs online CSE */
    Stages(Program program, List<Origin> origins, boolean isSoup, Pipeline pipeline) {
        this.isSoup = isSoup;
        passes = pipeline.passes();
        naive = KeepApart.run(program, origins);
    }

    private List<Pass> passes(Stage stage) {
        return switch (stage) {
            case NAIVE -> List.of();
            case CLASSIC -> List.of(named("classic-cse"), named("branch-cse"));
            case ONLINE -> passes.subList(0, indexOf(ONLINE_CSE) + 1);
            case FINAL -> passes.subList(0, indexOf("form-switches") + 1);
            case MERGED -> passes;
        };
    }

    private static Pass named(String name) {
        return Passes.named(name).orElseThrow();
    }

    private int indexOf(String name) {
        return names(passes).indexOf(name);
    }

    private static List<String> names(List<Pass> passes) {
        return passes.stream().map(Pass::name).toList();
    }

    Snapshot at(Stage stage) {
        return snapshot(passes(stage));
    }

    public Snapshot beforeOnlineCse() {
        return snapshot(passes.subList(0, indexOf(ONLINE_CSE)));
    }

    /** The extensions and the budget with which online CSE runs. */
    public Variant variant() {
        return (Variant) passes.get(indexOf(ONLINE_CSE)).rewrite();
    }

    /** How a function was split: see {@link OnlineCse.Outcome#segments}. */
    public int segments(String function) {
        Program input = beforeOnlineCse().program();
        if (onlineCse == null) {
            onlineCse = OnlineCse.within(input, variant());
        }
        return onlineCse.apply(input.function(function)).segments();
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
            int level = stage == Stage.NAIVE ? 0 : stage == Stage.MERGED && indexOf("tabulate") >= 0 ? 2 : 1;
            return Backend.compile(
                    isOptimized ? program : Pipeline.level(0).run(program), Backend.Options.at(level, ""));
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
