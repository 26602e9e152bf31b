package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.NameError;
import matchc.frontend.scope.Namespace;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.TypeDefinition;

/** Explains a name that is unbound only because its definition comes further down. */
final class ForwardUses {
    private ForwardUses() {}

    /** The rejection of an item, with the place of the definition if one of the {@code later} items has it. */
    static Rejection explain(Rejection rejection, List<Item> later) {
        if (rejection.error() instanceof NameError.Unbound error && error.missingRec() == null) {
            for (Item item : later) {
                for (Name name : defined(item, error.noun())) {
                    if (name.text().equals(error.path())) {
                        return new Rejection(
                                new NameError.DefinedLater(error.span(), error.noun(), name.text(), name.span()));
                    }
                }
            }
        }
        return rejection;
    }

    /** The names of one kind that an item defines. */
    private static List<Name> defined(Item item, String noun) {
        List<Name> names = new ArrayList<>();
        if (item instanceof Item.Let let && noun.equals(Namespace.VALUES.noun())) {
            names.addAll(Patterns.names(let.bindings()));
        } else if (item instanceof Item.DefineModule module && noun.equals(Namespace.MODULES.noun())) {
            names.add(module.name());
        } else if (item instanceof Item.DefineModuleType type && noun.equals(Namespace.MODULE_TYPES.noun())) {
            names.add(type.name());
        } else if (item instanceof Item.DefineException exception && noun.equals(Namespace.CONSTRUCTORS.noun())) {
            names.add(exception.constructor().name());
        } else if (item instanceof Item.Types group) {
            for (TypeDefinition type : group.declarations()) {
                if (noun.equals(Namespace.TYPES.noun())) {
                    names.add(type.name());
                } else if (type.representation() instanceof TypeDefinition.Variant variant
                        && noun.equals(Namespace.CONSTRUCTORS.noun())) {
                    variant.constructors().forEach(constructor -> names.add(constructor.name()));
                } else if (type.representation() instanceof TypeDefinition.Fields record
                        && noun.equals(Namespace.FIELDS.noun())) {
                    record.fields().forEach(field -> names.add(field.name()));
                }
            }
        }
        return names;
    }
}
