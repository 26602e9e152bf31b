package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** A pattern. {@code true}, {@code false}, {@code ()} and {@code []} are a {@link Construct} of that name. */
public sealed interface Pattern {
    Extent extent();

    default Span span() {
        return extent().span();
    }

    <R> R accept(Visitor<R> visitor);

    /** One method for each form. */
    interface Visitor<R> {
        R visitAny(Any pattern);

        R visitVariable(Variable pattern);

        R visitAlias(Alias pattern);

        R visitConstant(Constant pattern);

        R visitCharRange(CharRange pattern);

        R visitTuple(Tuple pattern);

        R visitConstruct(Construct pattern);

        R visitListOf(ListOf pattern);

        R visitArrayOf(ArrayOf pattern);

        R visitRecordOf(RecordOf pattern);

        R visitOr(Or pattern);

        R visitConstraint(Constraint pattern);

        R visitLazy(Lazy pattern);

        R visitRaised(Raised pattern);

        R visitOpen(Open pattern);

        R visitTag(Tag pattern);

        R visitTagsOf(TagsOf pattern);

        R visitUnpack(Unpack pattern);
    }

    record Any(Extent extent) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAny(this);
        }
    }

    record Variable(Extent extent, Name name) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitVariable(this);
        }
    }

    /** {@code pattern as name} */
    record Alias(Extent extent, Pattern pattern, Name name) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAlias(this);
        }
    }

    record Constant(Extent extent, Literal literal) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitConstant(this);
        }
    }

    /** {@code 'a'..'z'}, put in order so that {@code first <= last}. */
    record CharRange(Extent extent, char first, char last) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCharRange(this);
        }
    }

    record Tuple(Extent extent, List<Pattern> elements) implements Pattern {
        public Tuple {
            elements = List.copyOf(elements);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTuple(this);
        }
    }

    /** Several arguments stand as one {@link Tuple}. {@code C (type a) (x : a)} names its existential types. */
    record Construct(
            Extent extent,
            Path constructor,
            List<Name> existentials,
            @Nullable Pattern argument) implements Pattern {
        public Construct {
            existentials = List.copyOf(existentials);
        }

        public Construct(Extent extent, Path constructor, @Nullable Pattern argument) {
            this(extent, constructor, List.of(), argument);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitConstruct(this);
        }
    }

    /** {@code [a; b]}, or with a tail {@code a :: b :: tail}. There is at least one element. */
    record ListOf(
            Extent extent, List<Pattern> elements, @Nullable Pattern tail) implements Pattern {
        public ListOf {
            elements = List.copyOf(elements);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitListOf(this);
        }
    }

    record ArrayOf(Extent extent, List<Pattern> elements) implements Pattern {
        public ArrayOf {
            elements = List.copyOf(elements);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitArrayOf(this);
        }
    }

    /** Punned fields are written out, and a closing {@code _} is dropped. */
    record RecordOf(Extent extent, List<Field> fields) implements Pattern {
        public RecordOf {
            fields = List.copyOf(fields);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRecordOf(this);
        }
    }

    /** A whole chain {@code a | b | c}. */
    record Or(Extent extent, List<Pattern> alternatives) implements Pattern {
        public Or {
            alternatives = List.copyOf(alternatives);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOr(this);
        }
    }

    record Constraint(Extent extent, Pattern pattern, TypeExpr type) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitConstraint(this);
        }
    }

    record Lazy(Extent extent, Pattern pattern) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLazy(this);
        }
    }

    /** {@code exception pattern}. The parser accepts it anywhere. */
    record Raised(Extent extent, Pattern pattern) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRaised(this);
        }
    }

    /** {@code M.(pattern)} */
    record Open(Extent extent, Path module, Pattern pattern) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOpen(this);
        }
    }

    /** One field of a record pattern. */
    record Field(Path field, Pattern pattern) {}

    /** A polymorphic variant. The tag is named without its backquote. */
    record Tag(Extent extent, Name tag, @Nullable Pattern argument) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTag(this);
        }
    }

    /** {@code #type} */
    record TagsOf(Extent extent, Path type) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTagsOf(this);
        }
    }

    /** {@code (module M)}. Its package type, if one is written, is a {@link Constraint} around it. */
    record Unpack(Extent extent, Name name) implements Pattern {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitUnpack(this);
        }
    }
}
