package matchc.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.ObjLongConsumer;
import matchc.backend.Backend;
import matchc.backend.ClassTooLarge;
import matchc.backend.Classes;
import matchc.frontend.Frontend;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.expand.Expansion;
import matchc.frontend.java.JavaPaths;
import matchc.frontend.modules.ModuleNames;
import matchc.frontend.source.SourceFile;
import ocse.Pass;
import ocse.PassFailure;
import ocse.Pipeline;
import ocse.Verifier;
import ocse.dispatch.CountDispatches;
import ocse.ir.FunctionFailure;
import ocse.ir.Program;
import org.jspecify.annotations.Nullable;

/** One compilation: read, check and expand, optimize, emit. Whatever a phase throws is a bug, and is named after it. */
final class Driver implements Callable<Compilation>, ObjLongConsumer<String> {
    private static final List<String> FRONT_END_PHASES = List.of("parse", "type", "coverage", "expand");

    private final List<Source> sources;
    private final Options options;
    private final @Nullable Observer observer;
    private final boolean emits;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private String phase = "read";
    private long expansionNanos;

    Driver(List<Source> sources, Options options, @Nullable Observer observer, boolean emits) {
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("there is no source to compile");
        }
        this.sources = List.copyOf(sources);
        this.options = options;
        this.observer = observer;
        this.emits = emits;
    }

    @Override
    public Compilation call() {
        try {
            Classes classes = compile();
            return new Compilation(diagnostics, !hasFailed(), classes, options);
        } catch (ClassTooLarge full) {
            diagnostics.add(new FileError.ClassTooLarge(fileOf(full.className()), full.className()));
            return new Compilation(diagnostics, false, null, options);
        } catch (PassFailure failure) {
            throw new CompilerBug(failure.pass(), failure.function().orElse(null), failure);
        } catch (FunctionFailure failure) {
            throw new CompilerBug(phase, failure.function(), failure);
        } catch (RuntimeException | AssertionError | StackOverflowError failure) {
            throw new CompilerBug(phase, null, failure);
        }
    }

    /** The source whose module holds a class. */
    private String fileOf(String className) {
        String simpleName = className.substring(className.lastIndexOf('.') + 1) + "$";
        for (Source source : sources) {
            if (simpleName.startsWith(ModuleNames.of(source.name()) + "$")) {
                return source.name();
            }
        }
        return sources.get(0).name();
    }

    private @Nullable Classes compile() {
        List<SourceFile> files = read();
        if (hasFailed()) {
            return null;
        }
        phase = FRONT_END_PHASES.get(0);
        Options.Settings settings = options.settings;
        Frontend frontend = new Frontend(
                this,
                new JavaPaths(
                        settings.sourcePath,
                        settings.classPath,
                        settings.encoding,
                        settings.javaPackage,
                        settings.release));
        if (!emits) {
            diagnostics.addAll(frontend.check(files));
            return null;
        }
        Program naive = expand(frontend, files);
        return naive == null ? null : emit(optimize(naive));
    }

    private List<SourceFile> read() {
        List<SourceFile> files = new ArrayList<>();
        for (Source source : sources) {
            Outcome<SourceFile> file = source.read(options.settings.encoding);
            diagnostics.addAll(file.diagnostics());
            if (file.value().isPresent()) {
                files.add(file.value().get());
            }
        }
        return files;
    }

    private @Nullable Program expand(Frontend frontend, List<SourceFile> files) {
        Outcome<Expansion> expansion = frontend.expand(files);
        diagnostics.addAll(expansion.diagnostics());
        return hasFailed() ? null : ended(expansion.value().orElseThrow().program(), expansionNanos);
    }

    /** The front end has ended a phase. Expansion is reported later, with its program. */
    @Override
    public void accept(String ended, long nanos) {
        int next = FRONT_END_PHASES.indexOf(ended) + 1;
        if (next == FRONT_END_PHASES.size()) {
            expansionNanos = nanos;
        } else {
            report(ended, nanos, null);
            phase = next == 0 ? phase : FRONT_END_PHASES.get(next);
        }
    }

    private Program optimize(Program naive) {
        Program program = naive;
        for (Pass pass : options.pipeline().passes()) {
            phase = pass.name();
            long start = System.nanoTime();
            program = ended(Pipeline.of(List.of(pass)).run(program), System.nanoTime() - start);
        }
        if (options.settings.count) {
            phase = "count";
            long start = System.nanoTime();
            program = ended(CountDispatches.run(program), System.nanoTime() - start);
        }
        return program;
    }

    private Classes emit(Program program) {
        phase = "emit";
        long start = System.nanoTime();
        Classes classes = Backend.compile(
                program, Backend.Options.after(options.pipeline().passes(), options.settings.javaPackage));
        report(phase, System.nanoTime() - start, null);
        return classes;
    }

    /** Shows the program that the current phase left and then verifies it, so that an ill-formed one can be dumped. */
    private Program ended(Program program, long nanos) {
        report(phase, nanos, program);
        List<Verifier.Violation> violations = options.settings.verify ? Verifier.check(program) : List.of();
        if (!violations.isEmpty()) {
            Verifier.Violation first = violations.get(0);
            throw new FunctionFailure(first.owner(), new IllegalStateException("ill-formed IR: " + first));
        }
        return program;
    }

    private void report(String pass, long nanos, @Nullable Program program) {
        if (observer != null) {
            observer.passEnded(pass, nanos, Optional.ofNullable(program));
        }
    }

    private boolean hasFailed() {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError() || options.settings.warnError) {
                return true;
            }
        }
        return false;
    }
}
