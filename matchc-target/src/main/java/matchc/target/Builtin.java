package matchc.target;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ocse.ir.Effects;
import ocse.ir.Primitive;
import ocse.ir.Region;
import ocse.ir.Role;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/** The operators that the back end writes as instructions: each with its name, arity, result and effects. */
public enum Builtin implements Intrinsic {
    INT_ADD("int.add", 2, Type.INT),
    INT_SUB("int.sub", 2, Type.INT),
    INT_MUL("int.mul", 2, Type.INT),
    INT_NEG("int.neg", 1, Type.INT),
    INT_AND("int.and", 2, Type.INT),
    INT_OR("int.or", 2, Type.INT),
    INT_XOR("int.xor", 2, Type.INT),
    INT_LSL("int.lsl", 2, Type.INT),
    INT_LSR("int.lsr", 2, Type.INT),
    INT_ASR("int.asr", 2, Type.INT),
    INT_DIV("int.div", 2, Type.INT, Effects.MAY_RAISE),
    INT_MOD("int.mod", 2, Type.INT, Effects.MAY_RAISE),
    /** For a divisor that is a constant other than 0, as is the next. */
    INT_DIV_NONZERO("int.div.nonzero", 2, Type.INT),
    INT_MOD_NONZERO("int.mod.nonzero", 2, Type.INT),
    INT_OF_FLOAT("int.of.float", 1, Type.INT),
    INT_OF_CHAR("int.of.char", 1, Type.INT),
    CHAR_OF_INT("char.of.int", 1, Type.CHAR),
    FLOAT_ADD("float.add", 2, Type.FLOAT),
    FLOAT_SUB("float.sub", 2, Type.FLOAT),
    FLOAT_MUL("float.mul", 2, Type.FLOAT),
    FLOAT_DIV("float.div", 2, Type.FLOAT),
    FLOAT_NEG("float.neg", 1, Type.FLOAT),
    FLOAT_OF_INT("float.of.int", 1, Type.FLOAT),
    /** OCaml's {@code compare}. */
    COMPARE("poly.compare", 2, Type.INT, Comparison.STRUCTURAL_EFFECTS),
    /** The same for {@link Comparison.Domain#GENERIC}. */
    GENERIC_COMPARE("generic.compare", 2, Type.INT, Comparison.STRUCTURAL_EFFECTS),
    /** The value in one of Java's boxes, as are the next three. They raise on a null. */
    INT_UNBOX("int.unbox", 1, Type.INT, Effects.MAY_RAISE),
    FLOAT_UNBOX("float.unbox", 1, Type.FLOAT, Effects.MAY_RAISE),
    CHAR_UNBOX("char.unbox", 1, Type.CHAR, Effects.MAY_RAISE),
    BOOL_UNBOX("bool.unbox", 1, Type.BOOL, Effects.MAY_RAISE),
    /** Raises on a null from Java, as does the length of an array. */
    STRING_LENGTH("string.length", 1, Type.INT, Effects.MAY_RAISE),
    STRING_GET("string.get", 2, Type.CHAR, Effects.MAY_RAISE),
    ARRAY_LENGTH("array.length", 1, Type.INT, Effects.MAY_RAISE),
    /** The length for a pattern, which is -1 for a null. */
    ARRAY_SIZE("array.size", 1, Type.INT),
    ARRAY_GET("array.get", 2, Type.ANY, Effects.reading(elements()).and(Effects.MAY_RAISE)),
    /** {@link #ARRAY_GET} with an index that is known to be in bounds. */
    ARRAY_PEEK("array.peek", 2, Type.ANY, Effects.reading(elements())),
    ARRAY_SET("array.set", ARRAY_GET, Effects.writing(elements()).and(Effects.MAY_RAISE)),
    /** Takes the length and the element. */
    ARRAY_MAKE("array.make", 2, Type.ANY, Effects.ALLOCATES.and(Effects.MAY_RAISE)),
    IS_NULL("is.null", 1, Type.BOOL),
    /** Does nothing. It keeps the handler on each call of its function, for what may be raised at no declared step. */
    MAY_RAISE("may.raise", 0, Type.UNIT, Effects.MAY_RAISE),
    /** Gives its operand, and hides that from the passes. */
    OPAQUE("opaque", 1, Type.ANY, Effects.UNKNOWN);

    private static final Map<String, Builtin> BY_NAME = byName();

    @SuppressWarnings("ImmutableEnumChecker") // A primitive copies its collections.
    private final Primitive primitive;

    Builtin(String name, int arity, Type result) {
        this(name, arity, result, Effects.NONE);
    }

    Builtin(String name, int arity, Type result, Effects effects) {
        primitive = Primitive.of(name, arity, result, effects);
    }

    /** A store. It takes the operands of its load and then the value, and gives nothing. */
    Builtin(String name, Builtin load, Effects effects) {
        Role role = new Role.StoreOf(load.primitive.name());
        primitive = new Primitive(name, load.primitive.arity() + 1, List.of(), effects, role, Map.of());
    }

    private static Region elements() {
        return new Region("array");
    }

    private static Map<String, Builtin> byName() {
        Map<String, Builtin> byName = new HashMap<>();
        for (Builtin builtin : values()) {
            byName.put(builtin.primitive.name(), builtin);
        }
        return Map.copyOf(byName);
    }

    static @Nullable Builtin named(String name) {
        return BY_NAME.get(name);
    }

    @Override
    public Primitive primitive() {
        return primitive;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.builtin(this);
    }
}
