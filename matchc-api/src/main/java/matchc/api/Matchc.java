package matchc.api;

import java.util.List;
import matchc.host.HeapWatch;

/**
 * Compiles ML in memory. Compilations share no state, so any number of threads may call these methods at once.
 *
 * <pre>{@code
 * Compilation result = Matchc.compile(List.of(Source.of("rules.ml", text)), Options.defaults());
 * result.messages().forEach(System.err::print);
 * if (result.succeeded()) {
 *     result.writeTo(Path.of("classes"));
 * }
 * }</pre>
 *
 * Each method throws {@link CompilerBug} if the compiler fails, and {@link IllegalArgumentException} if there are no
 * sources.
 */
public final class Matchc {
    private Matchc() {}

    /** Compiles the files of one program, given in any order. */
    public static Compilation compile(List<Source> sources, Options options) {
        return HeapWatch.call(new Driver(sources, options, null, true));
    }

    /** The same, telling {@code observer} of each pass. */
    public static Compilation compile(List<Source> sources, Options options, Observer observer) {
        return HeapWatch.call(new Driver(sources, options, observer, true));
    }

    /** Finds the errors and warnings only. The result has no classes. */
    public static Compilation check(List<Source> sources, Options options) {
        return HeapWatch.call(new Driver(sources, options, null, false));
    }
}
