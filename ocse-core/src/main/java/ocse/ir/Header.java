package ocse.ir;

import java.util.Map;

/**
 * All that is said of a function apart from its code.
 *
 * @param name unique in the program
 * @param result an annotation that is true of every value it returns
 * @param exported whether code outside the program may call it, so that it must stay, with its parameters
 * @param source the file that its positions refer to, or empty. A name in angle brackets, such as
 *     {@code <list.ml>}, marks a library, whose lines give way to those of its callers where it is inlined.
 * @param attributes the client's own notes, which passes never read
 */
public record Header(
        String name, Type result, boolean exported, Inlining inlining, String source, Map<String, String> attributes) {
    /** Whether a function's code may be copied or moved into its callers. */
    public enum Inlining {
        IF_SMALL,
        ALWAYS,
        NEVER
    }

    public Header {
        attributes = Attributes.copy(attributes);
    }

    public static Header exported(String name, Type result) {
        return new Header(name, result, true, Inlining.IF_SMALL, "", Map.of());
    }

    public static Header internal(String name, Type result) {
        return new Header(name, result, false, Inlining.IF_SMALL, "", Map.of());
    }
}
