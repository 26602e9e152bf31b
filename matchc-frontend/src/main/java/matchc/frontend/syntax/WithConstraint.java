package matchc.frontend.syntax;

import matchc.frontend.source.Span;

/** One constraint of a {@code with}. One that {@code removes} its subject is written with {@code :=}. */
public sealed interface WithConstraint {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** One method for each form. */
    interface Visitor<R> {
        R visitOfType(OfType constraint);

        R visitOfModule(OfModule constraint);

        R visitOfModuleType(OfModuleType constraint);
    }

    /** {@code type M.t = ...} */
    record OfType(Span span, Path path, TypeDefinition definition, boolean removes) implements WithConstraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOfType(this);
        }
    }

    /** {@code module M = N} */
    record OfModule(Span span, Path path, Path module, boolean removes) implements WithConstraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOfModule(this);
        }
    }

    /** {@code module type S = T} */
    record OfModuleType(Span span, Path path, ModuleTypeExpr type, boolean removes) implements WithConstraint {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOfModuleType(this);
        }
    }
}
