package matchc.frontend.expand.declare;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.target.Intrinsic;
import matchc.target.MethodName;
import matchc.target.Operator;
import ocse.ir.Atom;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Primitive;
import ocse.ir.Region;
import ocse.ir.Role;
import ocse.ir.Type;

/** Declares the primitive of each {@link Operator} as the program comes to use it. */
public final class Primitives {
    public static final Effects OUTPUT = new Effects(Set.of(Region.ALL), Set.of(new Region("io")), false, true);

    private static final String RUNTIME = "matchc/runtime/";
    private static final Effects READS_ALL = Effects.reading(Region.ALL);

    private final Map<String, Primitive> declared = new LinkedHashMap<>();
    private final Map<String, Primitive> methods = new HashMap<>();
    private final Names methodNames = new Names();

    public Primitive of(Intrinsic operator) {
        Primitive primitive = operator.primitive();
        if (primitive.role() instanceof Role.StoreOf store) {
            of(Objects.requireNonNull(Intrinsic.named(store.load())));
        }
        return declare(primitive);
    }

    public Expr.Operation operation(Intrinsic operator, Atom... operands) {
        return new Expr.Operation(of(operator), List.of(operands));
    }

    /** Gives the first declaration of the name, so that all the uses share one object. */
    private Primitive declare(Primitive primitive) {
        Primitive known = declared.putIfAbsent(primitive.name(), primitive);
        return known != null ? known : primitive;
    }

    public Expr arrayOf(List<Atom> elements) {
        return new Expr.Operation(of(new Intrinsic.ArrayOf(elements.size())), elements);
    }

    public Expr get(Global global) {
        Primitive get = new Operator.GetGlobal(global.name()).primitive(global.type(), global.attributes());
        return new Expr.Operation(declare(get), List.of());
    }

    public Expr set(Global global, Atom value) {
        get(global);
        Primitive set = new Operator.SetGlobal(global.name()).primitive(global.attributes());
        return new Expr.Operation(declare(set), List.of(value));
    }

    /** Calls a static method of the runtime, given as {@code lib/Text.concat(...)...}. */
    public Expr.Operation method(String target, Type result, Effects effects, List<Atom> operands) {
        return staticMethod(MethodName.parse(RUNTIME + target), false, result, effects, operands);
    }

    /** Calls an accessor that a record of Java's writes itself. It is trusted to give the same each time, but may raise. */
    public Expr accessor(MethodName target, Type result, Atom record) {
        String key = target + " " + result;
        Primitive primitive = methods.get(key);
        if (primitive == null) {
            primitive = declare(new Operator.Accessor(target).primitive(methodNames.fresh(target.shortName()), result));
            methods.put(key, primitive);
        }
        return new Expr.Operation(primitive, List.of(record));
    }

    /** Calls any static method or constructor. */
    public Expr.Operation staticMethod(
            MethodName target, boolean inInterface, Type result, Effects effects, List<Atom> operands) {
        return member(new Operator.Call(target, inInterface), result, effects, operands);
    }

    /** Uses any member of a class. */
    public Expr.Operation member(Operator.Call call, Type result, Effects effects, List<Atom> operands) {
        // A method that is declared with several types or effects is several primitives.
        String key = call.method() + " " + call.access() + " " + result + " " + effects.reads() + effects.writes()
                + effects.allocates() + effects.mayRaise();
        Primitive primitive = methods.get(key);
        if (primitive == null) {
            String name = methodNames.fresh(call.method().shortName());
            primitive = declare(call.primitive(name, operands.size(), List.of(result), effects));
            methods.put(key, primitive);
        }
        return new Expr.Operation(primitive, operands);
    }

    /** What the attributes of an {@code external} allow its method to do. Even a total one may raise on a null from Java. */
    public static Effects effects(Set<String> attributes, List<Type> parameters, Type result) {
        boolean raises = !attributes.contains("total") || !parameters.stream().allMatch(Type::isScalar);
        boolean allocates = !result.isScalar();
        if (attributes.contains("pure")) {
            return raises ? Effects.MAY_RAISE : Effects.NONE;
        }
        if (attributes.contains("reads")) {
            return new Effects(READS_ALL.reads(), Set.of(), allocates, raises);
        }
        return attributes.contains("io")
                ? new Effects(OUTPUT.reads(), OUTPUT.writes(), allocates, raises)
                : Effects.UNKNOWN;
    }

    public List<Primitive> all() {
        return List.copyOf(declared.values());
    }
}
