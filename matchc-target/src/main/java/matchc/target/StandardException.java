package matchc.target;

import org.jspecify.annotations.Nullable;

/** The exceptions that the runtime implements. Their constructors have these names in the IR, without a module. */
public enum StandardException {
    OUT_OF_MEMORY("Out_of_memory"),
    SYS_ERROR("Sys_error"),
    FAILURE("Failure"),
    INVALID_ARGUMENT("Invalid_argument"),
    END_OF_FILE("End_of_file"),
    DIVISION_BY_ZERO("Division_by_zero"),
    NOT_FOUND("Not_found"),
    MATCH_FAILURE("Match_failure"),
    STACK_OVERFLOW("Stack_overflow"),
    SYS_BLOCKED_IO("Sys_blocked_io"),
    ASSERT_FAILURE("Assert_failure"),
    UNDEFINED_RECURSIVE_MODULE("Undefined_recursive_module"),
    EXIT("Exit"),
    /** That of the module {@code Lazy}. */
    UNDEFINED("Undefined");

    private final String constructor;

    StandardException(String constructor) {
        this.constructor = constructor;
    }

    public String constructor() {
        return constructor;
    }

    /** The one whose constructor has this name, or null. */
    public static @Nullable StandardException named(String constructor) {
        for (StandardException exception : values()) {
            if (exception.constructor.equals(constructor)) {
                return exception;
            }
        }
        return null;
    }
}
