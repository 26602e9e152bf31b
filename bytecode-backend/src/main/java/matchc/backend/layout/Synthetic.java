package matchc.backend.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.target.Builtin;
import matchc.target.Operator;
import matchc.target.Standard;
import ocse.ir.Effects;
import ocse.ir.Primitive;
import ocse.ir.Region;
import ocse.ir.Type;

/** The calls of the runtime that the back end adds to a program for its own ends. See also {@link Lowered}. */
public final class Synthetic {
    public static final Method HASH = Method.of(RuntimeTypes.PRIMITIVES, "hash", JvmType.INT, JvmType.STRING);

    /** The annotation of an array that holds boxed values of any types. */
    public static final Type PACK = Standard.OBJECT_ARRAY.annotation();

    public static final Primitive PACK_NEW =
            call(Method.of(RuntimeTypes.ARRAYS, "makeObjects", JvmType.OBJECTS, JvmType.LONG, JvmType.OBJECT), PACK);
    public static final Primitive PACK_GET = Builtin.ARRAY_PEEK.primitive();
    public static final Primitive PACK_SET = call(
            Method.of(RuntimeTypes.ARRAYS, "set", JvmType.VOID, JvmType.OBJECTS, JvmType.LONG, JvmType.OBJECT),
            Type.UNIT);

    private Synthetic() {}

    /** A closure's method for a chain of tail calls: the one for this many arguments, or for any number in an array. */
    public static Method tailMethod(JvmType owner, int arguments) {
        boolean direct = arguments <= RuntimeTypes.MAX_DIRECT_ARGUMENTS;
        List<JvmType> parameters =
                new ArrayList<>(direct ? Collections.nCopies(arguments, JvmType.OBJECT) : List.of(JvmType.OBJECTS));
        parameters.add(JvmType.LONG);
        return new Method(owner, direct ? "mlTail" + arguments : "mlTailAll", parameters, JvmType.OBJECT);
    }

    /** A question to the runtime, which a branch can test. */
    public static Primitive predicate(JvmType owner, String name) {
        Method method = Method.of(owner, name, JvmType.BOOLEAN);
        return new Operator.Call(method.toName(), false)
                .primitive(method.toString(), 0, List.of(Type.BOOL), Effects.reading(Region.ALL));
    }

    /** A call of a static method, which gives no value if the method is {@code void}. */
    public static Primitive call(Method method, Type result) {
        List<Type> results = method.result().isVoid() ? List.of() : List.of(result);
        return new Operator.Call(method.toName(), false)
                .primitive(method.toString(), method.parameters().size(), results, Effects.UNKNOWN);
    }
}
