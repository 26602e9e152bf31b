package ocse.ir;

import org.jspecify.annotations.Nullable;

/** A set of values that a branch or a switch asks about. All the cases put to one value are of one kind. */
public sealed interface Case {
    Case TRUE = of(Constant.TRUE);

    static Range of(Constant.Ordinal value) {
        return new Range(value.kind(), value.value(), value.value());
    }

    static Range of(long value) {
        return of(Constant.of(value));
    }

    /** The ordinals from {@code low} to {@code high}, both included. */
    record Range(Constant.Ordinal.Kind kind, long low, long high) implements Case {
        public Range {
            if (low > high || low < kind.min() || high > kind.max()) {
                throw new IllegalArgumentException(low + ".." + high + " is no range of " + kind);
            }
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Range range && kind == range.kind && low == range.low && high == range.high;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(low * 0x9E3779B97F4A7C15L + high);
        }
    }

    /** One string. */
    record Text(String value) implements Case {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Text text && value.equals(text.value);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }
    }

    /** The values made by one constructor. */
    record Tag(Constructor constructor) implements Case {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Tag tag && constructor.equals(tag.constructor);
        }

        @Override
        public int hashCode() {
            return constructor.hashCode();
        }
    }
}
