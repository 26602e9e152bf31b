package matchc.frontend.typed;

import matchc.frontend.source.Span;
import matchc.frontend.types.Type;

/** A variable, equal only to itself. The alternatives of an or-pattern bind the same one. */
public final class Binder implements Value {
    private final String name;
    private final Type type;
    private final Span span;

    /** A new variable, distinct from any other of that name. */
    public Binder(String name, Type type, Span span) {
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

    @Override
    public String toString() {
        return name;
    }
}
