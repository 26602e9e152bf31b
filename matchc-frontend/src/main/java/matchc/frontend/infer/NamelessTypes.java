package matchc.frontend.infer;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.ValueEntry;
import matchc.frontend.source.Span;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/**
 * Refuses a module whose values need a type that has no name outside it, so that its signature could not be written. A type
 * loses its name when a later one hides it, and has none if it comes from {@code open struct ... end} or from a functor's argument
 * that is no path.
 */
final class NamelessTypes {
    private NamelessTypes() {}

    /** The types that a module declares, at any depth, and that are no abbreviations. */
    static List<TypeDeclaration> declaredBy(MlModule module) {
        return module.allTypes().stream().filter(NamelessTypes::isNew).toList();
    }

    static boolean isNew(TypeDeclaration type) {
        return !(type.definition() instanceof Definition.Abbreviation);
    }

    /**
     * For a module whose types are inferred. A type that one of its abbreviations mentions is let pass, since OCaml may have
     * inferred that abbreviation, which it would make abstract.
     */
    static void requireNotInferred(MlModule module, Collection<TypeDeclaration> candidates, Span span) {
        Set<TypeDeclaration> nameless = new HashSet<>(candidates);
        for (TypeDeclaration type : nameless.isEmpty() ? List.<TypeDeclaration>of() : module.allTypes()) {
            if (!isNew(type)) {
                TypeGroup.uses(List.of(type.generic().unabbreviated()), true)
                        .forEach(use -> nameless.remove(use.declaration()));
            }
        }
        requireUnused(module, nameless, span);
    }

    static void requireUnused(MlModule module, Collection<TypeDeclaration> nameless, Span span) {
        for (Component component : nameless.isEmpty() ? List.<Component>of() : module.components()) {
            if (component.meaning() instanceof ValueEntry value
                    && !(value instanceof ValueEntry.Refused)
                    && value.isChecked()) {
                for (Type.Constructed use : TypeGroup.uses(List.of(value.value().type()), true)) {
                    if (nameless.contains(use.declaration())) {
                        throw new Rejection(new TypeError.NamelessType(
                                span,
                                component.name(),
                                use.declaration().name(),
                                use.declaration().span()));
                    }
                }
            }
        }
    }
}
