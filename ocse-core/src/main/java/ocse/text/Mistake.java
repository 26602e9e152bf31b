package ocse.text;

/** Unwinds the parser at the first thing that it cannot read. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final Kind kind;
    public final String description;
    public final Extent extent;

    /** All but the first two break a rule of the verifier in such a way that there is no program to verify. */
    public enum Kind {
        SYNTAX,
        VERSION,
        REPEATED_LABEL,
        REPEATED_NAME,
        UNDECLARED_NAME,
        CONSTANT_WITH_FIELDS,
        EMPTY_APPLICATION
    }

    Mistake(Kind kind, String description, Extent extent) {
        super(description, null, false, false);
        this.kind = kind;
        this.description = description;
        this.extent = extent;
    }

    Mistake(Kind kind, String description, Token token) {
        this(kind, description, Extent.of(token));
    }

    static Mistake syntax(String description, Token token) {
        return new Mistake(Kind.SYNTAX, description, token);
    }
}
