package matchc.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.explain.source.Origin;
import matchc.explain.source.Prose;
import matchc.frontend.expand.Expansion;
import matchc.frontend.source.SourceFile;
import ocse.Pipeline;
import ocse.ir.Function;
import ocse.ir.Program;
import org.jspecify.annotations.Nullable;

/** The functions of a program that are to be explained. Passes run when a report asks, and want a large stack. */
public final class Explanation {
    private final String title;
    private final List<Reduction> reductions = new ArrayList<>();

    private Explanation(String title, Program program, List<Origin> origins, boolean isSoup, Pipeline pipeline) {
        this.title = title;
        Stages stages = new Stages(program, origins, isSoup, pipeline);
        origins.forEach(origin -> reductions.add(new Reduction(origin, stages)));
    }

    /** Explains the functions called {@code wanted} or, if that is null, all those that hold a match. */
    public static Explanation ofMl(
            Expansion expansion, List<SourceFile> files, @Nullable String wanted, Pipeline pipeline) {
        Map<String, List<Expansion.MatchSite>> matches = new HashMap<>();
        for (Expansion.MatchSite match : expansion.matches()) {
            matches.computeIfAbsent(match.function(), unused -> new ArrayList<>())
                    .add(match);
        }
        List<Origin> origins = new ArrayList<>();
        for (SourceFile file : files) {
            List<Origin> own = new ArrayList<>();
            for (Function function : expansion.program().functions().values()) {
                if (function.header().source().equals(file.name())
                        && (wanted == null
                                ? matches.containsKey(function.name())
                                : Origin.isCalled(function, wanted))) {
                    own.add(Origin.ofMl(function, file, matches.getOrDefault(function.name(), List.of())));
                }
            }
            own.sort(Comparator.comparingInt(origin -> origin.text().start()));
            origins.addAll(own);
        }
        String title = String.join(", ", files.stream().map(SourceFile::name).toList());
        return new Explanation(title, expansion.program(), origins, false, pipeline);
    }

    /** Explains the functions called {@code wanted} or, if that is null, all of them. */
    public static Explanation ofSoup(Program program, String fileName, @Nullable String wanted, Pipeline pipeline) {
        List<Origin> origins = new ArrayList<>();
        for (Function function : program.functions().values()) {
            if (wanted == null || Origin.isCalled(function, wanted)) {
                origins.add(Origin.ofSoup(function, fileName));
            }
        }
        return new Explanation(fileName, program, origins, true, pipeline);
    }

    /** The names of the functions that it explains. */
    public List<String> functions() {
        return reductions.stream()
                .map(each -> Prose.printable(each.origin().name()))
                .toList();
    }

    public String title() {
        return Prose.printable(title);
    }

    public List<Reduction> reductions() {
        return reductions;
    }
}
