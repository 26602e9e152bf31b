package matchc.backend.layout;

import java.util.List;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.target.Builtin;
import matchc.target.Operator;
import matchc.target.Standard;
import ocse.ir.Effects;
import ocse.ir.Primitive;
import ocse.ir.Type;

/** The primitives that the back end adds to a program for its own ends. */
public final class Synthetic {
    /** Followed by the class of a variant, it names the primitive that gives a value's tag. */
    public static final String TAG = "tag:";

    /** Followed by the cases of a {@code Selector}, it names the primitive that gives a value's position among them. */
    public static final String SELECT = "select:";

    /** Followed by its number, it names the primitive that gives a {@link SharedValue}. */
    public static final String SHARED = "shared:";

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

    public static Primitive tagOf(Shape shape) {
        return Primitive.of(TAG + shape.base().name(), 1, Type.INT, Effects.NONE);
    }

    /** A call of a static method, which gives no value if the method is {@code void}. */
    public static Primitive call(Method method, Type result) {
        List<Type> results = method.result().isVoid() ? List.of() : List.of(result);
        return new Operator.Call(method.toName(), false)
                .primitive(method.toString(), method.parameters().size(), results, Effects.UNKNOWN);
    }
}
