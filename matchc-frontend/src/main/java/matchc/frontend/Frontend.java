package matchc.frontend;

import java.util.List;
import java.util.function.ObjLongConsumer;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.expand.Expansion;
import matchc.frontend.source.SourceFile;

/** Parses, checks and expands the files of one program. It recurses as deep as expressions nest. */
public final class Frontend {
    private final ObjLongConsumer<String> phaseTimes;

    /** A front end that tells {@code phaseTimes} the name of each phase and its time in nanoseconds. */
    public Frontend(ObjLongConsumer<String> phaseTimes) {
        this.phaseTimes = phaseTimes;
    }

    /** The errors and warnings, with no code. */
    public List<Diagnostic> check(List<SourceFile> files) {
        throw new UnsupportedOperationException("the type checker is not connected: " + phaseTimes);
    }

    /** The naive program. */
    public Outcome<Expansion> expand(List<SourceFile> files) {
        throw new UnsupportedOperationException("the type checker is not connected");
    }
}
