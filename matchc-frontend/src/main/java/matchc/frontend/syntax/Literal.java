package matchc.frontend.syntax;

/** A constant, with its sign folded in and its escapes decoded. */
public sealed interface Literal {
    <R> R accept(Visitor<R> visitor);

    /** One method for each form. */
    interface Visitor<R> {
        R visitOfInt(OfInt literal);

        R visitOfFloat(OfFloat literal);

        R visitOfChar(OfChar literal);

        R visitOfString(OfString literal);
    }

    record OfInt(long value) implements Literal {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOfInt(this);
        }
    }

    record OfFloat(double value) implements Literal {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOfFloat(this);
        }
    }

    record OfChar(char value) implements Literal {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOfChar(this);
        }
    }

    record OfString(String value) implements Literal {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOfString(this);
        }
    }
}
