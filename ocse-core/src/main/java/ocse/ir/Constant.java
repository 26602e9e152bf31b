package ocse.ir;

import org.jspecify.annotations.Nullable;

/** A value known at compile time. Constants that are equal are interchangeable. */
public sealed interface Constant extends Atom {
    Constant UNIT = new Unit();
    Ordinal TRUE = new Ordinal(Ordinal.Kind.BOOL, 1);
    Ordinal FALSE = new Ordinal(Ordinal.Kind.BOOL, 0);

    static Ordinal of(long value) {
        return new Ordinal(Ordinal.Kind.INT, value);
    }

    static Ordinal of(boolean value) {
        return value ? TRUE : FALSE;
    }

    static Ordinal ofChar(char value) {
        return new Ordinal(Ordinal.Kind.CHAR, value);
    }

    <R> R accept(Visitor<R> visitor);

    /** Handles every kind of constant. */
    interface Visitor<R> {
        R ordinal(Ordinal constant);

        R real(Real constant);

        R text(Text constant);

        R nullary(Nullary constant);

        R unit(Unit constant);

        R undefined(Undefined constant);
    }

    /** An integer, a character or a truth value: the constants that have ranges. */
    record Ordinal(Kind kind, long value) implements Constant {
        /** The kinds of ordinal, each with its bounds. */
        public enum Kind {
            INT(Long.MIN_VALUE, Long.MAX_VALUE),
            CHAR(Character.MIN_VALUE, Character.MAX_VALUE),
            BOOL(0, 1);

            private final long min;
            private final long max;

            Kind(long min, long max) {
                this.min = min;
                this.max = max;
            }

            public long min() {
                return min;
            }

            public long max() {
                return max;
            }
        }

        public Ordinal {
            if (value < kind.min() || value > kind.max()) {
                throw new IllegalArgumentException(value + " is no " + kind);
            }
        }

        @Override
        public Type type() {
            return switch (kind) {
                case INT -> Type.INT;
                case CHAR -> Type.CHAR;
                case BOOL -> Type.BOOL;
            };
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ordinal(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Ordinal ordinal && kind == ordinal.kind && value == ordinal.value;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(value * 0x9E3779B97F4A7C15L);
        }
    }

    /** A 64-bit float. Floats are equal by their bits, so the two zeros differ and a NaN equals itself. */
    record Real(double value) implements Constant {
        @Override
        public Type type() {
            return Type.FLOAT;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.real(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Real real
                    && Double.doubleToRawLongBits(value) == Double.doubleToRawLongBits(real.value);
        }

        @Override
        public int hashCode() {
            return Double.hashCode(value);
        }
    }

    /** An immutable string. */
    record Text(String value) implements Constant {
        @Override
        public Type type() {
            return Type.STRING;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.text(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Text text && value.equals(text.value);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }
    }

    /** The one instance of a constructor without fields. */
    record Nullary(Constructor constructor) implements Constant {
        public Nullary {
            if (!constructor.fields().isEmpty()) {
                throw new IllegalArgumentException(constructor.name() + " has fields");
            }
        }

        @Override
        public Type type() {
            return constructor.type();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.nullary(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Nullary nullary && constructor.equals(nullary.constructor);
        }

        @Override
        public int hashCode() {
            return constructor.hashCode();
        }
    }

    /** The value that carries no information. */
    record Unit() implements Constant {
        @Override
        public Type type() {
            return Type.UNIT;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unit(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Unit;
        }

        @Override
        public int hashCode() {
            return 1;
        }
    }

    /**
     * Fills a parameter that is passed along but never looked at, or a field that is written before it is read. A back
     * end may pick any value, or none.
     */
    record Undefined(Type type) implements Constant {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.undefined(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Undefined that && type.equals(that.type);
        }

        @Override
        public int hashCode() {
            return type.hashCode();
        }
    }
}
