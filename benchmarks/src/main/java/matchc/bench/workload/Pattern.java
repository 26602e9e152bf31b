package matchc.bench.workload;

import java.util.List;

/** A pattern. One that holds no wildcard also serves as a value. */
public sealed interface Pattern {
    Pattern ANY = new Any();

    static Pattern literal(long value) {
        return new Literal(value);
    }

    static Pattern built(String constructor, Pattern... fields) {
        return new Built(constructor, List.of(fields));
    }

    /** Whether this matches everything that {@code other} does. On a value, that is whether it matches. */
    boolean covers(Pattern other);

    /** Whether each pattern covers the one at its position. */
    static boolean coverAll(List<Pattern> patterns, List<Pattern> others) {
        for (int i = 0; i < patterns.size(); i++) {
            if (!patterns.get(i).covers(others.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** The wildcard. */
    record Any() implements Pattern {
        @Override
        public boolean covers(Pattern other) {
            return true;
        }
    }

    /** An integer. */
    record Literal(long value) implements Pattern {
        @Override
        public boolean covers(Pattern other) {
            return other instanceof Literal literal && literal.value == value;
        }
    }

    /** A constructor and its fields. */
    record Built(String constructor, List<Pattern> fields) implements Pattern {
        public Built {
            fields = List.copyOf(fields);
        }

        @Override
        public boolean covers(Pattern other) {
            return other instanceof Built built
                    && built.constructor.equals(constructor)
                    && coverAll(fields, built.fields);
        }
    }
}
