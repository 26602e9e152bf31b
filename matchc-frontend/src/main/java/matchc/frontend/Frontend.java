package matchc.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import matchc.frontend.coverage.Coverage;
import matchc.frontend.coverage.MissingPrimitive;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.expand.Expander;
import matchc.frontend.expand.Expansion;
import matchc.frontend.expand.boxing.BoxChoices;
import matchc.frontend.flatten.Flattener;
import matchc.frontend.java.JavaPaths;
import matchc.frontend.modules.Linking;
import matchc.frontend.modules.Needs;
import matchc.frontend.modules.ProgramChecker;
import matchc.frontend.parse.Parser;
import matchc.frontend.source.SourceFile;
import matchc.frontend.stored.Libraries;
import matchc.frontend.syntax.SyntaxTree;
import matchc.frontend.typed.TypedProgram;

/** Parses, checks and expands the files of one program. It recurses as deep as expressions nest. */
public final class Frontend {
    private final ObjLongConsumer<String> phaseTimes;
    private final JavaPaths javaPaths;
    private final Linking linking;

    /** A front end that tells {@code phaseTimes} the name of each phase and its time in nanoseconds. */
    public Frontend(ObjLongConsumer<String> phaseTimes) {
        this(phaseTimes, JavaPaths.NONE, Linking.PLAIN);
    }

    /** The same, for a program that may name the Java types and methods on {@code javaPaths}. */
    public Frontend(ObjLongConsumer<String> phaseTimes, JavaPaths javaPaths, Linking linking) {
        this.linking = linking;
        this.phaseTimes = phaseTimes;
        this.javaPaths = javaPaths;
    }

    /** The errors and warnings, with no code. */
    public List<Diagnostic> check(List<SourceFile> files) {
        return analyse(files, false).diagnostics();
    }

    /** The naive program. */
    public Outcome<Expansion> expand(List<SourceFile> files) {
        Outcome<TypedProgram> checked = analyse(files, true);
        if (checked.value().isEmpty()) {
            return Outcome.failure(checked.diagnostics());
        }
        long start = System.nanoTime();
        try {
            Expansion expansion = Expander.run(checked.value().get());
            finish("expand", start);
            return Outcome.success(expansion, checked.diagnostics());
        } catch (Rejection unlinkable) {
            List<Diagnostic> diagnostics = new ArrayList<>(checked.diagnostics());
            unlinkable.reportTo(diagnostics);
            return Outcome.failure(diagnostics);
        }
    }

    private Outcome<TypedProgram> analyse(List<SourceFile> files, boolean links) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<SyntaxTree> trees = new ArrayList<>();
        long start = System.nanoTime();
        for (SourceFile file : files) {
            Outcome<SyntaxTree> parsed = Parser.parse(file);
            diagnostics.addAll(parsed.diagnostics());
            if (parsed.value().isPresent()) {
                trees.add(parsed.value().get());
            }
        }
        start = finish("parse", start);
        if (trees.size() < files.size()) {
            Needs.complete(diagnostics, files);
            return Outcome.failure(diagnostics);
        }

        Outcome<TypedProgram> typed = ProgramChecker.check(trees, javaPaths, linking);
        diagnostics.addAll(typed.diagnostics());
        Outcome<TypedProgram> flat = typed;
        if (typed.value().isPresent()) {
            flat = Flattener.run(typed.value().get(), links);
            diagnostics.addAll(flat.diagnostics());
        }
        start = finish("type", start);
        if (flat.value().isEmpty()) {
            Needs.complete(diagnostics, files);
            return Outcome.failure(diagnostics);
        }

        diagnostics.addAll(Coverage.check(typed.value().orElseThrow(), trees));
        diagnostics.addAll(BoxChoices.warnings(flat.value().get()));
        diagnostics.addAll(MissingPrimitive.find(flat.value().get()));
        // A library's warnings were given when it was compiled.
        Libraries libraries = flat.value().get().libraries();
        diagnostics.removeIf(
                found -> !found.isError() && libraries.imports(found.span().file()));
        finish("coverage", start);
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                return Outcome.failure(diagnostics);
            }
        }
        return new Outcome<>(flat.value(), diagnostics);
    }

    /** Reports a phase, and gives the time at which the next one starts. */
    private long finish(String phase, long start) {
        phaseTimes.accept(phase, System.nanoTime() - start);
        return System.nanoTime();
    }
}
