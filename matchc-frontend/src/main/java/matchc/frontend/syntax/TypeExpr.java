package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;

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

    record Arrow(Span span, TypeExpr parameter, TypeExpr result) implements TypeExpr {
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
}
