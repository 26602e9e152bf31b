package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;

/** A name with the modules that qualify it, outermost first: {@code x}, {@code List.map}, {@code A.B.t}. */
public record Path(Span span, List<Name> modules, Name last) {
    public Path {
        modules = List.copyOf(modules);
    }

    public static Path of(Name name) {
        return new Path(name.span(), List.of(), name);
    }

    public boolean isQualified() {
        return !modules.isEmpty();
    }

    /** The path with its dots. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Name module : modules) {
            text.append(module.text()).append('.');
        }
        return text.append(last.text()).toString();
    }
}
