package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;

/**
 * An attribute, named without any {@code ocaml.} prefix. The payload is the identifier or the string that it holds, or
 * else empty: {@code [@inline never]} is {@code inline} and {@code never}.
 */
public record Attribute(Span span, String name, String payload) {
    /** Whether there is an attribute of this name, with any payload. */
    public static boolean has(List<Attribute> attributes, String name) {
        for (Attribute attribute : attributes) {
            if (attribute.name.equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether there is an attribute of this name with this payload. */
    public static boolean has(List<Attribute> attributes, String name, String payload) {
        for (Attribute attribute : attributes) {
            if (attribute.name.equals(name) && attribute.payload.equals(payload)) {
                return true;
            }
        }
        return false;
    }
}
