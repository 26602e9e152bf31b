package matchc.frontend.typed;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Literal;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/** A checked pattern. Lists are nested uses of {@code ::}, and annotations are gone. */
public sealed interface TypedPattern {
    Type type();

    Span span();

    /** The patterns directly inside this one, from left to right. */
    List<TypedPattern> parts();

    /** The variables that this pattern binds, each once, from left to right. */
    default List<Binder> binders() {
        List<Binder> binders = new ArrayList<>();
        collectBinders(this, binders);
        return binders;
    }

    private static void collectBinders(TypedPattern pattern, List<Binder> binders) {
        for (TypedPattern part : pattern instanceof Or ? pattern.parts().subList(0, 1) : pattern.parts()) {
            collectBinders(part, binders);
        }
        if (pattern instanceof Variable variable) {
            binders.add(variable.binder());
        } else if (pattern instanceof Alias alias) {
            binders.add(alias.binder());
        }
    }

    <R> R accept(Visitor<R> visitor);

    /** One method for each form of pattern. */
    interface Visitor<R> {
        R any(Any pattern);

        R variable(Variable pattern);

        R alias(Alias pattern);

        R constant(Constant pattern);

        R charRange(CharRange pattern);

        R tuple(Tuple pattern);

        R construct(Construct pattern);

        R fields(Fields pattern);

        R array(Array pattern);

        R or(Or pattern);

        R lazy(Lazy pattern);

        R raised(Raised pattern);

        /** Only a visitor of flattened code need implement this. */
        default R view(View pattern) {
            throw new IllegalStateException("a view before flattening");
        }
    }

    /** {@code _}. */
    record Any(Type type, Span span) implements TypedPattern {
        @Override
        public List<TypedPattern> parts() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.any(this);
        }
    }

    /** A variable. */
    record Variable(Binder binder, Type type, Span span) implements TypedPattern {
        @Override
        public List<TypedPattern> parts() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variable(this);
        }
    }

    /** {@code pattern as binder}. */
    record Alias(TypedPattern pattern, Binder binder, Type type, Span span) implements TypedPattern {
        @Override
        public List<TypedPattern> parts() {
            return List.of(pattern);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.alias(this);
        }
    }

    /** A literal. */
    record Constant(Literal value, Type type, Span span) implements TypedPattern {
        @Override
        public List<TypedPattern> parts() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    /** {@code 'a' .. 'z'}, with {@code low <= high}. */
    record CharRange(char low, char high, Type type, Span span) implements TypedPattern {
        @Override
        public List<TypedPattern> parts() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.charRange(this);
        }
    }

    /** A tuple. */
    record Tuple(List<TypedPattern> elements, Type type, Span span) implements TypedPattern {
        public Tuple {
            elements = List.copyOf(elements);
        }

        @Override
        public List<TypedPattern> parts() {
            return elements;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tuple(this);
        }
    }

    /**
     * A constructor with one pattern for each declared argument. The pattern for an inline record is matched against
     * the constructor's own object.
     */
    record Construct(Constructor constructor, List<TypedPattern> arguments, Type type, Span span)
            implements TypedPattern {
        public Construct {
            arguments = List.copyOf(arguments);
        }

        @Override
        public List<TypedPattern> parts() {
            return arguments;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.construct(this);
        }
    }

    /** A record pattern: the fields that it mentions, in the order of the declaration. */
    record Fields(TypeDeclaration declaration, List<FieldPattern> fields, Type type, Span span)
            implements TypedPattern {
        public Fields {
            fields = List.copyOf(fields);
        }

        @Override
        public List<TypedPattern> parts() {
            List<TypedPattern> parts = new ArrayList<>();
            for (FieldPattern field : fields) {
                parts.add(field.pattern());
            }
            return parts;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.fields(this);
        }
    }

    /** {@code [| a; b |]}. */
    record Array(List<TypedPattern> elements, Type type, Span span) implements TypedPattern {
        public Array {
            elements = List.copyOf(elements);
        }

        @Override
        public List<TypedPattern> parts() {
            return elements;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.array(this);
        }
    }

    /** Two alternatives or more, which bind the same variables. */
    record Or(List<TypedPattern> alternatives, Type type, Span span) implements TypedPattern {
        public Or {
            alternatives = List.copyOf(alternatives);
        }

        @Override
        public List<TypedPattern> parts() {
            return alternatives;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.or(this);
        }
    }

    /** {@code lazy forced}. */
    record Lazy(TypedPattern forced, Type type, Span span) implements TypedPattern {
        @Override
        public List<TypedPattern> parts() {
            return List.of(forced);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lazy(this);
        }
    }

    /**
     * {@code exception p}: the whole pattern of a case of a {@code match}, or one of its outermost alternatives.
     * {@link Case#valuePart()} and {@link Case#exceptionPart()} never hold one.
     */
    record Raised(TypedPattern exception, Type type, Span span) implements TypedPattern {
        @Override
        public List<TypedPattern> parts() {
            return List.of(exception);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.raised(this);
        }
    }

    /** Matches what a function gives for the value. It tests for an exception that a first-class module declares. */
    record View(TypedExpr function, TypedPattern result, Type type, Span span) implements TypedPattern {
        @Override
        public List<TypedPattern> parts() {
            return List.of(result);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.view(this);
        }
    }

    /** {@code field = pattern}. */
    record FieldPattern(Field field, TypedPattern pattern) {}
}
