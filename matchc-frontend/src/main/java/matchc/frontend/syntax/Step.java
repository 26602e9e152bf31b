package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;

/** One step of a {@link Expr.Block}. Its span is its own text, without what follows. */
public sealed interface Step {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** One method for each form. */
    interface Visitor<R> {
        R visitEvaluate(Evaluate step);

        R visitLet(Let step);

        R visitOpen(Open step);

        R visitLetModule(LetModule step);

        R visitLetException(LetException step);
    }

    /** {@code expr;} */
    record Evaluate(Span span, Expr expr) implements Step {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitEvaluate(this);
        }
    }

    /** {@code let rec b1 and b2 in} */
    record Let(Span span, boolean recursive, List<Binding> bindings) implements Step {
        public Let {
            bindings = List.copyOf(bindings);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLet(this);
        }
    }

    /** {@code let open M in} */
    record Open(Span span, ModuleExpr module) implements Step {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOpen(this);
        }
    }

    /** {@code let module M = ... in} */
    record LetModule(Span span, Name name, ModuleExpr module) implements Step {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLetModule(this);
        }
    }

    /** {@code let exception E of t in} */
    record LetException(Span span, ConstructorDeclaration constructor) implements Step {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLetException(this);
        }
    }
}
