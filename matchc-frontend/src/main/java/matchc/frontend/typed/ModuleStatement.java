package matchc.frontend.typed;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.types.ModulePath;
import matchc.frontend.types.Named;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/**
 * A step that only flattening understands. A plain {@code struct} needs none, since its statements join those around
 * it, and neither does a signature, which changes nothing at run time.
 */
public sealed interface ModuleStatement extends Statement {
    /** The statements directly inside this one. */
    List<Item> items();

    @Override
    default List<Named> declared() {
        return List.of();
    }

    @Override
    default List<TypedExpr> expressions() {
        List<TypedExpr> expressions = new ArrayList<>();
        for (Item item : items()) {
            expressions.addAll(item.statement().expressions());
        }
        return expressions;
    }

    @Override
    default <R> R accept(Visitor<R> visitor) {
        return visitor.module(this);
    }

    /** A functor, whose body runs at each application and not here. */
    record DefineFunctor(ModulePath functor, List<Item> items) implements ModuleStatement {
        public DefineFunctor {
            items = List.copyOf(items);
        }
    }

    /** Runs the body of a functor. The {@code result} knows the functor and the argument. */
    record ApplyFunctor(ModulePath result, Span span) implements ModuleStatement {
        @Override
        public List<Item> items() {
            return List.of();
        }
    }

    /**
     * Some types go into a first-class module, whose user must be able to take their values apart without knowing which module it has.
     *
     * @param applied the types of the form {@code F(X).t} that its signature names, where {@code X} may differ between modules
     */
    record PackTypes(List<TypeDeclaration> types, List<Type> applied, Span span) implements ModuleStatement {
        public PackTypes {
            types = List.copyOf(types);
            applied = List.copyOf(applied);
        }

        @Override
        public List<Item> items() {
            return List.of();
        }
    }

    /** {@code module rec ... and ...} */
    record DefineRecursive(List<RecursiveModule> modules) implements ModuleStatement {
        public DefineRecursive {
            modules = List.copyOf(modules);
        }

        @Override
        public List<Item> items() {
            return modules.stream().flatMap(module -> module.items().stream()).toList();
        }
    }

    /** One module of a recursive group, as its signature has it, and the statements of its body. */
    record RecursiveModule(ModulePath module, List<Item> items, Span span) {
        public RecursiveModule {
            items = List.copyOf(items);
        }
    }
}
