package matchc.frontend.typed;

/**
 * What the attributes of a binding tell the optimizer.
 *
 * @param pure whether it is marked {@code [@@pure]}
 */
public record Hints(Inline inline, boolean pure) {
    public static final Hints NONE = new Hints(Inline.DEFAULT, false);

    /** The request of an {@code inline} attribute. */
    public enum Inline {
        DEFAULT,
        NEVER,
        ALWAYS
    }
}
