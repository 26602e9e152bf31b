package matchc.frontend.scope;

import java.util.function.Supplier;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** One item of a {@link Signature}. The constructors and fields of a type are reached through the type. */
public final class Component {
    private final Namespace<?> namespace;
    private final String name;
    private final Supplier<Object> source;
    private @Nullable Object meaning;

    /** A component whose meaning is worked out when it is first needed. */
    Component(Namespace<?> namespace, String name, Supplier<Object> source) {
        this.namespace = namespace;
        this.name = name;
        this.source = source;
    }

    public static <T> Component of(Namespace<T> namespace, String name, T meaning) {
        return new Component(namespace, name, () -> meaning);
    }

    public Namespace<?> namespace() {
        return namespace;
    }

    public String name() {
        return name;
    }

    /** Whether it stands for something at run time, as types and module types do not. */
    public boolean hasValue() {
        return namespace != Namespace.TYPES && namespace != Namespace.MODULE_TYPES;
    }

    public Object meaning() {
        if (meaning == null) {
            meaning = source.get();
        }
        return meaning;
    }

    /** The component of a structure that includes this one. Values, constructors and modules stay themselves. */
    public Component includedIn(MlModule target) {
        return hasValue()
                ? this
                : new Component(
                        namespace,
                        name,
                        () -> meaning() instanceof TypeDeclaration type
                                ? type.aliasIn(target)
                                : ((ModuleType) meaning()).aliasIn(target));
    }

    /** Some bindings with the names that this component brings into scope. */
    public Bindings addTo(Bindings bindings) {
        Bindings grown = add(bindings, namespace);
        if (meaning() instanceof TypeDeclaration type
                && type.offersMembers()
                && type.generic().unabbreviated() instanceof Type.Constructed use) {
            for (Constructor constructor : use.declaration().constructors()) {
                boolean yields =
                        constructor.yieldsName() && grown.find(Namespace.CONSTRUCTORS, constructor.name()) != null;
                grown = yields ? grown : grown.with(Namespace.CONSTRUCTORS, constructor.name(), constructor);
            }
            for (Field field : use.declaration().fields()) {
                grown = grown.with(Namespace.FIELDS, field.name(), field);
            }
        }
        return grown;
    }

    private <T> Bindings add(Bindings bindings, Namespace<T> kind) {
        return bindings.with(kind, name, kind.cast(meaning()));
    }
}
