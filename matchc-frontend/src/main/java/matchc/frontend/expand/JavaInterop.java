package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.frontend.expand.declare.JavaDataTypes;
import matchc.frontend.syntax.Literal;
import matchc.frontend.typed.External;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.JavaMethod;
import matchc.target.MethodName;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Expands what crosses between ML and Java: reading and building Java's records, and calls to its methods.
 *
 * <p>A number that Java holds in a box may be null. It stays boxed, in a variable annotated {@code any}, until ML computes
 * with it, and a pattern makes sure that it is there before looking at it.
 */
final class JavaInterop {
    private static final String VALUES = "lib/JavaValues.";
    private static final String OBJECT = "Ljava/lang/Object;";

    /** For each of Java's narrower numbers, the method that checks a value on its way there. */
    private static final Map<String, String> NARROWINGS = Map.of(
            "I", "toInt(J)I",
            "S", "toShort(J)S",
            "B", "toByte(J)B",
            "F", "toFloat(D)F",
            "Ljava/lang/Integer;", "boxInt(Ljava/lang/Long;)Ljava/lang/Integer;",
            "Ljava/lang/Short;", "boxShort(Ljava/lang/Long;)Ljava/lang/Short;",
            "Ljava/lang/Byte;", "boxByte(Ljava/lang/Long;)Ljava/lang/Byte;",
            "Ljava/lang/Float;", "boxFloat(Ljava/lang/Double;)Ljava/lang/Float;");

    private final Body body;
    private final Code code;

    JavaInterop(Body body) {
        this.body = body;
        this.code = body.code;
    }

    /** Matches the arguments of a constructor whose test has passed. */
    void matchArguments(TypedPattern.Construct pattern, Atom subject, Label failure) {
        ocse.ir.Constructor holder = body.types.constructor(pattern.constructor());
        for (int i = 0; i < pattern.arguments().size(); i++) {
            TypedPattern part = pattern.arguments().get(i);
            if (Patterns.ignores(part)) {
                continue;
            }
            String descriptor = descriptor(pattern.constructor(), i);
            Type type = body.types.annotation(part.type());
            boolean boxed = JavaDataTypes.isBoxed(descriptor, type);
            Var value = code.compute(new Expr.Load(holder, i, subject), Patterns.name(part), boxed ? Type.ANY : type);
            if (boxed && isIntegers(part)) {
                // Comparing needs no box of ML's own, so this path allocates nothing.
                requirePresent(value, failure);
                Var number = code.compute(helper("longOf(" + OBJECT + ")J", Type.INT, Effects.NONE, value), "", type);
                Patterns.match(body, part, number, failure);
            } else if (boxed) {
                body.context.boxed.addAll(part.binders());
                Patterns.match(
                        body, part, body.box(code.compute(widened(value), Patterns.name(part), Type.ANY)), failure);
            } else {
                Patterns.match(body, part, value, descriptor.length() > 1, failure);
            }
        }
    }

    private static String descriptor(Constructor constructor, int argument) {
        return constructor.java() instanceof JavaCase.RecordClass record
                ? record.components().get(argument).descriptor()
                : OBJECT;
    }

    private static boolean isIntegers(TypedPattern pattern) {
        return pattern instanceof TypedPattern.Or
                ? pattern.parts().stream().allMatch(JavaInterop::isIntegers)
                : pattern instanceof TypedPattern.Constant constant && constant.value() instanceof Literal.Int;
    }

    /** Whether matching a null against this pattern's root would fail in the wrong way. */
    static boolean needsValue(TypedPattern pattern) {
        if (pattern instanceof TypedPattern.Construct construct) {
            return construct.constructor().java() == null;
        }
        if (pattern instanceof TypedPattern.Constant constant) {
            return !(constant.value() instanceof Literal.Text);
        }
        return !(pattern instanceof TypedPattern.Any
                || pattern instanceof TypedPattern.Variable
                || pattern instanceof TypedPattern.Alias
                || pattern instanceof TypedPattern.Or);
    }

    void requirePresent(Atom value, Label failure) {
        Expr.Operation present = body.primitives.staticMethod(
                new MethodName("java/util/Objects", "nonNull", "(" + OBJECT + ")Z"),
                false,
                Type.BOOL,
                Effects.NONE,
                List.of(value));
        code.require(new Test.Holds(present.primitive(), List.of(value)), failure);
    }

    /** A record is built by its canonical constructor, which may check or change its arguments. */
    Expr construct(Constructor constructor, List<Atom> arguments) {
        Type type = body.types.constructor(constructor).type();
        if (!(constructor.java() instanceof JavaCase.RecordClass record)) {
            return upcast(arguments.get(0), type);
        }
        List<String> descriptors = new ArrayList<>();
        for (JavaCase.Component component : record.components()) {
            descriptors.add(component.descriptor());
        }
        return body.primitives.staticMethod(
                MethodName.constructor(record.className(), String.join("", descriptors)),
                false,
                type,
                record.plain() ? Effects.ALLOCATES : Effects.UNKNOWN,
                narrowed(arguments, descriptors));
    }

    /** What is known of a value's constructor in one type must not decide a test in another, so it gets a new name. */
    Expr upcast(Atom value, Type type) {
        return helper("same(" + OBJECT + ")" + OBJECT, type, Effects.NONE, value);
    }

    /** Calls a user's {@code external}, whose result is used at type {@code result}. */
    void call(External external, List<Atom> operands, Type result, Destination destination) {
        JavaMethod method = Objects.requireNonNull(external.javaMethod());
        boolean boxed = JavaDataTypes.isBoxed(method.result(), result);
        Expr call = body.primitives.staticMethod(
                new MethodName(method.owner(), method.name(), method.descriptor()),
                method.inInterface(),
                boxed ? Type.ANY : result,
                external.pure() ? Effects.MAY_RAISE : Effects.UNKNOWN,
                narrowed(operands, method.parameters()));
        code.deliver(boxed ? widened(code.compute(call, "", Type.ANY)) : call, result, destination);
    }

    private Expr widened(Atom box) {
        return helper("widen(" + OBJECT + ")" + OBJECT, Type.ANY, Effects.NONE, box);
    }

    private List<Atom> narrowed(List<Atom> values, List<String> descriptors) {
        List<Atom> narrowed = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            String descriptor = descriptors.get(i);
            String check = narrowing(descriptor, values.get(i));
            Type type = descriptor.length() > 1 ? Type.ANY : descriptor.equals("F") ? Type.FLOAT : Type.INT;
            narrowed.add(
                    check == null
                            ? values.get(i)
                            : code.compute(helper(check, type, Effects.MAY_RAISE, values.get(i)), "", type));
        }
        return narrowed;
    }

    private static @Nullable String narrowing(String descriptor, Atom value) {
        boolean fits = descriptor.equals("I")
                && value instanceof Constant.Ordinal number
                && number.value() == (int) number.value();
        return fits ? null : NARROWINGS.get(descriptor);
    }

    private Expr helper(String method, Type result, Effects effects, Atom operand) {
        return body.primitives.method(VALUES + method, result, effects, List.of(operand));
    }
}
