package matchc.frontend.flatten;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import matchc.frontend.infer.TypeError;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Signature;
import matchc.frontend.scope.ValueEntry;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.ArgumentLabel;
import matchc.frontend.syntax.Literal;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.ModuleStatement;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Subexpressions;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;

/**
 * Copies a {@code module rec}. As the manual has it, a module is safe if all its values are functions or lazy. The others run
 * first, each after those that it names, and may not name one another in a cycle. A value of a safe module that is named
 * before its definition gets a stand-in, which raises {@code Undefined_recursive_module} until the module has run.
 *
 * <p>If nothing can call a stand-in that early, one at the top level simply calls the function, so it costs nothing.
 */
final class RecursiveGroup {
    private final Shared shared;
    private final Scope scope;
    private final boolean topLevel;
    private final List<ModuleStatement.RecursiveModule> modules;
    private final Set<Integer> unsafe = new TreeSet<>();
    private final Set<Integer> selfDefined = new HashSet<>();
    private final Set<Integer> started = new HashSet<>();

    /** The index of the module that offers each copy. */
    private final Map<Named, Integer> owners = new HashMap<>();

    /** The statements of the modules that are done, in the order in which they run. */
    private final Map<Integer, List<Item>> bodies = new LinkedHashMap<>();

    private final Map<Value, Binder> standIns = new LinkedHashMap<>();

    RecursiveGroup(StatementCopier around, ModuleStatement.DefineRecursive group) {
        this.shared = around.shared;
        this.scope = around.scope;
        this.topLevel = around.topLevel;
        this.modules = group.modules();
    }

    List<Item> items() {
        modules.forEach(each -> shared.recursiveBodies.put(each.module(), each.span()));
        for (int i = 0; i < modules.size(); i++) {
            survey(MlModule.of(modules.get(i).module()), i);
        }
        for (int index : unsafe) {
            if (selfDefined.contains(index)) {
                throw TypeError.Misplaced.What.UNSAFE_RECURSION.at(
                        modules.get(index).span());
            }
            run(index);
        }
        for (int i = 0; i < modules.size(); i++) {
            run(i);
        }
        owners.keySet().forEach(shared.awaited::remove);
        boolean direct = topLevel && !mayCallEarly();
        List<Item> items = new ArrayList<>();
        standIns.forEach((value, standIn) -> define(value, standIn, direct, items));
        bodies.values().forEach(items::addAll);
        return items;
    }

    private void survey(MlModule module, int index) {
        if (shared.resolver.selfDefinition(module, scope) != null) {
            selfDefined.add(index);
        }
        if (!(module.shape() instanceof Signature signature)) {
            unsafe.add(index);
            return;
        }
        for (Component component : signature.visible()) {
            Object meaning = component.meaning();
            if (meaning instanceof MlModule inner && inner.parent() == module) {
                survey(inner, index);
            } else if (meaning instanceof ValueEntry || meaning instanceof Constructor) {
                if (!(meaning instanceof ValueEntry value
                        && (value.value().type().expanded() instanceof Type.Arrow || isLazy(value.value())))) {
                    unsafe.add(index);
                }
                Named copy = shared.member(module, component.namespace(), component.name(), scope);
                if (copy != null && shared.undefined.contains(copy) && shared.awaited.putIfAbsent(copy, this) == null) {
                    owners.put(copy, index);
                }
            }
        }
    }

    private static boolean isLazy(Value value) {
        return value.type().is(Predefined.LAZY);
    }

    private void run(int index) {
        if (started.add(index)) {
            List<Item> body = new ArrayList<>();
            new StatementCopier(shared, scope, topLevel, body)
                    .copy(modules.get(index).items());
            bodies.put(index, body);
        }
    }

    /** What stands for a copy that is named before it is defined. */
    Named forward(Named copy, Span use) {
        int owner = Objects.requireNonNull(owners.get(copy));
        if (unsafe.contains(owner)) {
            if (started.contains(owner)) {
                throw TypeError.Misplaced.What.UNSAFE_RECURSION.at(use);
            }
            run(owner);
            return copy;
        }
        return copy instanceof Binder binder
                ? standIns.computeIfAbsent(binder, unused -> new Binder(binder.name(), binder.type(), binder.span()))
                : copy;
    }

    /** Whether some statement computes at once with a value that leads to a stand-in. */
    private boolean mayCallEarly() {
        Set<Named> leading = new HashSet<>(standIns.values());
        for (Item item : bodies.values().stream().flatMap(List::stream).toList()) {
            for (TypedExpr value : item.statement().expressions()) {
                if (mentions(value, leading)) {
                    if (!(value instanceof TypedExpr.Function || value instanceof TypedExpr.Variable)) {
                        return true;
                    }
                    leading.addAll(item.statement().declared());
                }
            }
        }
        return false;
    }

    private static boolean mentions(TypedExpr expression, Set<Named> values) {
        return expression instanceof TypedExpr.Variable variable
                ? values.contains(variable.binder())
                : Subexpressions.of(expression).stream().anyMatch(part -> mentions(part, values));
    }

    private void define(Value value, Binder standIn, boolean direct, List<Item> items) {
        int owner = Objects.requireNonNull(owners.get(value));
        Span span = modules.get(owner).span();
        List<String> path = scope.rename(modules.get(owner).module().names());
        TypedExpr.Function function = shared.functions.get(value);
        if (direct && function != null) {
            items.add(new Item(
                    Terms.let(Terms.binding(standIn), Terms.forwarding(value, Exports.arrows(function), span)), path));
            return;
        }
        Binder cell = new Binder(value.name(), Terms.unknown(), value.span());
        TypedExpr held = Terms.primitive("%deref", span, Terms.use(cell, span));
        Binder argument = new Binder("argument", Terms.unknown(), span);
        TypedExpr use = new TypedExpr.Apply(held, List.of(Terms.use(argument, span)), Terms.unknown(), span);
        if (isLazy(value)) {
            TypedPattern forced = new TypedPattern.Lazy(Terms.binding(argument), value.type(), span);
            use = Terms.block(List.of(Terms.let(forced, held)), Terms.use(argument, span));
        }

        items.add(new Item(Terms.let(Terms.binding(cell), Terms.primitive("%ref", span, blank(value, span))), path));
        items.add(new Item(Terms.let(Terms.binding(standIn), delayed(value, Terms.binding(argument), use)), path));
        TypedExpr fill = Terms.primitive("%assign", span, Terms.use(cell, span), Terms.use(value, span));
        Objects.requireNonNull(bodies.get(owner)).add(new Item(new Statement.Evaluate(fill), path));
    }

    /** What a value is until its module has run. */
    static TypedExpr blank(Value value, Span span) {
        return delayed(value, new TypedPattern.Any(Terms.unknown(), span), undefined(span));
    }

    /** A function or a lazy value, whichever {@code like} is. */
    private static TypedExpr delayed(Value like, TypedPattern parameter, TypedExpr body) {
        return isLazy(like)
                ? new TypedExpr.Lazy(body, like.type(), body.span())
                : Terms.function(ArgumentLabel.NONE, parameter, body);
    }

    private static TypedExpr undefined(Span span) {
        List<TypedExpr> location = new ArrayList<>();
        for (Literal part : List.of(
                new Literal.Text(span.file().name()),
                new Literal.Int(span.line()),
                new Literal.Int(span.byteColumn()))) {
            location.add(new TypedExpr.Constant(part, Predefined.typeOf(part), span));
        }
        return Terms.primitive(
                "%raise",
                span,
                new TypedExpr.Construct(
                        Predefined.UNDEFINED_RECURSIVE_MODULE,
                        List.of(Terms.gathered(location, span)),
                        Predefined.EXN.of(),
                        span));
    }
}
