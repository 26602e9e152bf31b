package matchc.frontend.unify;

import matchc.frontend.types.Constructor;
import matchc.frontend.types.JavaParts;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/** Names the conversion between one of Java's types and the type that it has been taken for. */
final class JavaHints {
    private JavaHints() {}

    /** Null if neither type is Java's, or nothing leads from one to the other. */
    static @Nullable String of(Type wanted, Type given) {
        Type.Constructed from = JavaParts.classOf(given);
        Type.Constructed to = JavaParts.classOf(wanted);
        if (from != null && to != null) {
            return "if `" + from.declaration().name() + "` is a subtype of `"
                    + to.declaration().name() + "`, write the coercion `(value :> type)`, with your name for that type";
        }
        if (from != null) {
            return fromJava(from, wanted);
        }
        return to == null ? null : toJava(given, to);
    }

    private static @Nullable String fromJava(Type.Constructed given, Type wanted) {
        String name = "`" + given.declaration().name() + "`";
        if (JavaParts.elementOf(given) != null) {
            return wanted.is(Predefined.ARRAY)
                    ? "ML lays out its arrays unlike " + name + ": copy it with " + arrayConversion(given, "to")
                    : null;
        }
        if (wanted.is(Predefined.LIST)) {
            return has(given, Predefined.NIL)
                    ? "copy a " + name
                            + " with `Java.to_list`, or annotate the parameter with Java's type to match it in place"
                    : "if " + name + " is a collection, copy it with `Java.iterable_to_list`";
        }
        if (wanted.is(Predefined.OPTION)) {
            return has(given, Predefined.NONE)
                    ? "convert a " + name + " with `Java.to_option`"
                    : "wrap the value in `Some`, or with `Java.of_nullable` if it may be null";
        }
        return wanted.expanded() instanceof Type.Arrow
                ? "bind the method of " + name + " with `external`, and call that"
                : null;
    }

    private static @Nullable String toJava(Type given, Type.Constructed wanted) {
        String name = "`" + wanted.declaration().name() + "`";
        if (given.is(Predefined.ARRAY) && JavaParts.elementOf(wanted) != null) {
            return "copy it to " + name + " with " + arrayConversion(wanted, "of");
        }
        if (given.is(Predefined.LIST)) {
            return "copy it for " + name + " with `Java.of_list` or `Java.set_of_list`";
        }
        if (given.is(Predefined.OPTION)) {
            return has(wanted, Predefined.NONE)
                    ? "convert it to " + name + " with `Java.of_option`"
                    : "match on the option, or turn `None` into a null with `Java.to_nullable`";
        }
        return has(wanted, Predefined.NONE) ? "wrap the value in `Some`" : null;
    }

    private static boolean has(Type.Constructed type, Constructor like) {
        return type.declaration().javaParts().syntax().stream()
                .anyMatch(constructor -> constructor.name().equals(like.name()));
    }

    private static String arrayConversion(Type.Constructed array, String direction) {
        String element = array.declaration().name().replace("[]", "");
        return Character.isLowerCase(element.charAt(0))
                ? "`Java." + element + "s_" + direction + "_array`"
                : "an `external` whose type has the ML array";
    }
}
