package matchc.frontend.syntax;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.source.Span;

/**
 * An attribute, named without any {@code ocaml.} prefix. The payload is the identifier or the string that it holds, or
 * else empty: {@code [@inline never]} is {@code inline} and {@code never}.
 *
 * @param strings all the strings in the payload
 */
public record Attribute(Span span, String name, String payload, List<String> strings) {
    public Attribute {
        strings = List.copyOf(strings);
    }

    /** The strings in the payloads of the attributes of this name. */
    public static List<String> strings(List<Attribute> attributes, String name) {
        List<String> strings = new ArrayList<>();
        for (Attribute attribute : attributes) {
            strings.addAll(attribute.name.equals(name) ? attribute.strings : List.of());
        }
        return strings;
    }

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
