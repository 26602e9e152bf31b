package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.expand.declare.Primitives;
import matchc.target.Builtin;
import matchc.target.MethodName;
import matchc.target.Operator;
import matchc.target.Standard;
import ocse.ir.Atom;
import ocse.ir.Constructor;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Primitive;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Keeps Java's boxes boxed within one function, since they may be null or of a narrower class. The back end unboxes
 * wherever it must, at no place that the passes know of. So in code that {@code BoxSources} finds, a scalar that comes out
 * of a polymorphic place stays in a variable annotated {@code any}, and a step that may raise unboxes it for each use that
 * needs the value.
 *
 * <pre>
 * source:  let next (Row (n, _)) = try n + 1 with _ -> 0
 * soup:    n: any = load Row[0](row);  v: int = prim int.unbox(n) catch h;  prim int.add(v, 1)
 * </pre>
 *
 * Leaves undone: the result of a function value that is applied in tail position, which must stay a tail call.
 */
final class Boxes {
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final MethodName NON_NULL = new MethodName("java/util/Objects", "nonNull", "(" + OBJECT + ")Z");

    private static final Map<Type, Builtin> UNBOXERS = Map.of(
            Type.INT, Builtin.INT_UNBOX,
            Type.FLOAT, Builtin.FLOAT_UNBOX,
            Type.CHAR, Builtin.CHAR_UNBOX,
            Type.BOOL, Builtin.BOOL_UNBOX);

    private final Code code;
    private final Primitives primitives;
    private boolean expected;

    /** The variables that hold a box, with the annotation of what is in it. */
    private final Map<Atom, Type> contents = new HashMap<>();

    /** The conts whose one parameter may be passed a box. */
    private final Set<Label> receivers = new HashSet<>();

    /** The primitives that take a box as it is. */
    private final Set<Primitive> takers = new HashSet<>();

    /** The callees whose result is annotated {@code any}. */
    private final Set<String> polymorphic = new HashSet<>();

    /** The fields of the objects that this function builds, such as a tuple that is only there to be matched. */
    private final Map<Atom, List<Atom>> built = new HashMap<>();

    Boxes(Code code, Primitives primitives, boolean expected) {
        this.code = code;
        this.primitives = primitives;
        this.expected = expected;
    }

    /** Whether the function can meet one of Java's boxes. If not, this class changes nothing. */
    boolean areExpected() {
        return expected;
    }

    /** A module's top level is one function, and each of its definitions says this for itself. */
    void expect(boolean boxes) {
        expected = boxes;
    }

    boolean isBox(Atom value) {
        return contents.containsKey(value);
    }

    /** A variable for a value of this type that holds it in its box, if it has one. */
    Var variable(String name, Type type) {
        if (!UNBOXERS.containsKey(type)) {
            return code.variable(name, type);
        }
        Var box = code.variable(name, Type.ANY);
        contents.put(box, type);
        return box;
    }

    /** A variable for the value of an expression. */
    Var result(Expr expr, String name, Type type) {
        Var result = givesBox(expr, type) ? variable(name, type) : code.variable(name, type);
        if (expected && expr instanceof Expr.Construct) {
            built.put(result, expr.operands());
        }
        return result;
    }

    /** Whether an expression that is used at this type gives a box. Refs and arrays hold their scalars unboxed. */
    boolean givesBox(Expr expr, Type type) {
        if (!expected || !UNBOXERS.containsKey(type)) {
            return false;
        }
        if (expr instanceof Expr.Load load) {
            List<Atom> fields = load.field().mutable() ? null : built.get(load.object());
            return holdsBoxes(load.constructor(), load.index()) && (fields == null || isBox(fields.get(load.index())));
        }
        if (expr instanceof Expr.Operation operation) {
            Operator operator = Operator.of(operation.primitive());
            return (operator instanceof Operator.Call || operator instanceof Operator.Accessor)
                    && operation.primitive().results().contains(Type.ANY);
        }
        return expr instanceof Expr.Call call ? polymorphic.contains(call.function()) : expr instanceof Expr.Apply;
    }

    private static boolean holdsBoxes(Constructor constructor, int field) {
        return constructor.fields().get(field).type().equals(Type.ANY)
                && !constructor.type().equals(Standard.REF.annotation());
    }

    void notePolymorphicResult(String function) {
        polymorphic.add(function);
    }

    void noteReceiver(Label label) {
        receivers.add(label);
    }

    boolean isReceiver(Label label) {
        return receivers.contains(label);
    }

    /** Writes the steps that convert the boxes among the operands. Those of a call of a function are converted already. */
    Expr withOperandsConverted(Expr expr) {
        if (contents.isEmpty() || expr instanceof Expr.Call || expr instanceof Expr.Closure) {
            return expr;
        }
        if (expr instanceof Expr.Construct construct) {
            List<Atom> fields = new ArrayList<>();
            for (Atom operand : construct.operands()) {
                fields.add(forField(construct.constructor(), fields.size(), operand));
            }
            return new Expr.Construct(construct.constructor(), fields);
        }
        if (expr instanceof Expr.Store store) {
            Atom value = forField(store.constructor(), store.index(), store.value());
            return new Expr.Store(store.constructor(), store.index(), store.object(), value);
        }
        if (expr instanceof Expr.Operation operation && takers.contains(operation.primitive())) {
            return expr;
        }
        return expr.mapOperands(expr instanceof Expr.Apply ? this::widened : this::unboxed);
    }

    /** A pattern makes sure that a box is not null before it asks for its case, so that needs no step. */
    Test withOperandsConverted(Test test) {
        return test instanceof Test.Holds holds && !takers.contains(holds.predicate()) && !contents.isEmpty()
                ? test.mapOperands(this::unboxed)
                : test;
    }

    private Atom forField(Constructor constructor, int field, Atom value) {
        return holdsBoxes(constructor, field) ? widened(value) : unboxed(value);
    }

    /** The value in a box, or any other value as it is. The step raises if the box is null. */
    Atom unboxed(Atom value) {
        Type scalar = contents.getOrDefault(value, Type.ANY);
        Builtin unboxer = UNBOXERS.get(scalar);
        return unboxer == null ? value : code.compute(taking(primitives.operation(unboxer, value)), "", scalar);
    }

    /** A value for a polymorphic place: a number gets ML's own box, and a null stays null. */
    Atom widened(Atom value) {
        Type scalar = contents.get(value);
        if (scalar == null || !(scalar.equals(Type.INT) || scalar.equals(Type.FLOAT))) {
            return value;
        }
        Var wide = code.hold(convert("widen", Effects.NONE, value));
        contents.put(wide, scalar);
        return wide;
    }

    /** Calls a method of the runtime's {@code JavaValues} from one object to another. */
    Expr convert(String method, Effects effects, Atom value) {
        String target = "lib/JavaValues." + method + "(" + OBJECT + ")" + OBJECT;
        return taking(primitives.method(target, Type.ANY, effects, List.of(value)));
    }

    /** A value for a parameter with this annotation. */
    Atom forParameter(Type parameter, Atom value) {
        return parameter.equals(Type.ANY) ? widened(value) : unboxed(value);
    }

    /** Lets an operation have its operands as they are. */
    Expr.Operation taking(Expr.Operation operation) {
        takers.add(operation.primitive());
        return operation;
    }

    /** Goes on if a value is not null. */
    void requirePresent(Atom value, Label failure) {
        Expr.Operation present =
                taking(primitives.staticMethod(NON_NULL, false, Type.BOOL, Effects.NONE, List.of(value)));
        code.require(new Test.Holds(present.primitive(), present.operands()), failure);
    }
}
