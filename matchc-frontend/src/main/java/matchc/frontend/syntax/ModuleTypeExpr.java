package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;

/** A module type as it is written. */
public sealed interface ModuleTypeExpr {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** One method for each form. */
    interface Visitor<R> {
        R visitNamed(Named type);

        R visitSignature(Signature type);

        R visitFunctor(Functor type);

        R visitWith(With type);

        R visitTypeOf(TypeOf type);
    }

    /** The name of a module type. */
    record Named(Span span, Path path) implements ModuleTypeExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitNamed(this);
        }
    }

    /** {@code sig specifications end} */
    record Signature(Span span, List<Specification> specifications) implements ModuleTypeExpr {
        public Signature {
            specifications = List.copyOf(specifications);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSignature(this);
        }
    }

    /** {@code functor (X : S) -> result}, or {@code S -> result}. */
    record Functor(Span span, FunctorParameter parameter, ModuleTypeExpr result) implements ModuleTypeExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFunctor(this);
        }
    }

    /** {@code base with type t = int and module M = N} */
    record With(Span span, ModuleTypeExpr base, List<WithConstraint> constraints) implements ModuleTypeExpr {
        public With {
            constraints = List.copyOf(constraints);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitWith(this);
        }
    }

    /** {@code module type of M} */
    record TypeOf(Span span, ModuleExpr module) implements ModuleTypeExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTypeOf(this);
        }
    }
}
