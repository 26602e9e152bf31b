package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** A type as it is written. */
public sealed interface TypeExpr {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** One method for each form. */
    interface Visitor<R> {
        R visitAny(Any type);

        R visitVariable(Variable type);

        R visitArrow(Arrow type);

        R visitTuple(Tuple type);

        R visitNamed(Named type);

        R visitAlias(Alias type);

        R visitJava(Java type);

        R visitVariants(Variants type);

        R visitPackage(Packed type);
    }

    /** {@code _} */
    record Any(Span span) implements TypeExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAny(this);
        }
    }

    /** {@code 'a}, named without the quote. */
    record Variable(Span span, String name) implements TypeExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitVariable(this);
        }
    }

    record Arrow(Span span, ArgumentLabel label, TypeExpr parameter, TypeExpr result) implements TypeExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitArrow(this);
        }
    }

    record Tuple(Span span, List<TypeExpr> elements) implements TypeExpr {
        public Tuple {
            elements = List.copyOf(elements);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTuple(this);
        }
    }

    /** {@code int}, {@code (a, b) M.t} */
    record Named(Span span, Path path, List<TypeExpr> arguments) implements TypeExpr {
        public Named {
            arguments = List.copyOf(arguments);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitNamed(this);
        }
    }

    /** {@code type as 'a} */
    record Alias(Span span, TypeExpr type, Name variable) implements TypeExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAlias(this);
        }
    }

    /** {@code [%java "demo.Expr"]} */
    record Java(Span span, String className) implements TypeExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitJava(this);
        }
    }

    /**
     * A polymorphic variant type.
     *
     * @param included the other such types that it names among its tags
     * @param closed false for {@code [> ...]}
     * @param required for {@code [< ... > `A]} the tags after the {@code >}; null if all the tags are required
     */
    record Variants(
            Span span,
            List<TagType> tags,
            List<TypeExpr> included,
            boolean closed,
            @Nullable List<Name> required) implements TypeExpr {
        public Variants {
            tags = List.copyOf(tags);
            included = List.copyOf(included);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitVariants(this);
        }
    }

    /** {@code (module S with type t = int)} */
    record Packed(Span span, Path moduleType, List<Equation> equations) implements TypeExpr {
        public Packed {
            equations = List.copyOf(equations);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitPackage(this);
        }
    }

    /** {@code `A}, {@code `A of t}, or with several types or both forms {@code `A of & t & u}. */
    record TagType(Name tag, boolean constant, List<TypeExpr> arguments) {
        public TagType {
            arguments = List.copyOf(arguments);
        }
    }

    /** {@code type M.t = int} in a package type. */
    record Equation(Path name, TypeExpr type) {}
}
