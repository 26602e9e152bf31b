package matchc.frontend.flatten;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Signature;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Named;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/**
 * Finds the definitions of a file that can be named at its end, which are those that Java sees. An interface hides nothing
 * from Java. A value that the result of a functor or a module under a signature takes from elsewhere is defined again under its name there, and so is a function whose source is in another file.
 */
final class Exports {
    private final Shared shared;
    private final Scope root;
    private final TypedModule file;
    private final List<Item> items;

    /** The modules of the definition of each copy in this file. */
    private final Map<Named, List<String>> places = new HashMap<>();

    private final Set<Named> visible = new HashSet<>();

    private Exports(Shared shared, Scope root, TypedModule file, List<Item> items) {
        this.shared = shared;
        this.root = root;
        this.file = file;
        this.items = new ArrayList<>(items);
    }

    /** The copied items of a file, with what each declares out of sight. */
    static List<Item> mark(Shared shared, Scope root, TypedModule file, List<Item> items) {
        Exports exports = new Exports(shared, root, file, items);
        for (Item item : items) {
            for (Named declared : item.statement().declared()) {
                exports.places.putIfAbsent(declared, item.modulePath());
            }
        }
        exports.visit(MlModule.of(file.structure()));
        List<Item> marked = new ArrayList<>();
        for (Item item : exports.items) {
            Set<Named> shadowed = new HashSet<>(item.statement().declared());
            shadowed.removeIf(exports.visible::contains);
            marked.add(new Item(item.statement(), item.modulePath(), shadowed));
        }
        return marked;
    }

    private void visit(MlModule module) {
        if (!(module.shape() instanceof Signature signature)) {
            return;
        }
        for (Component component : signature.visible()) {
            String name = component.name();
            if (component.namespace() == Namespace.MODULES) {
                MlModule inner = (MlModule) component.meaning();
                // To look into a functor of the library would be to check it.
                if (inner.names().equals(MlModule.nested(module.names(), name))
                        && (!file.library() || inner.kind() == MlModule.Kind.CODE)) {
                    visit(inner);
                }
            } else if (component.namespace() == Namespace.TYPES) {
                Instance code = shared.resolver.code(module, root);
                TypeDeclaration type = code.module().find(Namespace.TYPES, name);
                if (type != null) {
                    offer(module, name, code.scope().types.declaration(type));
                    offer(module, name, code.scope().types.representation(type));
                }
            } else if (component.namespace() != Namespace.MODULE_TYPES) {
                Named copy = shared.member(module, component.namespace(), name, root);
                if (copy != null
                        && !offer(module, name, copy)
                        && copy instanceof Value value
                        && component.namespace() == Namespace.VALUES
                        && (module.kind() != MlModule.Kind.CODE
                                || module.names().equals(places.get(copy)))
                        && !file.library()) {
                    defineAgain(module, name, value);
                }
            }
        }
    }

    private boolean offer(MlModule module, String name, Named copy) {
        TypedExpr.Function function = copy instanceof Value value ? shared.functions.get(value) : null;
        boolean inPlace = copy.name().equals(name)
                && module.names().equals(places.get(copy))
                && (function == null || function.span().file().equals(file.source()));
        if (inPlace) {
            visible.add(copy);
        }
        return inPlace;
    }

    private void defineAgain(MlModule module, String name, Value value) {
        Span span = value.span().file().equals(file.source())
                ? value.span()
                : file.source().span(0, 0);
        TypedExpr.Function function = shared.functions.get(value);
        List<Type.Arrow> arrows = function != null ? arrows(function) : new ArrayList<>();
        for (Type rest = value.type();
                value instanceof External external
                        && arrows.size() < external.arity()
                        && rest.expanded() instanceof Type.Arrow arrow;
                rest = arrow.result()) {
            arrows.add(arrow);
        }
        Binder binder = new Binder(name, value.type(), span);
        items.add(new Item(
                Terms.let(
                        Terms.binding(binder),
                        arrows.isEmpty() ? Terms.use(value, span) : Terms.forwarding(value, arrows, span)),
                module.names()));
        visible.add(binder);
    }

    /** The type of a function before each of the parameters that it takes at once. */
    static List<Type.Arrow> arrows(TypedExpr.Function function) {
        return function.levels().stream()
                .map(level -> (Type.Arrow) level.type().expanded())
                .toList();
    }
}
