package ocse.text;

import java.io.Serializable;

/** A part of a text, from the index of its first char to the index after its last. */
public record Extent(int start, int end) implements Serializable {
    static Extent of(Token token) {
        return new Extent(token.start(), token.end());
    }
}
