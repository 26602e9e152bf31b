package matchc.frontend.inclusion;

import java.util.HashSet;
import java.util.Set;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Row;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** What OCaml's attributes {@code [@@unboxed]} and {@code [@@immediate]} ask of a type. */
public final class Representations {
    private Representations() {}

    /** The one thing that each value of a type holds and cannot change, or null if it is no such wrapper. */
    public static @Nullable Type wrapped(TypeDeclaration type) {
        if (type.constructors().size() == 1) {
            Constructor only = type.constructors().get(0);
            TypeDeclaration record = only.inlineRecord();
            return record != null
                    ? wrapped(record)
                    : only.arguments().size() == 1 ? only.arguments().get(0) : null;
        }
        return type.fields().size() == 1 && !type.fields().get(0).mutable()
                ? type.fields().get(0).type()
                : null;
    }

    /** Whether OCaml holds every value of a type as a number. */
    public static boolean isImmediate(Type type) {
        Set<TypeDeclaration> seen = new HashSet<>();
        for (Type next = type; next != null; ) {
            Row row = next.tags();
            if (row != null) {
                return row.isClosed() && row.arguments().isEmpty();
            }
            if (!(next.expanded() instanceof Type.Constructed use) || !seen.add(use.declaration())) {
                return false;
            }
            TypeDeclaration named = use.declaration();
            boolean constants = named.definition() instanceof Definition.Variant
                    && named.constructors().stream()
                            .allMatch(each -> each.arguments().isEmpty());
            if (constants
                    || named == Predefined.INT
                    || named == Predefined.CHAR
                    || (named.isMarkedImmediate() && named.definition() instanceof Definition.Abstract)) {
                return true;
            }
            Type inner = named.isMarkedUnboxed() ? wrapped(named) : null;
            next = inner != null ? use.specialize(inner) : use.revealed();
        }
        return false;
    }
}
