package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Shape;
import matchc.frontend.scope.Signature;
import matchc.frontend.scope.Substitution;
import matchc.frontend.scope.ValueEntry;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.ArgumentLabel;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.SyntaxError;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.ModuleStatement;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypeMapping;
import org.jspecify.annotations.Nullable;

/**
 * The run-time form of a first-class module. It is a tuple of its values, inner modules and extension constructors, in the
 * order of their names. A functor in one is a function between such tuples, and a constructor is a pair of functions, which
 * apply it and test for it. So packing is an expression and unpacking a pattern of the core language. Each variant or record that
 * the signature spells out takes a place too, for a table of its constructors or fields, which flattening fills in.
 */
public record Packing(Span span, boolean afterChecking) {
    /** Begins the name of what stands for a table, as it begins no name of a program's. */
    private static final String TABLE = "type ";

    Packing(Span span) {
        this(span, false);
    }

    /** The type for whose table a primitive or a variable stands, or null. */
    public static @Nullable TypeDeclaration tableOf(Value value) {
        return value.name().startsWith(TABLE) ? ((Type.Constructed) value.type()).declaration() : null;
    }

    private static boolean isData(Component component) {
        return component.meaning() instanceof TypeDeclaration type
                && (type.definition() instanceof Definition.Variant || type.definition() instanceof Definition.Fields);
    }

    /** The components that take a place in the tuple. Once the program is checked, what it has not named of the library needs none. */
    private List<Component> layout(MlModule model) {
        return signatureOf(model).visible().stream()
                .filter(each -> (each.hasValue() || (isData(each) && !afterChecking))
                        && !isAlias(each)
                        && !(afterChecking && each.meaning() instanceof ValueEntry value && !value.isChecked()))
                .sorted(Comparator.comparing(Component::name)
                        .thenComparing(each -> each.namespace().noun()))
                .toList();
    }

    /** Whether a component is another name for a file, which is the same in every module of the type. */
    private static boolean isAlias(Component component) {
        return component.meaning() instanceof MlModule module && module.isFile();
    }

    private Signature signatureOf(MlModule model) {
        if (model.shape() instanceof Signature signature) {
            return signature;
        }
        throw new Rejection(new SyntaxError.Unsupported(span, Feature.ABSTRACT_PACKAGES));
    }

    /** The value of a module that has the type of a model, for an expression inside the module {@code around}. */
    public TypedExpr pack(MlModule module, MlModule model, MlModule around) {
        if (model.shape() instanceof Shape.Functor functor) {
            return packFunctor(module, functor, around);
        }
        List<TypedExpr> elements = new ArrayList<>();
        for (Component component : layout(model)) {
            Object actual = Objects.requireNonNull(module.find(component.namespace(), component.name()));
            if (actual instanceof TypeDeclaration type) {
                String name = TABLE + type.name();
                elements.add(Terms.use(new External(name, type.generic(), 0, name, null, Set.of(), span), span));
                continue;
            }
            elements.add(
                    actual instanceof MlModule inner
                            ? pack(inner, (MlModule) component.meaning(), around)
                            : actual instanceof Constructor extension
                                    ? packExtension(extension)
                                    : Terms.use(((ValueEntry) actual).value(), span));
        }
        return Terms.block(packTypes(module, signatureOf(model)), Terms.gathered(elements, span));
    }

    private List<Statement> packTypes(MlModule module, Signature signature) {
        List<TypeDeclaration> data = new ArrayList<>();
        List<Type> mentioned = new ArrayList<>();
        for (Component component : signature.visible()) {
            if (component.meaning() instanceof TypeDeclaration type) {
                mentioned.addAll(TypeGroup.contents(type));
                if (isData(component)) {
                    data.add(Objects.requireNonNull(module.find(Namespace.TYPES, type.name())));
                }
            } else if (component.meaning() instanceof ValueEntry value && value.isChecked()) {
                mentioned.add(value.value().type());
            } else if (component.meaning() instanceof Constructor extension) {
                mentioned.addAll(extension.storedTypes());
            }
        }
        List<Type> applied = TypeGroup.uses(mentioned, true).stream()
                .filter(use -> isInOpenApplication((MlModule) use.declaration().home()))
                .<Type>map(use -> use.declaration().generic())
                .toList();
        return data.isEmpty() && applied.isEmpty()
                ? List.of()
                : List.of(new ModuleStatement.PackTypes(data, applied, span));
    }

    private static boolean isInOpenApplication(@Nullable MlModule module) {
        return module != null && (module.path() != null ? !isClosed(module) : isInOpenApplication(module.parent()));
    }

    /** Whether a path leads from files alone, and so is the same module to all who name it. */
    private static boolean isClosed(@Nullable MlModule module) {
        if (module == null) {
            return false;
        }
        MlModule.Application path = module.path();
        return path != null
                ? isClosed(path.functor()) && isClosed(path.argument())
                : module.isFile() || (module.isMember() && isClosed(module.parent()));
    }

    private TypedExpr packFunctor(MlModule module, Shape.Functor functor, MlModule around) {
        MlModule argument = around.local(module.names(), module.level());
        TypedPattern pattern = new TypedPattern.Any(Terms.unknown(), span);
        if (functor.parameter() != null) {
            new Substitution().copy(functor.parameter(), argument);
            pattern = unpack(argument);
        } else {
            argument.defineAsCode(new Signature(), List.of());
        }
        MlModule result = around.local(module.names(), module.level());
        module.instantiate(argument, result);
        result.setApplication(new MlModule.Application(module, argument, span));
        return Terms.function(
                ArgumentLabel.NONE,
                pattern,
                Terms.block(
                        List.of(new ModuleStatement.ApplyFunctor(result, span)),
                        pack(result, functor.result(), around)));
    }

    private TypedExpr packExtension(Constructor extension) {
        // An inline record is the constructor's own object, so what passes in and out is a copy in a record that
        // belongs to none.
        TypeDeclaration inline = extension.inlineRecord();
        TypeDeclaration plain = inline == null ? null : detached(extension, inline);
        Type exn = Predefined.EXN.of();
        List<Binder> given = variablesFor(extension);
        TypedExpr apply = Terms.function(
                ArgumentLabel.NONE,
                Terms.scattered(bindings(given), span),
                new TypedExpr.Construct(extension, copied(uses(given), plain, inline), exn, span));
        List<Binder> held =
                inline == null ? variablesFor(extension) : List.of(new Binder("argument", inline.generic(), span));
        TypedExpr some = new TypedExpr.Construct(
                Predefined.SOME,
                List.of(Terms.gathered(copied(uses(held), inline, plain), span)),
                Terms.unknown(),
                span);
        List<Case> cases = List.of(
                new Case(new TypedPattern.Construct(extension, bindings(held), exn, span), null, some, span),
                new Case(new TypedPattern.Any(exn, span), null, Terms.none(Terms.unknown(), span), span));
        return Terms.gathered(
                List.of(apply, new TypedExpr.Function(cases, new Type.Arrow(exn, Terms.unknown()), span)), span);
    }

    /** The inline record of a constructor like this one that no module defines. */
    private TypeDeclaration detached(Constructor extension, TypeDeclaration inline) {
        if (inline.fields().stream().anyMatch(Field::mutable)) {
            throw new Rejection(new SyntaxError.Unsupported(span, Feature.PACKED_INLINE_RECORDS));
        }
        MlModule nowhere = MlModule.root(extension.modulePath(), 0, false);
        nowhere.defineAsCode(new Signature(), List.of());
        Constructor twin = extension.copy(extension.name(), extension.owner(), nowhere, span, new TypeMapping() {});
        twin.setHome(nowhere);
        return Objects.requireNonNull(twin.inlineRecord());
    }

    /** A constructor's arguments; if they are one record, a copy of it at another type. */
    private List<TypedExpr> copied(
            List<TypedExpr> arguments, @Nullable TypeDeclaration from, @Nullable TypeDeclaration to) {
        if (from == null || to == null) {
            return arguments;
        }
        List<TypedExpr.FieldValue> values = new ArrayList<>();
        for (Field field : from.fields()) {
            values.add(new TypedExpr.FieldValue(
                    to.fields().get(field.index()),
                    new TypedExpr.GetField(arguments.get(0), field, field.type(), span)));
        }
        return List.of(new TypedExpr.NewRecord(to, null, values, to.generic(), span));
    }

    private List<Binder> variablesFor(Constructor extension) {
        return Terms.variables(extension.arguments().size(), span);
    }

    private static List<TypedPattern> bindings(List<Binder> binders) {
        return binders.stream().map(Terms::binding).toList();
    }

    private List<TypedExpr> uses(List<Binder> binders) {
        return binders.stream().map(binder -> Terms.use(binder, span)).toList();
    }

    /** The pattern that takes a packed module apart. Its variables become the implementation of a module that has the package's type. */
    TypedPattern unpack(MlModule described) {
        MlModule module = described.local(described.names(), described.level());
        described.setImplementation(module);
        return unpack(described, module);
    }

    /** The same pattern for the type of a model. It defines {@code module} as that of its variables. */
    public TypedPattern unpack(MlModule model, MlModule module) {
        TypedPattern pattern = model.shape() instanceof Shape.Functor functor
                ? unpackFunctor(functor, module)
                : unpackStructure(model, module);
        module.setKind(MlModule.Kind.UNPACKED);
        return pattern;
    }

    private TypedPattern unpackFunctor(Shape.Functor functor, MlModule module) {
        Binder function = new Binder("functor", new Type.Arrow(Terms.unknown(), Terms.unknown()), span);
        Substitution substitution = new Substitution();
        MlModule parameter = null;
        TypedExpr argument = Terms.unit(span);
        if (functor.parameter() != null) {
            parameter = module.parameter(functor.parameter().name());
            substitution.copy(functor.parameter(), parameter);
            argument = pack(parameter, parameter, parameter);
        }
        MlModule result = module.result(parameter);
        TypedPattern pattern;
        if (afterChecking) {
            pattern = unpack(functor.result(), result);
        } else {
            // Each application has types of its own, with their own tables.
            substitution.copy(functor.result(), result);
            pattern = unpack(result);
        }
        Statement call = Terms.let(
                pattern, new TypedExpr.Apply(Terms.use(function, span), List.of(argument), Terms.unknown(), span));
        module.defineAsCode(new Shape.Functor(parameter, result), List.of(new Item(call, module.names())));
        return Terms.binding(function);
    }

    private TypedPattern unpackStructure(MlModule model, MlModule module) {
        Signature components = new Signature();
        signatureOf(model).visible().stream()
                .filter(each -> each.namespace() == Namespace.TYPES || isAlias(each))
                .forEach(components::add);
        List<TypedPattern> elements = new ArrayList<>();
        for (Component component : layout(model)) {
            if (component.meaning() instanceof MlModule innerModel) {
                MlModule inner = module.child(component.name());
                elements.add(unpack(innerModel, inner));
                components.add(Component.of(Namespace.MODULES, component.name(), inner));
            } else if (component.meaning() instanceof TypeDeclaration type) {
                elements.add(Terms.binding(new Binder(TABLE + type.name(), type.generic(), span)));
            } else {
                Binder binder = new Binder(
                        component.name(),
                        component.meaning() instanceof ValueEntry value
                                ? value.value().type()
                                : Terms.unknown(),
                        span);
                components.add(Component.of(Namespace.VALUES, component.name(), new ValueEntry.Checked(binder)));
                elements.add(Terms.binding(binder));
            }
        }
        module.defineAsCode(components, List.of());
        return Terms.scattered(elements, span);
    }
}
