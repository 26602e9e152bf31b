package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import matchc.frontend.expand.boxing.Containers;
import matchc.frontend.expand.declare.DataTypes;
import matchc.frontend.types.Boxing;
import matchc.frontend.types.Crossing;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.JavaMethod.Place;
import matchc.frontend.types.Predefined;
import matchc.target.Access;
import matchc.target.MethodName;
import matchc.target.Operator;
import matchc.target.Representation;
import matchc.target.Standard;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Region;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Writes the code of a {@link Crossing}. The elements of a container, and the arguments and result of a function, are
 * converted by a function that is written for them. {@link Converters} then gives the numbers their boxes.
 */
final class JavaCrossings {
    static final Effects COPIES =
            Effects.reading(Region.ALL).and(Effects.ALLOCATES).and(Effects.MAY_RAISE);

    private static final String OBJECT = JavaMethod.OBJECT;

    /** For each of Java's narrower numbers, the method that checks a value on its way there. */
    private static final Map<String, String> NARROWINGS =
            Map.of("I", "toInt(J)I", "S", "toShort(J)S", "B", "toByte(J)B", "F", "toFloat(D)F");

    private final Body body;
    private final Code code;

    JavaCrossings(Body body) {
        this.body = body;
        this.code = body.code;
    }

    static boolean isArray(Crossing crossing) {
        return crossing instanceof Crossing.Array || crossing == Crossing.Plain.BYTES;
    }

    /** Whether there is anything to do to a result that is used with this annotation. */
    static boolean changes(Crossing crossing, Type result) {
        return crossing instanceof Crossing.Array array
                ? !array.holdsObjects() && !result.equals(Standard.OBJECT_ARRAY.annotation())
                : crossing != Crossing.Plain.SAME;
    }

    /**
     * The annotation of a result that is still to cross. An array that becomes a list is Java's own object, with its
     * text.
     */
    static Type beforeCrossing(Place result) {
        boolean isArray = result.crossing() instanceof Crossing.Elements elements
                && elements.holder() == Crossing.Holder.LIST
                && result.descriptor().startsWith("[");
        return isArray ? new Representation.JavaClass(result.descriptor()).annotation() : Type.ANY;
    }

    /**
     * The value of a component, an element or a getter. A {@code T[]} of numbers is copied, since ML holds those
     * unboxed.
     */
    Atom read(Expr read, String name, String descriptor, matchc.frontend.types.Type type) {
        Type annotation = body.types.annotation(type);
        Crossing crossing = descriptor.startsWith("[L") && type.is(Predefined.ARRAY)
                ? new Crossing.Array(descriptor, false)
                : Crossing.Plain.SAME;
        return changes(crossing, annotation)
                ? fromJava(code.hold(read), crossing)
                : code.compute(read, name, annotation);
    }

    /** Takes last the boxes that the value must be given, if any. */
    Atom toJava(Atom value, Place place, Boxing wanted) {
        if (place.descriptor().length() == 1) {
            return narrowed(code.boxes.unboxed(value), place.descriptor());
        }
        if (place.crossing() instanceof Crossing.Function function) {
            return implement(value, function, wanted);
        }
        Atom crossed = toJava(value, place.crossing());
        return wanted.equals(Boxing.NONE) ? code.boxes.widened(crossed) : new Converters(body).convert(crossed, wanted);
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
        return code.compute(
                body.primitives.method("lib/JavaValues." + check, type, Effects.MAY_RAISE, List.of(value)), "", type);
    }

    private Atom toJava(Atom value, Crossing crossing) {
        if (crossing instanceof Crossing.Function function) {
            return implement(value, function, declared(function.result()));
        }
        if (crossing instanceof Crossing.Elements elements) {
            Atom copy = copy(
                    switch (elements.holder()) {
                        case LIST -> "ofList";
                        case SET -> "setOfList";
                        case OPTIONAL -> "ofOption";
                        case NULLABLE -> "toNullable";
                    },
                    value,
                    elements,
                    true);
            return elements.holder() == Crossing.Holder.LIST
                            && elements.descriptor().startsWith("[")
                    ? arrayOfList(copy, elements.descriptor())
                    : copy;
        }
        return isArray(crossing)
                ? like(value, crossing instanceof Crossing.Array array ? array.descriptor() : "[B", Type.ANY)
                : value;
    }

    Atom fromJava(Atom value, Crossing crossing) {
        if (crossing instanceof Crossing.Function function) {
            String name = Converters.generated(
                    body.context,
                    function,
                    1 + Math.max(1, function.parameters().size()),
                    (caller, values) -> new JavaCrossings(caller).callInterface(function, values));
            return code.compute(new Expr.Closure(name, List.of(value)), "", DataTypes.CLOSURE);
        }
        if (crossing instanceof Crossing.Elements elements) {
            return copy(
                    switch (elements.holder()) {
                        case LIST, SET -> "toList";
                        case OPTIONAL -> "toOption";
                        case NULLABLE -> "ofNullable";
                    },
                    value,
                    elements,
                    false);
        }
        String target = crossing == Crossing.Plain.BYTES ? "toBytes([B)[C" : "toArray(" + OBJECT + ")" + OBJECT;
        return changes(crossing, Type.ANY)
                ? code.hold(body.primitives.method("lib/JavaArrays." + target, Type.ANY, COPIES, List.of(value)))
                : value;
    }

    /** A value that may be null is no container, so its text is converted where it meets Java. */
    private Atom copy(String method, Atom value, Crossing.Elements elements, boolean toJava) {
        boolean holdsText = elements.holder() != Crossing.Holder.NULLABLE;
        String name = Converters.generated(
                body.context, List.of(elements.element(), holdsText, toJava), 1, (converter, values) -> {
                    JavaCrossings inner = new JavaCrossings(converter);
                    if (!toJava) {
                        return inner.fromJava(
                                holdsText ? TextBoundary.fromJava(converter, values.get(0)) : values.get(0),
                                elements.element());
                    }
                    Atom crossed = inner.toJava(values.get(0), elements.element());
                    return holdsText ? TextBoundary.toJava(converter, crossed) : crossed;
                });
        Var convert = code.compute(new Expr.Closure(name, List.of()), "", DataTypes.CLOSURE);
        String target = "lib/JavaCollections." + method + "(" + OBJECT + "Lmatchc/runtime/Closure;)" + OBJECT;
        return code.hold(body.primitives.method(target, Type.ANY, Effects.UNKNOWN, List.of(value, convert)));
    }

    /** The array of the elements of one of Java's lists, which are as Java wants them. */
    Atom arrayOfList(Atom list, String descriptor) {
        return like(list, descriptor, new Representation.JavaClass(descriptor).annotation());
    }

    private Atom like(Atom elements, String descriptor, Type type) {
        Operator.Call literal =
                new Operator.Call(new MethodName(descriptor, "class", "()Ljava/lang/Class;"), false, Access.CLASS);
        Type classType = new Representation.JavaClass("java/lang/Class").annotation();
        Var model = code.compute(body.primitives.member(literal, classType, Effects.NONE, List.of()), "", classType);
        return code.compute(
                body.primitives.member(
                        JavaMethod.ofArrays("like", OBJECT, OBJECT, "Ljava/lang/Class;")
                                .call(),
                        type,
                        COPIES,
                        List.of(elements, model)),
                "",
                type);
    }

    /** Gives one of ML's arrays what a method has written into its copy. */
    void copyBack(Atom copy, Atom array) {
        code.perform(body.primitives.member(
                JavaMethod.ofArrays("copyBack", "V", OBJECT, OBJECT).call(),
                Type.UNIT,
                Effects.UNKNOWN,
                List.of(copy, array)));
    }

    /** The boxes that a place names, if a value can be given them. */
    private static Boxing declared(Place place) {
        Boxing boxing = place.boxing().substitute(Map.of());
        return Containers.isConvertible(boxing) ? boxing : Boxing.NONE;
    }

    /** An instance of a functional interface, whose result has the wanted boxes. */
    private Atom implement(Atom value, Crossing.Function function, Boxing wanted) {
        Boxing boxes =
                wanted.equals(Boxing.NONE) && function.result().boxing() instanceof Boxing.Box box ? box : wanted;
        String name = Converters.generated(
                body.context,
                List.of(function, boxes),
                1 + Math.max(1, function.parameters().size()),
                (callee, values) -> new JavaCrossings(callee).callFunction(function, boxes, values));
        Var closure = code.compute(new Expr.Closure(name, List.of(value)), "", DataTypes.CLOSURE);
        Type type = new Representation.JavaClass(function.method().owner()).annotation();
        return code.compute(
                body.primitives.member(
                        new Operator.Call(function.method(), true, Access.IMPLEMENT),
                        type,
                        Effects.ALLOCATES,
                        List.of(closure)),
                "",
                type);
    }

    /** Takes ML's function, and then what Java has passed. */
    private Atom callFunction(Crossing.Function function, Boxing wanted, List<Var> values) {
        List<Atom> arguments = new ArrayList<>();
        for (Place parameter : function.parameters()) {
            arguments.add(fromJava(values.get(1 + arguments.size()), parameter.crossing()));
        }
        Atom result =
                code.hold(new Expr.Apply(values.get(0), arguments.isEmpty() ? List.of(Constant.UNIT) : arguments));
        return toJava(result, function.result(), wanted);
    }

    /** Takes Java's object, and then what ML has passed. */
    private Atom callInterface(Crossing.Function function, List<Var> values) {
        List<Atom> operands = new ArrayList<>(values.subList(0, 1));
        for (Place parameter : function.parameters()) {
            operands.add(toJava(values.get(operands.size()), parameter, declared(parameter)));
        }
        Type type = function.result().descriptor().equals("V") ? Type.UNIT : Type.ANY;
        Expr call = body.primitives.member(
                new Operator.Call(function.method(), true, Access.VIRTUAL), type, Effects.UNKNOWN, operands);
        return fromJava(code.compute(call, "", type), function.result().crossing());
    }
}
