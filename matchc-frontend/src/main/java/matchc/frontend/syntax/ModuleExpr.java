package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** What a module name can stand for. */
public sealed interface ModuleExpr {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** One method for each form. */
    interface Visitor<R> {
        R visitNamed(Named module);

        R visitStructure(Structure module);

        R visitFunctor(Functor module);

        R visitApply(Apply module);

        R visitConstraint(Constraint module);

        R visitUnpack(Unpack module);
    }

    /** Another module. */
    record Named(Span span, Path path) implements ModuleExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitNamed(this);
        }
    }

    /** {@code struct items end} */
    record Structure(Span span, List<Item> items) implements ModuleExpr {
        public Structure {
            items = List.copyOf(items);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitStructure(this);
        }
    }

    /** {@code functor (X : S) -> body} */
    record Functor(Span span, FunctorParameter parameter, ModuleExpr body) implements ModuleExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFunctor(this);
        }
    }

    /** {@code F (X)}, or without an argument {@code F ()}. */
    record Apply(Span span, ModuleExpr functor, @Nullable ModuleExpr argument) implements ModuleExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitApply(this);
        }
    }

    /** {@code (M : S)} */
    record Constraint(Span span, ModuleExpr module, ModuleTypeExpr type) implements ModuleExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitConstraint(this);
        }
    }

    /** {@code (val e)}. Its package type, if one is written, constrains the expression. */
    record Unpack(Span span, Expr expr) implements ModuleExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitUnpack(this);
        }
    }
}
