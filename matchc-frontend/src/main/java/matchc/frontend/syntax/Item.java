package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;

/** A definition at the top of a file or of a {@code struct}. */
public sealed interface Item {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** One method for each form. */
    interface Visitor<R> {
        R visitEvaluate(Evaluate item);

        R visitLet(Let item);

        R visitExternal(External item);

        R visitTypes(Types item);

        R visitDefineException(DefineException item);

        R visitAliasException(AliasException item);

        R visitDefineModule(DefineModule item);

        R visitOpen(Open item);

        R visitInclude(Include item);
    }

    /** An expression that stands alone, of any type. */
    record Evaluate(Span span, Expr expr) implements Item {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitEvaluate(this);
        }
    }

    record Let(Span span, boolean recursive, List<Binding> bindings) implements Item {
        public Let {
            bindings = List.copyOf(bindings);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLet(this);
        }
    }

    /** {@code external name : type = "target" [@@pure]} */
    record External(Span span, Name name, TypeExpr type, String target, List<Attribute> attributes) implements Item {
        public External {
            attributes = List.copyOf(attributes);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitExternal(this);
        }
    }

    /** {@code type a and b}; recursive unless {@code nonrec}. */
    record Types(Span span, boolean recursive, List<TypeDefinition> declarations) implements Item {
        public Types {
            declarations = List.copyOf(declarations);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTypes(this);
        }
    }

    /** {@code exception E of t} */
    record DefineException(Span span, ConstructorDeclaration constructor) implements Item {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDefineException(this);
        }
    }

    /** {@code exception E = M.F} */
    record AliasException(Span span, Name name, Path original) implements Item {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAliasException(this);
        }
    }

    /** {@code module M = ...}; the name may be {@code _}. */
    record DefineModule(Span span, Name name, ModuleExpr module) implements Item {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDefineModule(this);
        }
    }

    record Open(Span span, ModuleExpr module) implements Item {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOpen(this);
        }
    }

    record Include(Span span, ModuleExpr module) implements Item {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitInclude(this);
        }
    }
}
