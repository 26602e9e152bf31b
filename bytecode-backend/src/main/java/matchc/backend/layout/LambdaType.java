package matchc.backend.layout;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.target.GenericType;
import matchc.target.MethodName;
import matchc.target.Standard;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/**
 * The interface of {@code java.util.function} that stands for one of ML's function types. Where Java has one for the
 * primitives, it is that: {@code ToLongFunction<String>} for {@code string -> int}. A function of more than two arguments takes
 * the first ones singly.
 *
 * @param typedParameters the types of those parameters that the interface has type arguments for
 * @param rest the interface of the result, if that is the rest of the function
 */
public record LambdaType(
        Method method,
        List<GenericType> typedParameters,
        GenericType result,
        @Nullable LambdaType rest) {
    /** Each interface and its method, by the method's descriptor with {@code L} for an object. */
    private static final Map<String, String> INTERFACES = Map.ofEntries(
            Map.entry("()V", "Runnable.run"),
            Map.entry("()J", "LongSupplier.getAsLong"),
            Map.entry("()D", "DoubleSupplier.getAsDouble"),
            Map.entry("()Z", "BooleanSupplier.getAsBoolean"),
            Map.entry("()L", "Supplier.get"),
            Map.entry("(J)V", "LongConsumer.accept"),
            Map.entry("(J)J", "LongUnaryOperator.applyAsLong"),
            Map.entry("(J)D", "LongToDoubleFunction.applyAsDouble"),
            Map.entry("(J)Z", "LongPredicate.test"),
            Map.entry("(J)L", "LongFunction.apply"),
            Map.entry("(D)V", "DoubleConsumer.accept"),
            Map.entry("(D)J", "DoubleToLongFunction.applyAsLong"),
            Map.entry("(D)D", "DoubleUnaryOperator.applyAsDouble"),
            Map.entry("(D)Z", "DoublePredicate.test"),
            Map.entry("(D)L", "DoubleFunction.apply"),
            Map.entry("(L)V", "Consumer.accept"),
            Map.entry("(L)J", "ToLongFunction.applyAsLong"),
            Map.entry("(L)D", "ToDoubleFunction.applyAsDouble"),
            Map.entry("(L)Z", "Predicate.test"),
            Map.entry("(L)L", "Function.apply"),
            Map.entry("(JJ)J", "LongBinaryOperator.applyAsLong"),
            Map.entry("(DD)D", "DoubleBinaryOperator.applyAsDouble"),
            Map.entry("(LL)V", "BiConsumer.accept"),
            Map.entry("(LL)J", "ToLongBiFunction.applyAsLong"),
            Map.entry("(LL)D", "ToDoubleBiFunction.applyAsDouble"),
            Map.entry("(LL)Z", "BiPredicate.test"),
            Map.entry("(LL)L", "BiFunction.apply"));

    public LambdaType {
        typedParameters = List.copyOf(typedParameters);
    }

    /** Whether it is a function whose parameters and result are given as its arguments. */
    public static boolean isFunction(GenericType type) {
        return type instanceof GenericType.Applied applied
                && applied.annotation().equals(Standard.FUNCTION.annotation())
                && applied.arguments().size() > 1;
    }

    /**
     * Takes the types of the parameters and then of the result.
     *
     * @param boxed whether to use only the interfaces of objects
     */
    public static LambdaType of(List<GenericType> types, boolean boxed) {
        int arity = types.size() - 1;
        GenericType result = types.get(arity);
        if (arity > 2) {
            return new LambdaType(
                    method("(L)L"), types.subList(0, 1), result, of(types.subList(1, types.size()), boxed));
        }
        List<GenericType> parameters =
                arity == 1 && letter(types.get(0), boxed).equals("V") ? List.of() : types.subList(0, arity);
        String letters =
                parameters.stream().map(parameter -> letter(parameter, boxed)).collect(Collectors.joining());
        boolean unboxed = INTERFACES.containsKey("(" + letters + ")" + letter(result, boxed)) && !letters.contains("L");
        return new LambdaType(
                method("(" + (unboxed ? letters : "L".repeat(parameters.size())) + ")" + letter(result, boxed)),
                unboxed ? List.of() : parameters,
                result,
                null);
    }

    private static String letter(GenericType type, boolean boxed) {
        Type annotation = type instanceof GenericType.Applied applied ? applied.annotation() : Type.ANY;
        JvmType jvm = FixedTypes.of(annotation).orElse(JvmType.OBJECT);
        return jvm.isVoid() || (!boxed && jvm.isPrimitive() && !jvm.equals(JvmType.CHAR)) ? jvm.descriptor() : "L";
    }

    private static Method method(String letters) {
        String name = Objects.requireNonNull(INTERFACES.get(letters));
        String owner = letters.equals("()V") ? "java/lang/" : "java/util/function/";
        return Method.of(MethodName.parse(owner + name + letters.replace("L", JvmType.OBJECT.descriptor())));
    }
}
