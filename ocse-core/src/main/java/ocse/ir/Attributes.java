package ocse.ir;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Copies a client's notes into a form that is immutable and always iterates in the same order. */
final class Attributes {
    private Attributes() {}

    static Map<String, String> copy(Map<String, String> attributes) {
        return attributes.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(attributes));
    }
}
