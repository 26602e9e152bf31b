package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** A definition at the top of a file or of a {@code struct}. Some forms also stand in signatures. */
public sealed interface Item {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** One method for each form. */
    interface Visitor<R> {
        R visitEvaluate(Evaluate item);

        R visitLet(Let item);

        R visitExternal(External item);

        R visitTypes(Types item);

        R visitExtend(Extend item);

        R visitDefineException(DefineException item);

        R visitDefineModule(DefineModule item);

        R visitRecursiveModules(RecursiveModules item);

        R visitDefineModuleType(DefineModuleType item);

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

    /** {@code let rec b1 and b2} */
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

    /** {@code type 'a t += A | B of 'a} */
    record Extend(
            Span span, Path type, List<Name> parameters, boolean isPrivate, List<ConstructorDeclaration> constructors)
            implements Item {
        public Extend {
            parameters = List.copyOf(parameters);
            constructors = List.copyOf(constructors);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitExtend(this);
        }
    }

    /** {@code exception E of t}, or {@code exception E = M.F}. */
    record DefineException(Span span, ConstructorDeclaration constructor, List<Attribute> attributes) implements Item {
        public DefineException {
            attributes = List.copyOf(attributes);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDefineException(this);
        }
    }

    /** {@code module M = ...}; the name may be {@code _}. Parameters and a signature go into the module. */
    record DefineModule(Span span, Name name, ModuleExpr module) implements Item {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDefineModule(this);
        }
    }

    /** {@code module rec A : S = ... and B : T = ...} */
    record RecursiveModules(Span span, List<RecursiveModule> modules) implements Item {
        public RecursiveModules {
            modules = List.copyOf(modules);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRecursiveModules(this);
        }
    }

    /** {@code module type S = ...}, which is abstract if it has no definition. */
    record DefineModuleType(Span span, Name name, @Nullable ModuleTypeExpr definition) implements Item {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDefineModuleType(this);
        }
    }

    /** {@code open M} */
    record Open(Span span, ModuleExpr module) implements Item {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOpen(this);
        }
    }

    /** {@code include M} */
    record Include(Span span, ModuleExpr module) implements Item {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitInclude(this);
        }
    }

    /** One module of a recursive group. */
    record RecursiveModule(Specification.DeclareModule declaration, ModuleExpr body) {}
}
