package matchc.bench.contender;

import java.nio.file.Path;
import java.util.List;

/** What came of compiling one subject with one contender. */
public sealed interface Build {
    /** A class path that holds the class {@code Bench}. */
    record Jvm(List<Path> classPath) implements Build {}

    /** An executable. That of a match times itself. */
    record Native(Path executable) implements Build {}

    /** Nothing to run. The log holds what the compiler said. */
    record None(Missing reason, String log) implements Build {
        /** A compiler's refusal. javac and Scala both say "too large" of a method past 64 KB. */
        public static None refused(String log) {
            return new None(log.contains("too large") ? Missing.TOO_LARGE : Missing.FAILS, log);
        }
    }
}
