package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import matchc.frontend.expand.declare.JavaDataTypes;
import matchc.frontend.typed.External;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Crossing;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.JavaMethod.Place;
import matchc.frontend.types.JavaParts;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type.Constructed;
import matchc.target.MethodName;
import ocse.ir.Atom;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/**
 * Builds Java's objects, and uses the members of its classes. {@link JavaCrossings} converts the operands and results, and
 * {@link Boxes} looks after the boxes that come in.
 */
final class JavaInterop {
    private static final String COLLECTIONS = "lib/JavaCollections.";

    private final Body body;
    private final Code code;
    private final JavaCrossings crossings;

    JavaInterop(Body body) {
        this.body = body;
        this.code = body.code;
        this.crossings = new JavaCrossings(body);
    }

    Expr construct(TypedExpr.Construct expression) {
        Constructor constructor = expression.constructor();
        JavaCase java = Objects.requireNonNull(constructor.java());
        List<Atom> values = body.values(expression.arguments());
        Type type = body.types.annotation(constructor.owner().generic());
        if (java instanceof JavaCase.View view) {
            return upcast(new Converters(body).convert(values.get(0), view.boxing()), type);
        }
        if (java instanceof JavaCase.Thrown thrown) {
            return values.isEmpty() || thrown.holdsMessage()
                    ? body.primitives.staticMethod(
                            MethodName.constructor(thrown.className(), values.isEmpty() ? "" : "Ljava/lang/String;"),
                            false,
                            type,
                            Effects.UNKNOWN,
                            values)
                    : upcast(values.get(0), type);
        }
        List<Atom> operands = new ArrayList<>();
        for (JavaCase.Component component : java.components()) {
            int i = operands.size();
            operands.add(toJava(
                    expression.arguments().get(i), values.get(i), place(component, declaredType(expression, i))));
        }
        return java instanceof JavaCase.Container container
                ? container(container, operands, type)
                : build(constructor, operands);
    }

    private static matchc.frontend.types.Type declaredType(TypedExpr.Construct expression, int index) {
        matchc.frontend.types.Type declared =
                expression.constructor().arguments().get(index);
        return expression.type().expanded() instanceof Constructed use ? use.specialize(declared) : declared;
    }

    private static Place place(JavaCase.Component component, matchc.frontend.types.Type type) {
        String array = component.descriptor().startsWith("[") ? component.descriptor() : JavaParts.arrayClass(type);
        boolean copies = array != null && array.length() > "[J".length() && type.is(Predefined.ARRAY);
        return new Place(
                component.descriptor(),
                component.boxing(),
                copies ? new Crossing.Array(Objects.requireNonNull(array), true) : Crossing.Plain.SAME);
    }

    /** Builds a record, by its canonical constructor, of operands that are as Java wants them. */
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

    private Expr container(JavaCase.Container java, List<Atom> operands, Type type) {
        String result = "L" + java.className() + ";";
        return switch (java.form()) {
            case NIL -> emptyList(type);
            case CONS -> cons(operands.get(0), operands.get(1), type);
            case NONE ->
                body.primitives.staticMethod(
                        new MethodName(java.className(), "empty", "()" + result), false, type, Effects.NONE, operands);
            case SOME ->
                code.boxes.taking(body.primitives.staticMethod(
                        new MethodName(
                                java.className(),
                                "of",
                                "(" + java.components().get(0).descriptor() + ")" + result),
                        false,
                        type,
                        Effects.ALLOCATES.and(Effects.MAY_RAISE),
                        operands));
        };
    }

    private Expr emptyList(Type type) {
        return body.primitives.method(COLLECTIONS + "empty()Ljava/util/List;", type, Effects.NONE, List.of());
    }

    private Expr cons(Atom head, Atom tail, Type type) {
        String target = COLLECTIONS + "cons(" + JavaMethod.OBJECT + "Ljava/util/List;)Ljava/util/List;";
        return code.boxes.taking(body.primitives.method(
                target, type, JavaCrossings.COPIES, List.of(TextBoundary.toJava(body, head), tail)));
    }

    /** What is known of a value's constructor in one type must not decide a test in another, so it gets a new name. */
    Expr upcast(Atom value, Type type) {
        return code.boxes.taking(body.primitives.staticMethod(
                JavaMethod.IDENTITY, false, type, Effects.NONE, List.of(code.boxes.widened(value))));
    }

    /** Calls a user's {@code external} with the values of its arguments. Its result is used at type {@code result}. */
    void call(External external, List<TypedExpr> arguments, List<Atom> values, Type result, Destination destination) {
        JavaMethod method = Objects.requireNonNull(external.javaMethod());
        List<Atom> crossed = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            crossed.add(
                    toJava(arguments.get(i), values.get(i), method.parameters().get(i)));
        }
        if (method.call().method().equals(JavaMethod.IDENTITY)) {
            code.deliver(upcast(crossed.get(0), result), result, destination);
            return;
        }
        boolean converts = JavaCrossings.changes(method.result().crossing(), result);
        Type given = converts ? JavaCrossings.beforeCrossing(method.result()) : result;
        Expr.Operation call = code.boxes.taking(body.primitives.member(
                method.call(),
                JavaDataTypes.isBoxed(method.result().descriptor(), given) ? Type.ANY : given,
                external.pure() ? Effects.MAY_RAISE : Effects.UNKNOWN,
                spread(method.spread(), crossed)));
        List<Integer> arrays = IntStream.range(0, values.size())
                .filter(i -> !external.pure()
                        && JavaCrossings.isArray(method.parameters().get(i).crossing()))
                .boxed()
                .toList();
        if (!converts && arrays.isEmpty()) {
            code.deliver(call, result, destination);
            return;
        }
        Atom value = code.compute(call, "", given);
        arrays.forEach(i -> crossings.copyBack(crossed.get(i), values.get(i)));
        code.deliver(converts ? crossings.fromJava(value, method.result().crossing()) : value, destination);
    }

    /** The operands, with the last ones gathered into the array of a method with varargs. */
    private List<Atom> spread(JavaMethod.@Nullable Spread spread, List<Atom> operands) {
        if (spread == null) {
            return operands;
        }
        Atom rest = code.hold(emptyList(Type.ANY));
        for (int i = operands.size() - 1; i >= spread.first(); i--) {
            rest = code.hold(cons(operands.get(i), rest, Type.ANY));
        }
        List<Atom> all = new ArrayList<>(operands.subList(0, spread.first()));
        all.add(crossings.arrayOfList(rest, spread.array()));
        return all;
    }

    private Atom toJava(TypedExpr argument, Atom value, Place place) {
        return crossings.toJava(value, place, body.context.boxChoices.conversion(argument, place.boxing()));
    }
}
