package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;

/**
 * A name with the modules that qualify it, outermost first: {@code x}, {@code List.map}, {@code A.B.t}. In the path of
 * a type or a module type, functors may be applied: {@code Set.Make(String).t}.
 */
public record Path(Span span, List<Name> modules, Name last, List<Application> applications) {
    public Path {
        modules = List.copyOf(modules);
        applications = List.copyOf(applications);
    }

    public Path(Span span, List<Name> modules, Name last) {
        this(span, modules, last, List.of());
    }

    /** An argument in parentheses after the name at {@code index}, where {@code last} follows the modules. */
    public record Application(int index, Path argument) {}

    public static Path of(Name name) {
        return new Path(name.span(), List.of(), name);
    }

    public boolean isQualified() {
        return !modules.isEmpty();
    }

    /** The path with its dots. */
    public String text() {
        if (!applications.isEmpty()) {
            return span.text();
        }
        StringBuilder text = new StringBuilder();
        for (Name module : modules) {
            text.append(module.text()).append('.');
        }
        return text.append(last.text()).toString();
    }
}
