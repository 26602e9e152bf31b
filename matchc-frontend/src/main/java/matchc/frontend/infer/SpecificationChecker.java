package matchc.frontend.infer;

import java.util.List;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.ModuleType;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.ValueEntry;
import matchc.frontend.syntax.ConstructorDeclaration;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Specification;
import matchc.frontend.syntax.TypeDefinition;
import matchc.frontend.syntax.TypeExpr;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypeMapping;
import matchc.frontend.unify.TypeBudget;
import org.jspecify.annotations.Nullable;

/** Checks the specifications of a {@code sig} or of an {@code .mli} file in order. Each method gives this checker. */
final class SpecificationChecker implements Specification.Visitor<SpecificationChecker> {
    private final Site site;
    private final MlModule module;
    private final Members members;

    /** Whether to find only the names of the types and modules. */
    private final boolean outlines;

    SpecificationChecker(Site site, Environment env, MlModule module, boolean outlines) {
        this.site = site;
        this.module = module;
        this.members = new Members(module, env, !outlines);
        this.outlines = outlines;
    }

    void check(List<Specification> specifications) {
        module.define(members.signature());
        for (Specification specification : specifications) {
            try {
                specification.accept(this);
            } catch (TypeBudget.Exceeded exceeded) {
                throw exceeded.at(specification.span());
            }
        }
        if (!specifications.isEmpty()) {
            members.requireNames(specifications
                    .get(0)
                    .span()
                    .to(specifications.get(specifications.size() - 1).span()));
        }
    }

    @Override
    public SpecificationChecker visitVal(Specification.Val specification) {
        return value(specification.name(), specification.type(), null);
    }

    private SpecificationChecker value(Name name, TypeExpr written, @Nullable String primitive) {
        if (!outlines) {
            Type type = Inference.ofDeclaration(site.file(), module).annotation(written, members.env());
            Value model = new Binder(name.text(), type, name.span());
            members.addValue(
                    name.text(),
                    new ValueEntry.Member(
                            name.text(), module, new ValueEntry.Checked(model, primitive), new TypeMapping() {}));
        }
        return this;
    }

    @Override
    public SpecificationChecker visitShared(Specification.Shared specification) {
        Item item = specification.item();
        if (item instanceof Item.External external) {
            return value(external.name(), external.type(), external.target());
        } else if (item instanceof Item.Types group) {
            members.addTypes(group.declarations(), types(group));
        } else if (item instanceof Item.DefineModuleType type) {
            members.addModuleType(type.name(), moduleType(type));
        } else if (item instanceof Item.Open open) {
            members.open(
                    site.file().names().module(((ModuleExpr.Named) open.module()).path(), members.env()),
                    open.module().span());
        } else if (item instanceof Item.DefineException exception && !outlines) {
            extension(exception.constructor(), Predefined.EXN, List.of(), false);
        } else if (item instanceof Item.Extend extend && !outlines) {
            TypeDeclaration owner = new DeclarationChecker(site.file(), module).extended(extend, members.env(), true);
            extend.constructors()
                    .forEach(written -> extension(written, owner, extend.parameters(), extend.isPrivate()));
        }
        return this;
    }

    private List<TypeDeclaration> types(Item.Types group) {
        DeclarationChecker checker = new DeclarationChecker(site.file(), module);
        return outlines
                ? group.declarations().stream()
                        .map(written -> checker.abstractType(written, members.env()))
                        .toList()
                : checker.types(group, members.env());
    }

    private ModuleType moduleType(Item.DefineModuleType item) {
        return SignatureChecker.moduleType(site, members.env(), module, item, outlines);
    }

    private void extension(
            ConstructorDeclaration written, TypeDeclaration owner, List<Name> parameters, boolean isPrivate) {
        if (written.original() != null) {
            throw TypeError.Misplaced.What.RENAMING_IN_SIGNATURE.at(written.span());
        }
        Constructor extension =
                new DeclarationChecker(site.file(), module).extension(written, owner, parameters, members.env());
        extension.setPrivate(isPrivate);
        extension.setHome(module);
        members.addExtension(written.name(), extension);
    }

    @Override
    public SpecificationChecker visitSubstitution(Specification.Substitution specification) {
        if (specification.item() instanceof Item.DefineModuleType type) {
            members.bind(Component.of(Namespace.MODULE_TYPES, type.name().text(), moduleType(type)));
        } else {
            Item.Types group = (Item.Types) specification.item();
            for (TypeDefinition written : group.declarations()) {
                if (written.isPrivate() || !(written.representation() instanceof TypeDefinition.Abstract)) {
                    throw TypeError.Misplaced.What.SUBSTITUTED_DEFINITION.at(written.span());
                }
            }
            types(group).forEach(type -> members.bind(Component.of(Namespace.TYPES, type.name(), type)));
        }
        return this;
    }

    @Override
    public SpecificationChecker visitDeclareModule(Specification.DeclareModule specification) {
        Name name = specification.name();
        members.addModule(
                name,
                new SignatureChecker(site, members.env(), module.child(name.text()), outlines)
                        .check(specification.type()));
        return this;
    }

    @Override
    public SpecificationChecker visitAliasModule(Specification.AliasModule specification) {
        MlModule other = site.file().names().module(specification.module(), members.env());
        if (!specification.offered()) {
            members.bind(Component.of(Namespace.MODULES, specification.name().text(), other));
        } else if (other.isInParameter()
                || !specification.module().applications().isEmpty()) {
            throw TypeError.Misplaced.What.ALIAS_OF_PARAMETER.at(
                    specification.module().span());
        } else {
            members.addModule(specification.name(), other);
        }
        return this;
    }

    @Override
    public SpecificationChecker visitRecursiveModules(Specification.RecursiveModules specification) {
        if (outlines) {
            specification.modules().forEach(this::visitDeclareModule);
        } else {
            new RecursiveModules(site, module, members).declare(specification.modules());
        }
        return this;
    }

    @Override
    public SpecificationChecker visitInclude(Specification.Include specification) {
        MlModule model =
                MlModule.root(module.names(), module.level(), members.env().library());
        members.includeModel(
                new SignatureChecker(site, members.env(), model, outlines).check(specification.type()),
                specification.span());
        return this;
    }
}
