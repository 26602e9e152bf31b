package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Slot;
import matchc.frontend.scope.ValueEntry;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.ConstructorDeclaration;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.unify.TypeBudget;
import org.jspecify.annotations.Nullable;

/**
 * Checks the items of a file or of a {@code struct} in order. Their statements, and those of the structures inside, go
 * into one flat list of slots; only the module remembers the nesting.
 *
 * <p>Outside expressions a definition with an error is reported and skipped. Definitions of the library are not checked
 * until they are named, which keeps the start of the compiler quick.
 */
final class StructureChecker implements Item.Visitor<List<Statement>> {
    private final Site site;
    private final MlModule module;
    private final Members members;
    private final RecursiveModules.@Nullable Anchor anchor;

    /** A checker that defines {@code module}. The top level of a file need not have unique names. */
    StructureChecker(
            Site site,
            Environment env,
            MlModule module,
            RecursiveModules.@Nullable Anchor anchor,
            boolean namesAreUnique) {
        this.site = site;
        this.module = module;
        this.anchor = anchor;
        this.members = new Members(module, env, namesAreUnique);
    }

    Members check(List<Item> items) {
        module.defineAsCode(members.signature(), List.of());
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            try {
                for (Statement statement : statements(item)) {
                    site.add(module, statement);
                }
            } catch (Rejection rejection) {
                recover(item, ForwardUses.explain(rejection, items.subList(i + 1, items.size())));
            }
        }
        return members;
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
        if (site.enclosing() != null || !skippable || !site.file().reportAndGoOn(rejection)) {
            throw rejection;
        }
        if (item instanceof Item.Let let) {
            for (String name : namesOf(let)) {
                members.addValue(name, new ValueEntry.Refused());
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

    @Override
    public List<Statement> visitEvaluate(Item.Evaluate item) {
        Inference inference = site.nextInference(module);
        inference.solver().enter();
        TypedExpr expr = inference.infer(item.expr(), members.env());
        inference.solver().leave();
        inference.solver().requireSmallSolutions();
        return List.of(new Statement.Evaluate(expr));
    }

    @Override
    public List<Statement> visitLet(Item.Let item) {
        return values(
                new Let(site.nextInference(module), item, members.env()),
                site.defers(module) ? namesOf(item) : Set.of(),
                null);
    }

    private record Let(Inference inference, Item.Let item, Environment env) implements Supplier<Statement> {
        @Override
        public Statement get() {
            LetChecker checker = new LetChecker(inference, env, false);
            Statement statement =
                    item.recursive() ? checker.recursive(item.bindings()) : checker.plain(item.bindings());
            inference.solver().requireSmallSolutions();
            return statement;
        }
    }

    @Override
    public List<Statement> visitExternal(Item.External item) {
        return values(
                new ExternalChecker(site.nextInference(module), item, members.env()),
                site.defers(module) ? Set.of(item.name().text()) : Set.of(),
                item.target());
    }

    /** Checks a definition of values, or leaves that until one of the {@code deferred} names is used. */
    private List<Statement> values(Supplier<Statement> check, Set<String> deferred, @Nullable String primitive) {
        if (!deferred.isEmpty()) {
            Slot slot = new Slot(module.names(), check);
            site.slots().add(slot);
            for (String name : deferred) {
                members.addValue(name, new ValueEntry.Deferred(slot, name));
            }
            return List.of();
        }
        Statement statement = check.get();
        for (Named declared : statement.declared()) {
            members.addValue(declared.name(), new ValueEntry.Checked((Value) declared, primitive));
        }
        return List.of(statement);
    }

    @Override
    public List<Statement> visitTypes(Item.Types item) {
        List<TypeDeclaration> types = new DeclarationChecker(site.file(), module).types(item, members.env());
        members.addTypes(item.declarations(), types);
        if (anchor != null) {
            anchor.noteDefinitions(types);
        }
        return List.of(new Statement.DeclareTypes(types));
    }

    @Override
    public List<Statement> visitDefineException(Item.DefineException item) {
        List<String> javaClass = Attribute.strings(item.attributes(), "java");
        if (javaClass.isEmpty() || item.constructor().original() != null) {
            return extensions(Predefined.EXN, List.of(), false, List.of(item.constructor()));
        }
        Constructor plain = new DeclarationChecker(site.file(), module)
                .extension(item.constructor(), Predefined.EXN, List.of(), members.env());
        Constructor exception = new Constructor(
                plain.name(),
                Predefined.EXN,
                plain.tag(),
                plain.arguments(),
                plain.modulePath(),
                plain.span(),
                site.file().java().exception(javaClass.get(0), plain.arguments(), item.span()));
        members.addExtension(item.constructor().name(), exception);
        return List.of(new Statement.DeclareException(exception));
    }

    @Override
    public List<Statement> visitExtend(Item.Extend item) {
        return extensions(
                new DeclarationChecker(site.file(), module).extended(item, members.env(), false),
                item.parameters(),
                item.isPrivate(),
                item.constructors());
    }

    private List<Statement> extensions(
            TypeDeclaration owner,
            List<Name> parameters,
            boolean isPrivate,
            List<ConstructorDeclaration> constructors) {
        List<Statement> statements = new ArrayList<>();
        for (ConstructorDeclaration written : constructors) {
            Path original = written.original();
            Constructor extension;
            if (original == null) {
                extension = new DeclarationChecker(site.file(), module)
                        .extension(written, owner, parameters, members.env());
                extension.setPrivate(isPrivate);
                statements.add(new Statement.DeclareException(extension));
            } else {
                extension = site.file().names().find(Namespace.CONSTRUCTORS, original, members.env());
                if (!extension.owner().generic().is(owner)) {
                    throw TypeError.Misplaced.What.NOT_AN_EXCEPTION.at(original.span());
                }
                if (extension.isPrivate() && !isPrivate) {
                    throw TypeError.Misplaced.What.PRIVATE_TYPE.at(original.span());
                }
            }
            members.addExtension(written.name(), extension);
        }
        return statements;
    }

    @Override
    public List<Statement> visitDefineModule(Item.DefineModule item) {
        MlModule target = module.child(item.name().text());
        if (site.defers(module) && item.module() instanceof ModuleExpr.Functor) {
            ModuleChecker checker =
                    new ModuleChecker(site.withSlots(new ArrayList<>(), false), members.env(), target, null);
            target.defineLater(() -> checker.check(item.module()));
            members.addModule(item.name(), target);
        } else {
            members.addModule(
                    item.name(),
                    new ModuleChecker(
                                    site,
                                    members.env(),
                                    target,
                                    anchor == null
                                            ? null
                                            : anchor.inside(item.name().text()))
                            .check(item.module()));
        }
        return List.of();
    }

    @Override
    public List<Statement> visitRecursiveModules(Item.RecursiveModules item) {
        return List.of(new RecursiveModules(site, module, members).define(item.modules()));
    }

    @Override
    public List<Statement> visitDefineModuleType(Item.DefineModuleType item) {
        members.addModuleType(item.name(), SignatureChecker.moduleType(site, members.env(), module, item, false));
        return List.of();
    }

    @Override
    public List<Statement> visitOpen(Item.Open item) {
        members.open(unnamed().alias(item.module()), item.module().span());
        return List.of();
    }

    @Override
    public List<Statement> visitInclude(Item.Include item) {
        members.includeModule(unnamed().check(item.module()), item.span());
        return List.of();
    }

    private ModuleChecker unnamed() {
        return new ModuleChecker(site, members.env(), module.part(module.level()), null);
    }
}
