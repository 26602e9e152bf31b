package matchc.frontend.diagnostic;

import java.util.List;
import matchc.frontend.source.Span;

/**
 * A mistake or a doubt in the user's program. Each phase keeps a sealed family of records that implement this and hold
 * the evidence; {@code Renderer} lays them all out:
 *
 * <pre>
 * FILE:LINE:COL: severity[name]: message
 *   |
 * 3 | let x = 1 + "a"
 *   |             ^^^ caption
 *   = hint: one line for each of the hints
 * </pre>
 */
public interface Diagnostic {
    /** Whether compilation can go on. */
    enum Severity {
        ERROR,
        WARNING
    }

    /** A second place that helps to explain a diagnostic. */
    record Label(Span span, String text) {}

    Span span();

    /** The stable name in kebab case, such as {@code non-exhaustive}. */
    String name();

    /** What is wrong: one line that starts in lower case and has no full stop. Code stands in backquotes. */
    String message();

    default Severity severity() {
        return Severity.ERROR;
    }

    /** A few words to stand beside the underline, or nothing. */
    default String caption() {
        return "";
    }

    default List<Label> labels() {
        return List.of();
    }

    /** Further facts, each shown as {@code = note: ...}. */
    default List<String> notes() {
        return List.of();
    }

    /** Ways to mend it, each shown as {@code = hint: ...}. */
    default List<String> hints() {
        return List.of();
    }

    default boolean isError() {
        return severity() == Severity.ERROR;
    }
}
