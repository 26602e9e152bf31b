package matchc.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.ObjLongConsumer;
import java.util.function.UnaryOperator;
import matchc.backend.Backend;
import matchc.backend.ClassTooLarge;
import matchc.backend.Classes;
import matchc.frontend.Frontend;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.expand.Expansion;
import matchc.frontend.expand.PatternLines;
import matchc.frontend.java.JavaPaths;
import matchc.frontend.modules.ModuleNames;
import matchc.frontend.project.ProjectReader;
import matchc.frontend.source.SourceFile;
import ocse.Pass;
import ocse.PassFailure;
import ocse.Pipeline;
import ocse.dispatch.CountDispatches;
import ocse.ir.FunctionFailure;
import ocse.ir.Program;
import org.jspecify.annotations.Nullable;

/** One compilation: read, check and expand, optimize, lower, emit. What a phase throws is a bug, named after it. */
final class Driver implements Callable<Compilation>, ObjLongConsumer<String> {
    private static final List<String> FRONT_END_PHASES = List.of("parse", "type", "coverage", "expand");

    /** Changes nothing. It has the pipeline show and verify the front end's program as it does those of the passes. */
    private static final Pass EXPAND = new Pass("expand", "the naive IR", UnaryOperator.identity());

    private static final Pass COUNT = new Pass("count", "count calls and dispatches", CountDispatches::run);

    private final List<Source> sources;
    private final Options options;
    private final @Nullable Observer observer;
    private final boolean emits;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private List<SourceFile> files = List.of();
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
            Compilation.Output output = compile();
            return new Compilation(diagnostics, !hasFailed(), output, options);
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
        for (SourceFile file : files) {
            if (simpleName.startsWith(ModuleNames.of(file.name()) + "$")) {
                return file.name();
            }
        }
        return sources.get(0).name();
    }

    private Compilation.@Nullable Output compile() {
        Options.Settings settings = options.settings;
        ProjectReader reader = new ProjectReader(settings.encoding, settings.exact);
        for (Source source : sources) {
            source.addTo(reader);
        }
        Outcome<List<SourceFile>> read = reader.finish();
        diagnostics.addAll(read.diagnostics());
        files = read.value().orElse(List.of());
        if (hasFailed()) {
            return null;
        }
        phase = FRONT_END_PHASES.get(0);
        Frontend frontend = new Frontend(
                this,
                new JavaPaths(
                        settings.sourcePath,
                        settings.classPath,
                        settings.encoding,
                        settings.javaPackage,
                        settings.release),
                reader.linking(settings.opened));
        if (!emits) {
            diagnostics.addAll(frontend.check(files));
            return null;
        }
        Outcome<Expansion> expansion = frontend.expand(files);
        diagnostics.addAll(expansion.diagnostics());
        return hasFailed() ? null : generate(expansion.value().orElseThrow());
    }

    private Compilation.Output generate(Expansion naive) {
        Set<String> uncallable = Backend.uncallable(naive.program());
        Program lowered = lower(optimize(options.settings.level == 0 ? PatternLines.run(naive) : naive.program()));
        phase = "emit";
        long start = System.nanoTime();
        Classes classes = Backend.emit(lowered, options.backEnd(), naive.linkage());
        report(phase, System.nanoTime() - start, null);
        return new Compilation.Output(classes, naive.exported(), uncallable);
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
        List<Pass> passes = new ArrayList<>(List.of(EXPAND));
        passes.addAll(options.pipeline().passes());
        if (options.settings.count) {
            passes.add(COUNT);
        }
        return verifyingIfAsked(Pipeline.of(passes)).run(naive, (pass, program, nanos) -> {
            phase = pass.name();
            report(phase, phase.equals(EXPAND.name()) ? expansionNanos : nanos, program);
        });
    }

    private Program lower(Program optimized) {
        return verifyingIfAsked(options.lowering()).run(optimized, (pass, program, nanos) -> {
            phase = pass.name();
            if (observer != null) {
                observer.loweringEnded(phase, nanos, program);
            }
        });
    }

    private Pipeline verifyingIfAsked(Pipeline pipeline) {
        return options.settings.verify ? pipeline.verifying() : pipeline;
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
