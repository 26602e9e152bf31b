package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.frontend.expand.declare.JavaDataTypes;
import matchc.frontend.syntax.Literal;
import matchc.frontend.typed.External;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Boxing;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.JavaMethod;
import matchc.target.MethodName;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Expands what crosses between ML and Java: reading and building Java's records, and calls to its methods. {@link Boxes}
 * looks after the boxes that come in, and {@link Converters} after those that go out.
 */
final class JavaInterop {
    private static final String VALUES = "lib/JavaValues.";
    private static final String OBJECT = "Ljava/lang/Object;";

    /** For each of Java's narrower numbers, the method that checks a value on its way there. */
    private static final Map<String, String> NARROWINGS =
            Map.of("I", "toInt(J)I", "S", "toShort(J)S", "B", "toByte(J)B", "F", "toFloat(D)F");

    private final Body body;
    private final Code code;

    JavaInterop(Body body) {
        this.body = body;
        this.code = body.code;
    }

    /** Matches the arguments of a constructor whose test has passed. */
    void matchArguments(TypedPattern.Construct pattern, Atom subject, Label failure) {
        Constructor constructor = pattern.constructor();
        for (int i = 0; i < pattern.arguments().size(); i++) {
            TypedPattern part = pattern.arguments().get(i);
            if (!Patterns.ignores(part)) {
                Var value = code.compute(
                        component(constructor, i, subject), Patterns.name(part), body.types.annotation(part.type()));
                boolean primitive = constructor.java() instanceof JavaCase.RecordClass record
                        && isPrimitive(record.components().get(i).descriptor());
                Patterns.match(body, part, value, !primitive, failure);
            }
        }
    }

    /** Reading a component is a load, which the passes may move or drop, only if its accessor cannot raise. */
    Expr component(Constructor constructor, int index, Atom subject) {
        Expr.Load load = new Expr.Load(body.types.constructor(constructor), index, subject);
        if (constructor.java() instanceof JavaCase.RecordClass record
                && !record.components().get(index).plainAccessor()) {
            JavaCase.Component component = record.components().get(index);
            MethodName accessor =
                    new MethodName(record.className(), component.accessor(), "()" + component.descriptor());
            return body.primitives.accessor(accessor, load.field().type(), subject);
        }
        return load;
    }

    private static boolean isPrimitive(String descriptor) {
        return descriptor.length() == 1;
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

    /** A record is built by its canonical constructor, which may check or change its arguments. */
    Expr construct(TypedExpr.Construct expression) {
        Constructor constructor = expression.constructor();
        List<Atom> values = body.values(expression.arguments());
        if (!(constructor.java() instanceof JavaCase.RecordClass record)) {
            return upcast(values.get(0), body.types.constructor(constructor).type());
        }
        List<Atom> operands = new ArrayList<>();
        for (JavaCase.Component component : record.components()) {
            int i = operands.size();
            operands.add(
                    toJava(expression.arguments().get(i), values.get(i), component.descriptor(), component.boxing()));
        }
        return build(constructor, operands);
    }

    /** Builds a record of operands that are as Java wants them. */
    Expr build(Constructor constructor, List<Atom> operands) {
        JavaCase.RecordClass record = (JavaCase.RecordClass) Objects.requireNonNull(constructor.java());
        StringBuilder descriptors = new StringBuilder();
        record.components().forEach(component -> descriptors.append(component.descriptor()));
        return code.boxes.taking(body.primitives.staticMethod(
                MethodName.constructor(record.className(), descriptors.toString()),
                false,
                body.types.constructor(constructor).type(),
                record.plain() ? Effects.ALLOCATES : Effects.UNKNOWN,
                operands));
    }

    /** What is known of a value's constructor in one type must not decide a test in another, so it gets a new name. */
    Expr upcast(Atom value, Type type) {
        String same = VALUES + "same(" + OBJECT + ")" + OBJECT;
        return code.boxes.taking(body.primitives.method(same, type, Effects.NONE, List.of(code.boxes.widened(value))));
    }

    /** Calls a user's {@code external} with the values of its arguments. Its result is used at type {@code result}. */
    void call(External external, List<TypedExpr> arguments, List<Atom> values, Type result, Destination destination) {
        JavaMethod method = Objects.requireNonNull(external.javaMethod());
        List<Atom> operands = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            operands.add(toJava(
                    arguments.get(i),
                    values.get(i),
                    method.parameters().get(i),
                    method.parameterBoxings().get(i)));
        }
        Expr.Operation call = body.primitives.staticMethod(
                new MethodName(method.owner(), method.name(), method.descriptor()),
                method.inInterface(),
                JavaDataTypes.isBoxed(method.result(), result) ? Type.ANY : result,
                external.pure() ? Effects.MAY_RAISE : Effects.UNKNOWN,
                operands);
        code.deliver(code.boxes.taking(call), result, destination);
    }

    private Atom toJava(TypedExpr argument, Atom value, String descriptor, Boxing declared) {
        if (isPrimitive(descriptor)) {
            return narrowed(code.boxes.unboxed(value), descriptor);
        }
        Boxing wanted = body.context.boxChoices.conversion(argument, declared);
        return wanted.equals(Boxing.NONE) ? code.boxes.widened(value) : new Converters(body).convert(value, wanted);
    }

    private Atom narrowed(Atom value, String descriptor) {
        boolean fits = descriptor.equals("I")
                && value instanceof Constant.Ordinal number
                && number.value() == (int) number.value();
        String check = fits ? null : NARROWINGS.get(descriptor);
        if (check == null) {
            return value;
        }
        Type type = descriptor.equals("F") ? Type.FLOAT : Type.INT;
        return code.compute(body.primitives.method(VALUES + check, type, Effects.MAY_RAISE, List.of(value)), "", type);
    }
}
