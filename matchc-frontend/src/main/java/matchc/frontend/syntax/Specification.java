package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;

/** An item of a signature or of an {@code .mli} file. */
public sealed interface Specification {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** One method for each form. */
    interface Visitor<R> {
        R visitVal(Val specification);

        R visitShared(Shared specification);

        R visitSubstitution(Substitution specification);

        R visitDeclareModule(DeclareModule specification);

        R visitAliasModule(AliasModule specification);

        R visitRecursiveModules(RecursiveModules specification);

        R visitInclude(Include specification);
    }

    /** {@code val name : type} */
    record Val(Span span, Name name, TypeExpr type) implements Specification {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitVal(this);
        }
    }

    /** What is written as in a structure: types, constructors, a module type, an {@code external} or an {@code open}. */
    record Shared(Span span, Item item) implements Specification {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitShared(this);
        }
    }

    /** Types or a module type defined with {@code :=}, which the rest of the signature can name but it does not offer. */
    record Substitution(Span span, Item item) implements Specification {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSubstitution(this);
        }
    }

    /** {@code module M : type} */
    record DeclareModule(Span span, Name name, ModuleTypeExpr type) implements Specification {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDeclareModule(this);
        }
    }

    /** {@code module M = N}, or if it is not {@code offered} {@code module M := N}. */
    record AliasModule(Span span, Name name, Path module, boolean offered) implements Specification {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAliasModule(this);
        }
    }

    /** {@code module rec A : S and B : T} */
    record RecursiveModules(Span span, List<DeclareModule> modules) implements Specification {
        public RecursiveModules {
            modules = List.copyOf(modules);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRecursiveModules(this);
        }
    }

    /** {@code include S} */
    record Include(Span span, ModuleTypeExpr type) implements Specification {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitInclude(this);
        }
    }
}
