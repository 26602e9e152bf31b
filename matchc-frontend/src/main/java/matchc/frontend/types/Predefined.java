package matchc.frontend.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import matchc.frontend.syntax.Literal;

/** The types and exceptions that exist before any module. Nothing changes them once this class is loaded. */
public final class Predefined {
    /** The module that every other one opens. */
    public static final String STDLIB = "Stdlib";

    public static final TypeDeclaration INT = declare("int");
    public static final TypeDeclaration INT32 = declare("int32");
    public static final TypeDeclaration INT64 = declare("int64");
    public static final TypeDeclaration NATIVEINT = declare("nativeint");
    public static final TypeDeclaration CHAR = declare("char");
    public static final TypeDeclaration FLOAT = declare("float");
    public static final TypeDeclaration STRING = declare("string");
    public static final TypeDeclaration BYTES = declare("bytes");
    public static final TypeDeclaration BOOL = declare("bool");
    public static final TypeDeclaration UNIT = declare("unit");
    public static final TypeDeclaration EXN = declare("exn");
    public static final TypeDeclaration ARRAY = declare("array", Variance.INVARIANT);
    public static final TypeDeclaration LAZY = declare("lazy_t", Variance.COVARIANT);
    public static final TypeDeclaration LIST = declare("list", Variance.COVARIANT);
    public static final TypeDeclaration OPTION = declare("option", Variance.COVARIANT);
    public static final TypeDeclaration EXTENSION_CONSTRUCTOR = declare("extension_constructor");
    public static final TypeDeclaration FORMAT6 =
            declare("format6", Collections.nCopies(6, Variance.INVARIANT).toArray(new Variance[0]));

    /** The owner of polymorphic tags, until flattening gives them a variant. No program can name it. */
    static final TypeDeclaration TAGS = declare("tags");

    public static final Constructor FALSE = constructor("false", BOOL, 0);
    public static final Constructor TRUE = constructor("true", BOOL, 1);
    public static final Constructor UNIT_VALUE = constructor("()", UNIT, 0);
    public static final Constructor NIL = constructor("[]", LIST, 0);
    public static final Constructor CONS =
            constructor("::", LIST, 1, LIST.parameters().get(0), LIST.generic());
    public static final Constructor NONE = constructor("None", OPTION, 0);
    public static final Constructor SOME =
            constructor("Some", OPTION, 1, OPTION.parameters().get(0));

    /** File, line and column. */
    private static final Type LOCATION = new Type.Tuple(List.of(STRING.of(), INT.of(), INT.of()));

    public static final Constructor MATCH_FAILURE = exception("Match_failure", LOCATION);
    public static final Constructor ASSERT_FAILURE = exception("Assert_failure", LOCATION);
    public static final Constructor INVALID_ARGUMENT = exception("Invalid_argument", STRING.of());
    public static final Constructor FAILURE = exception("Failure", STRING.of());
    public static final Constructor NOT_FOUND = exception("Not_found");
    public static final Constructor OUT_OF_MEMORY = exception("Out_of_memory");
    public static final Constructor STACK_OVERFLOW = exception("Stack_overflow");
    public static final Constructor SYS_ERROR = exception("Sys_error", STRING.of());
    public static final Constructor END_OF_FILE = exception("End_of_file");
    public static final Constructor DIVISION_BY_ZERO = exception("Division_by_zero");
    public static final Constructor SYS_BLOCKED_IO = exception("Sys_blocked_io");
    public static final Constructor UNDEFINED_RECURSIVE_MODULE = exception("Undefined_recursive_module", LOCATION);

    public static final List<TypeDeclaration> TYPES = List.of(
            INT,
            INT32,
            INT64,
            NATIVEINT,
            CHAR,
            FLOAT,
            STRING,
            BYTES,
            BOOL,
            UNIT,
            EXN,
            ARRAY,
            LAZY,
            LIST,
            OPTION,
            FORMAT6,
            EXTENSION_CONSTRUCTOR);

    public static final List<Constructor> EXCEPTIONS = List.of(
            MATCH_FAILURE,
            ASSERT_FAILURE,
            INVALID_ARGUMENT,
            FAILURE,
            NOT_FOUND,
            OUT_OF_MEMORY,
            STACK_OVERFLOW,
            SYS_ERROR,
            END_OF_FILE,
            DIVISION_BY_ZERO,
            SYS_BLOCKED_IO,
            UNDEFINED_RECURSIVE_MODULE);

    static {
        BOOL.define(new Definition.Variant(List.of(FALSE, TRUE)));
        UNIT.define(new Definition.Variant(List.of(UNIT_VALUE)));
        LIST.define(new Definition.Variant(List.of(NIL, CONS)));
        OPTION.define(new Definition.Variant(List.of(NONE, SOME)));
        EXN.define(new Definition.Extensible());
    }

    private Predefined() {}

    /** The type of a constant. */
    public static Type typeOf(Literal literal) {
        if (literal instanceof Literal.Int number) {
            return typeOf(number.width());
        }
        if (literal instanceof Literal.Char) {
            return CHAR.of();
        }
        return literal instanceof Literal.Real ? FLOAT.of() : STRING.of();
    }

    public static Type typeOf(Literal.Width width) {
        return switch (width) {
            case INT -> INT.of();
            case INT32 -> INT32.of();
            case INT64 -> INT64.of();
            case NATIVEINT -> NATIVEINT.of();
        };
    }

    /** The tag of a polymorphic variant. Two are the same if their names and numbers of arguments are. */
    public static Constructor tag(String name, boolean hasArgument) {
        return hasArgument
                ? constructor(name, TAGS, 0, new Type.Variable(Type.Variable.GENERIC))
                : constructor(name, TAGS, 0);
    }

    /** The number that stands for a tag in OCaml, as {@code Obj.magic} shows it: a signed polynomial hash of 31 bits. */
    public static int hashOfTag(String name) {
        int hash = 0;
        for (int i = 0; i < name.length(); i++) {
            hash = 223 * hash + name.charAt(i);
        }
        return hash << 1 >> 1;
    }

    private static TypeDeclaration declare(String name, Variance... variances) {
        List<Type.Variable> parameters = new ArrayList<>();
        while (parameters.size() < variances.length) {
            parameters.add(new Type.Variable(Type.Variable.GENERIC));
        }
        TypeDeclaration declaration = new TypeDeclaration(name, List.of(), parameters, null);
        declaration.setVariances(List.of(variances));
        return declaration;
    }

    private static Constructor constructor(String name, TypeDeclaration owner, int tag, Type... arguments) {
        return new Constructor(name, owner, tag, List.of(arguments), List.of(), null);
    }

    private static Constructor exception(String name, Type... arguments) {
        return constructor(name, EXN, Constructor.NO_TAG, arguments);
    }
}
