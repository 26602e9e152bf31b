package matchc.frontend.typed;

import matchc.frontend.source.Span;
import matchc.frontend.types.ModulePath;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/** A variable, equal only to itself. The alternatives of an or-pattern bind the same one. */
public final class Binder implements Value {
    private final String name;
    private final Type type;
    private final Span span;
    private final @Nullable ModulePath home;

    /** A new variable, distinct from any other of that name. */
    public Binder(String name, Type type, Span span) {
        this(name, type, span, null);
    }

    /** The same, or given a {@code home} the value of this name that a signature says that module has. */
    public Binder(String name, Type type, Span span, @Nullable ModulePath home) {
        this.home = home;
        this.name = name;
        this.type = type;
        this.span = span;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Type type() {
        return type;
    }

    @Override
    public Span span() {
        return span;
    }

    /** The module that must supply this value, or null if a pattern binds it. Flattening leaves only the latter. */
    public @Nullable ModulePath home() {
        return home;
    }

    @Override
    public String toString() {
        return name;
    }
}
