package matchc.frontend.coverage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A pattern reduced to the values it matches: anything, a head with arguments, or a choice among alternatives. Equality
 * is by structure, and the hash is kept because shapes can be large.
 */
final class Shape {
    static final Shape ANY = new Shape(null, List.of(), List.of());

    /** Null for anything and for a choice. */
    final @Nullable Head head;

    /** The arguments of the head, or the alternatives of a choice. */
    final List<Shape> parts;

    /** Where each alternative is written; empty but for an or-pattern. A range of characters has none. */
    final List<Span> written;

    /** Whether there is an or-pattern anywhere in this shape. */
    final boolean hasOrPattern;

    /** How many shapes this one is made of, itself included. */
    final long size;

    private final int hash;

    private Shape(@Nullable Head head, List<Shape> parts, List<Span> written) {
        this.head = head;
        this.parts = parts;
        this.written = written;
        boolean found = !written.isEmpty();
        long total = 1;
        for (Shape part : parts) {
            found |= part.hasOrPattern;
            total += part.size;
        }
        this.size = total;
        this.hasOrPattern = found;
        this.hash = 31 * parts.hashCode() + (head == null ? 0 : head.hashCode());
    }

    static Shape of(Head head, List<Shape> arguments) {
        return new Shape(head, arguments, List.of());
    }

    /** A head with any arguments. */
    static Shape of(Head head) {
        return of(head, Collections.nCopies(head.arity(), ANY));
    }

    static Shape choice(List<Shape> alternatives, List<Span> written) {
        return new Shape(null, alternatives, written);
    }

    boolean isAny() {
        return head == null && parts.isEmpty();
    }

    Shape withPart(int index, Shape part) {
        List<Shape> changed = new ArrayList<>(parts);
        changed.set(index, part);
        return new Shape(head, changed, written);
    }

    /** Whether some value has both shapes. */
    boolean overlaps(Shape other) {
        if (isAny() || other.isAny()) {
            return true;
        } else if (head == null) {
            for (Shape alternative : parts) {
                if (other.overlaps(alternative)) {
                    return true;
                }
            }
            return false;
        } else if (other.head == null) {
            return other.overlaps(this);
        }
        boolean overlap = head.equals(other.head);
        for (int index = 0; overlap && index < parts.size(); index++) {
            overlap = parts.get(index).overlaps(other.parts.get(index));
        }
        return overlap;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Shape shape
                        && hash == shape.hash
                        && (head == null ? shape.head == null : head.equals(shape.head))
                        && parts.equals(shape.parts));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
