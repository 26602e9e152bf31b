package ocse;

import java.util.List;
import java.util.Locale;
import ocse.ir.Label;
import ocse.ir.Program;
import org.jspecify.annotations.Nullable;

/** Checks that a program is well-formed, in near-linear time. Passes and the interpreter expect that it is. */
public final class Verifier {
    private Verifier() {}

    /** What a well-formed program obeys. The first five are the paper's conditions. */
    public enum Rule {
        /** A function has one cont for each label. Only text can break this. */
        DISTINCT_LABELS,
        /** A variable is bound once. */
        DISTINCT_VARIABLES,
        /** Every path to a use of a variable goes through the cont that binds it. */
        DEFINITIONS_DOMINATE_USES,
        /** An expression gives as many values as the cont that it continues to has parameters. */
        ARITIES_MATCH,
        /** The entry has a cont and the tail has none. */
        ENTRY_AND_EXIT,
        /** Every label that a term names is the tail or has a cont. */
        DEFINED_LABEL,
        /** Nothing jumps to the entry. */
        NO_JUMP_TO_ENTRY,
        /** A function returns one value. */
        RETURN_ARITY,
        /** A branch or a switch leads to conts without parameters. */
        BRANCH_TARGET,
        /** A handler is a cont with one parameter. */
        HANDLER_ARITY,
        /** A call has one operand for each parameter, and an application has at least one argument. */
        CALL_ARITY,
        /** A closure leaves at least one parameter open. */
        CLOSURE_ARITY,
        /** A primitive gets as many operands as it declares. */
        PRIMITIVE_ARITY,
        /** An allocation has one operand for each field. */
        CONSTRUCTOR_ARITY,
        /** A load or a store names a field that its constructor has. */
        FIELD_INDEX,
        /** A store writes a mutable field. */
        MUTABLE_FIELD,
        /** A primitive that a branch tests gives a truth value, and neither writes nor raises. */
        PREDICATE,
        /** The cases of a switch or an axis are of one kind. */
        CASES_OF_ONE_KIND,
        /** The cases of a switch or an axis do not overlap. */
        DISJOINT_CASES,
        /** A table has one cell for each position, all of one width, and no strings or open types along its axes. */
        TABLE_SHAPE,
        /** The functions, constructors and primitives that code names are those that the program declares. */
        DECLARED_NAME,
        /** No two types, constructors, primitives or functions have one name. */
        DISTINCT_NAMES,
        /** A constructor agrees with its type on the type's name, its own place and the number of constructors. */
        CONSTRUCTOR_TAGS,
        /** A primitive has the operands, result and effects that its role needs. */
        PRIMITIVE_ROLE;

        /** The name that messages use, such as {@code arities-match}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * One broken rule.
     *
     * @param owner the name of the function, or of the type or primitive whose declaration is at fault
     * @param label the cont at fault, if it is one cont
     */
    public record Violation(
            Rule rule, String owner, @Nullable Label label, String message) {
        @Override
        public String toString() {
            return owner + (label == null ? "" : " at " + label) + ": " + rule.id() + ": " + message;
        }
    }

    /** The rules that a program breaks, in the program's order: none if it is well-formed. */
    public static List<Violation> check(Program program) {
        return ProgramChecker.check(program);
    }

    /**
     * Gives back a program that is well-formed.
     *
     * @throws IllegalArgumentException with the first violation, if it is not
     */
    public static Program require(Program program) {
        List<Violation> violations = check(program);
        if (!violations.isEmpty()) {
            throw new IllegalArgumentException("ill-formed program: " + violations.get(0));
        }
        return program;
    }
}
