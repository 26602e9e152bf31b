package matchc.backend.layout;

import matchc.backend.jvm.JvmType;

/** The classes of {@code matchc-runtime} that generated code names. */
public final class RuntimeTypes {
    /** What the internal name of each of the runtime's classes begins with. */
    public static final String PREFIX = "matchc/runtime/";

    public static final JvmType ARRAYS = named("MlArrays");
    public static final JvmType BOUNCE = named("Bounce");
    public static final JvmType CLOSURE = named("Closure");
    public static final JvmType COUNTERS = named("Counters");
    public static final JvmType DATA = named("Data");
    public static final JvmType ENUMS = named("lib/Enums");
    public static final JvmType EXCEPTION = named("MlException");
    public static final JvmType FAILURES = named("Failures");
    public static final JvmType JAVA_CASES = named("JavaCases");
    public static final JvmType LAUNCHER = named("Launcher");
    public static final JvmType LIBRARIES = named("lib/Libraries");
    public static final JvmType LIST = named("MlList");
    public static final JvmType OPTION = named("Option");
    public static final JvmType PRIMITIVES = named("Primitives");
    public static final JvmType RECURSION = named("Recursion");
    public static final JvmType REF = named("Ref");
    public static final JvmType RESULT = named("Result");

    public static final JvmType SELECTOR = named("Selector");
    public static final JvmType STACK_OVERFLOW = named("MlException$StackOverflow");
    public static final JvmType STRUCTURE = named("lib/Structure");
    public static final JvmType GENERIC_ORDER = named("lib/GenericOrder");
    public static final JvmType TABLES = named("Tables");
    public static final JvmType TAG = named("Tag");
    public static final JvmType TOP_LEVEL = named("lib/TopLevel");
    public static final JvmType TRANSFER = named("Transfer");
    public static final JvmType UNIT = named("Unit");

    /** The most arguments that a closure takes without an array. */
    public static final int MAX_DIRECT_ARGUMENTS = matchc.runtime.Closure.MAX_DIRECT;

    /** The most tail calls in a row that are made without a bounce. */
    public static final int MAX_TAIL_DEPTH = matchc.runtime.Bounce.MAX_DEPTH;

    /** The widest tuple that the runtime has a class for. */
    static final int MAX_TUPLE = 7;

    private RuntimeTypes() {}

    static JvmType named(String name) {
        return JvmType.ofClass(PREFIX + name);
    }
}
