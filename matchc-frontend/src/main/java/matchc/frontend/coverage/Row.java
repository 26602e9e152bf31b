package matchc.frontend.coverage;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shapes that are still to be looked at, as a persistent stack. Rows are compared by identity. */
final class Row {
    static final Row EMPTY = new Row(Shape.ANY, null);

    final Shape first;
    final Row rest;

    /** Whether nothing in the row tests anything. */
    final boolean matchesAll;

    private Row(Shape first, @Nullable Row rest) {
        this.first = first;
        this.rest = rest == null ? this : rest;
        this.matchesAll = rest == null || (first.isAny() && rest.matchesAll);
    }

    boolean isEmpty() {
        return rest == this;
    }

    Row push(Shape shape) {
        return new Row(shape, this);
    }

    /** This row with {@code shapes} before it, in their order. */
    Row pushAll(List<Shape> shapes) {
        Row row = this;
        for (int index = shapes.size() - 1; index >= 0; index--) {
            row = row.push(shapes.get(index));
        }
        return row;
    }

    Row pushAny(int count) {
        Row row = this;
        for (int pushed = 0; pushed < count; pushed++) {
            row = row.push(Shape.ANY);
        }
        return row;
    }
}
