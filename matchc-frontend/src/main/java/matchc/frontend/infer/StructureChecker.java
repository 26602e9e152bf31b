package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Bindings;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Signature;
import matchc.frontend.scope.Slot;
import matchc.frontend.scope.UniqueNames;
import matchc.frontend.scope.ValueEntry;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.Name;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.Named;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.unify.TypeBudget;
import org.jspecify.annotations.Nullable;

/**
 * Checks the items of a file or of a {@code struct} in order. Their statements, and those of the modules inside, go into
 * one flat list of slots; only the signature remembers the nesting.
 *
 * <p>At the top level a definition with an error is reported and skipped. Definitions of the library are not checked
 * until they are named, which keeps the start of the compiler quick.
 */
final class StructureChecker implements Item.Visitor<List<Statement>> {
    private final FileChecker file;

    /** The inference of the expression that holds this structure; null at the top level. */
    private final @Nullable Inference enclosing;

    private final List<String> path;
    private final List<Slot> slots;
    private final UniqueNames unique;
    private Environment env;
    private Bindings exports = Bindings.EMPTY;

    StructureChecker(
            FileChecker file, @Nullable Inference enclosing, Environment env, List<String> path, List<Slot> slots) {
        this.file = file;
        this.enclosing = enclosing;
        this.env = env;
        this.path = path;
        this.slots = slots;
        this.unique = new UniqueNames(enclosing != null || path.size() > 1);
    }

    /** Checks a module inside an expression. */
    static Signature local(
            Inference inference, ModuleExpr module, Environment env, List<String> path, List<Slot> slots) {
        return new StructureChecker(inference.file(), inference, env, path, slots).module(module, path);
    }

    static List<String> nested(List<String> path, String name) {
        List<String> longer = new ArrayList<>(path);
        longer.add(name);
        return List.copyOf(longer);
    }

    Signature check(List<Item> items) {
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            try {
                for (Statement statement : statements(item)) {
                    slots.add(new Slot(path, statement));
                }
            } catch (Rejection rejection) {
                recover(item, ForwardUses.explain(rejection, items.subList(i + 1, items.size())));
            }
        }
        return new Signature(exports, path, env.library());
    }

    private List<Statement> statements(Item item) {
        try {
            return item.accept(this);
        } catch (TypeBudget.Exceeded exceeded) {
            throw exceeded.at(item.span());
        }
    }

    private void recover(Item item, Rejection rejection) {
        boolean skippable = item instanceof Item.Let || item instanceof Item.Evaluate;
        if (enclosing != null || !skippable || !file.reportAndGoOn(rejection)) {
            throw rejection;
        }
        if (item instanceof Item.Let let) {
            for (String name : namesOf(let)) {
                define(Namespace.VALUES, name, new ValueEntry.Refused());
            }
        }
    }

    private static Set<String> namesOf(Item.Let let) {
        Set<String> names = new LinkedHashSet<>();
        for (Name name : Patterns.names(let.bindings())) {
            names.add(name.text());
        }
        return names;
    }

    private <T> void define(Namespace<T> namespace, String name, T meaning) {
        env = env.with(namespace, name, meaning);
        exports = exports.with(namespace, name, meaning);
    }

    /** The inference for the next item, whose annotations have type variables of their own. */
    private Inference nextInference() {
        if (enclosing == null) {
            return new Inference(file, path);
        }
        enclosing.setTypeVariables(TypeVariables.open(enclosing.solver().level() + 1));
        return enclosing;
    }

    @Override
    public List<Statement> visitEvaluate(Item.Evaluate item) {
        Inference inference = nextInference();
        inference.solver().enter();
        TypedExpr expr = inference.infer(item.expr(), env);
        inference.solver().leave();
        inference.solver().requireSmallSolutions();
        return List.of(new Statement.Evaluate(expr));
    }

    @Override
    public List<Statement> visitLet(Item.Let item) {
        Let let = new Let(nextInference(), item, env);
        Set<String> deferred = enclosing == null && file.defersValues() ? namesOf(item) : Set.of();
        if (!deferred.isEmpty()) {
            defer(let, deferred);
            return List.of();
        }
        Statement statement = let.get();
        for (Named declared : statement.declared()) {
            define(Namespace.VALUES, declared.name(), new ValueEntry.Checked((Binder) declared));
        }
        return List.of(statement);
    }

    private record Let(Inference inference, Item.Let item, Environment env) implements Supplier<Statement> {
        @Override
        public Statement get() {
            LetChecker checker = new LetChecker(inference, env);
            Statement statement =
                    item.recursive() ? checker.recursive(item.bindings()) : checker.plain(item.bindings());
            inference.solver().requireSmallSolutions();
            return statement;
        }
    }

    private void defer(Supplier<Statement> check, Set<String> names) {
        Slot slot = new Slot(path, check);
        slots.add(slot);
        for (String name : names) {
            define(Namespace.VALUES, name, new ValueEntry.Deferred(slot, name));
        }
    }

    @Override
    public List<Statement> visitExternal(Item.External item) {
        ExternalChecker checker = new ExternalChecker(nextInference(), item, env);
        if (enclosing == null && file.defersValues()) {
            defer(checker, Set.of(item.name().text()));
            return List.of();
        }
        Statement.DeclareExternal statement = checker.get();
        define(Namespace.VALUES, item.name().text(), new ValueEntry.Checked(statement.external()));
        return List.of(statement);
    }

    @Override
    public List<Statement> visitTypes(Item.Types item) {
        List<TypeDeclaration> types = new DeclarationChecker(nextInference(), path).types(item, env, enclosing != null);
        for (var written : item.declarations()) {
            unique.type(written.name());
        }
        for (TypeDeclaration type : types) {
            define(Namespace.TYPES, type.name(), type);
        }
        // Where two types of a group share a name of a constructor or a field, OCaml prefers the first.
        for (int i = types.size() - 1; i >= 0; i--) {
            if (DeclarationChecker.bringsMembers(item.declarations().get(i))
                    && types.get(i).generic().expanded() instanceof Type.Constructed type) {
                for (Constructor constructor : type.declaration().constructors()) {
                    define(Namespace.CONSTRUCTORS, constructor.name(), constructor);
                }
                for (Field field : type.declaration().fields()) {
                    define(Namespace.FIELDS, field.name(), field);
                }
            }
        }
        return List.of(new Statement.DeclareTypes(types));
    }

    @Override
    public List<Statement> visitDefineException(Item.DefineException item) {
        Constructor exception = new DeclarationChecker(nextInference(), path).exception(item.constructor(), env);
        unique.exception(item.constructor().name());
        define(Namespace.CONSTRUCTORS, exception.name(), exception);
        return List.of(new Statement.DeclareException(exception));
    }

    @Override
    public List<Statement> visitAliasException(Item.AliasException item) {
        Constructor original = file.names().find(Namespace.CONSTRUCTORS, item.original(), env);
        if (!original.isException()) {
            throw new Rejection(
                    new TypeError.Misplaced(item.original().span(), TypeError.Misplaced.What.NOT_AN_EXCEPTION));
        }
        unique.exception(item.name());
        define(Namespace.CONSTRUCTORS, item.name().text(), original);
        return List.of();
    }

    @Override
    public List<Statement> visitDefineModule(Item.DefineModule item) {
        String name = item.name().text();
        Signature module = module(item.module(), nested(path, name));
        if (!name.equals("_")) {
            unique.module(item.name());
            define(Namespace.MODULES, name, module);
        }
        return List.of();
    }

    @Override
    public List<Statement> visitOpen(Item.Open item) {
        env = env.open(module(item.module(), path));
        return List.of();
    }

    @Override
    public List<Statement> visitInclude(Item.Include item) {
        Signature module = module(item.module(), path);
        unique.include(module, item.span());
        exports = env.copy(module, exports);
        env = env.open(module);
        return List.of();
    }

    private Signature module(ModuleExpr module, List<String> modulePath) {
        return module.accept(new ModuleExpr.Visitor<>() {
            @Override
            public Signature visitNamed(ModuleExpr.Named named) {
                return file.names().module(named.path(), env);
            }

            @Override
            public Signature visitStructure(ModuleExpr.Structure structure) {
                return new StructureChecker(file, enclosing, env, modulePath, slots).check(structure.items());
            }
        });
    }
}
