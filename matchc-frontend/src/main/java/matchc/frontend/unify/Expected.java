package matchc.frontend.unify;

import matchc.frontend.source.Span;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * The type that an expression or a pattern must have, and why.
 *
 * @param source the code that asks for the type, if a message should point at it
 * @param position which argument of {@code source} this is, from 1; otherwise 0
 */
public record Expected(Type type, Reason reason, @Nullable Span source, int position) {
    /** Where an expectation comes from. */
    public enum Reason {
        NONE,
        ANNOTATION,
        COERCION,
        ARGUMENT,
        CONSTRUCTOR_ARGUMENT,
        FIELD,
        FIELD_OWNER,
        KEPT_FIELDS,
        CONDITION,
        GUARD,
        MISSING_ELSE,
        LOOP_BOUND,
        FIRST_BRANCH,
        FIRST_ELEMENT,
        SCRUTINEE,
        HANDLER,
        PATTERN,
        OTHER_ALTERNATIVE
    }

    public static Expected of(Type type) {
        return new Expected(type, Reason.NONE, null, 0);
    }

    public static Expected of(Type type, Reason reason) {
        return new Expected(type, reason, null, 0);
    }

    public static Expected of(Type type, Reason reason, Span source) {
        return new Expected(type, reason, source, 0);
    }

    /** The expectation of a part of this type, for the same reason if that reason has decided the part. */
    public Expected part(Type part) {
        return isUnknown(part) ? of(part) : new Expected(part, reason, source, position);
    }

    /**
     * The expectation of an argument of a constructor, which is written at {@code name} and gives the {@code instance}
     * that is expected here. An argument that is a parameter of the type has it for the same reason as the whole.
     */
    public Expected argument(Constructor constructor, int index, Type.Constructed instance, Span name) {
        Type declared = constructor.arguments().get(index);
        Type argument = instance.specialize(declared);
        int shownPosition = constructor.arguments().size() > 1 ? index + 1 : 0;
        return declared instanceof Type.Variable
                ? part(argument)
                : new Expected(argument, Reason.CONSTRUCTOR_ARGUMENT, name, shownPosition);
    }

    /** Whether the first expression to be checked against this will decide the type. */
    public boolean isOpen() {
        return isUnknown(type);
    }

    public static boolean isUnknown(Type type) {
        return type.resolved() instanceof Type.Variable variable && variable.isUnconstrained();
    }
}
