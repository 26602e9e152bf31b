package matchc.frontend.expand.declare;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.ir.Atom;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Primitive;
import ocse.ir.Region;
import ocse.ir.Role;
import ocse.ir.Type;

/** Declares the primitives of docs/jvm-target.md, with their effects, as the program comes to use them. */
public final class Primitives {
    public static final Effects OUTPUT = new Effects(Set.of(Region.ALL), Set.of(new Region("io")), false, true);

    private static final String RUNTIME = "matchc/runtime/";
    private static final Region ELEMENTS = new Region("array");
    private static final Region GLOBALS = new Region("globals");
    private static final Effects READS_ALL = Effects.reading(Region.ALL);

    /** Those of a structural comparison, which raises when it meets a function. */
    public static final Effects STRUCTURAL = READS_ALL.and(Effects.MAY_RAISE);

    private final Map<String, Primitive> declared = new LinkedHashMap<>();
    private final Map<String, Primitive> methods = new HashMap<>();
    private final Names methodNames = new Names();

    /** A primitive that the back end knows by name. */
    public Primitive named(String name) {
        Primitive known = declared.get(name);
        return known != null ? known : declare(describe(name));
    }

    public Expr.Operation operation(String name, Atom... operands) {
        return new Expr.Operation(named(name), List.of(operands));
    }

    private Primitive declare(Primitive primitive) {
        declared.put(primitive.name(), primitive);
        return primitive;
    }

    private Primitive describe(String name) {
        return switch (name) {
            case "int.add",
                    "int.sub",
                    "int.mul",
                    "int.and",
                    "int.or",
                    "int.xor",
                    "int.lsl",
                    "int.lsr",
                    "int.asr",
                    "int.div.nonzero",
                    "int.mod.nonzero" -> Primitive.of(name, 2, Type.INT, Effects.NONE);
            case "int.div", "int.mod" -> Primitive.of(name, 2, Type.INT, Effects.MAY_RAISE);
            case "int.neg", "int.of.float", "int.of.char", "string.length", "array.length" ->
                Primitive.of(name, 1, Type.INT, Effects.NONE);
            case "eq", "string.eq" -> Primitive.comparison(name, Role.Comparison.EQ);
            case "ne", "string.ne" -> Primitive.comparison(name, Role.Comparison.NE);
            case "lt" -> Primitive.comparison(name, Role.Comparison.LT);
            case "le" -> Primitive.comparison(name, Role.Comparison.LE);
            case "gt" -> Primitive.comparison(name, Role.Comparison.GT);
            case "ge" -> Primitive.comparison(name, Role.Comparison.GE);
            case "float.add", "float.sub", "float.mul", "float.div" -> Primitive.of(name, 2, Type.FLOAT, Effects.NONE);
            case "float.neg", "float.of.int" -> Primitive.of(name, 1, Type.FLOAT, Effects.NONE);
            case "float.eq", "float.ne", "float.lt", "float.le", "float.gt", "float.ge", "same" ->
                Primitive.of(name, 2, Type.BOOL, Effects.NONE);
            case "char.of.int" -> Primitive.of(name, 1, Type.CHAR, Effects.NONE);
            case "poly.eq", "poly.ne", "poly.lt", "poly.le", "poly.gt", "poly.ge" ->
                Primitive.of(name, 2, Type.BOOL, STRUCTURAL);
            case "poly.compare" -> Primitive.of(name, 2, Type.INT, STRUCTURAL);
            case "string.get" -> Primitive.of(name, 2, Type.CHAR, Effects.MAY_RAISE);
            case "array.get" ->
                Primitive.of(name, 2, Type.ANY, Effects.reading(ELEMENTS).and(Effects.MAY_RAISE));
            case "array.peek" -> Primitive.of(name, 2, Type.ANY, Effects.reading(ELEMENTS));
            case "array.set" ->
                new Primitive(
                        name,
                        3,
                        List.of(),
                        Effects.writing(ELEMENTS).and(Effects.MAY_RAISE),
                        new Role.StoreOf(named("array.get").name()),
                        Map.of());
            case "array.make" -> Primitive.of(name, 2, Type.ANY, Effects.ALLOCATES.and(Effects.MAY_RAISE));
            case "opaque" -> Primitive.of(name, 1, Type.ANY, Effects.UNKNOWN);
            default -> throw new IllegalArgumentException("no primitive is named " + name);
        };
    }

    public Expr arrayOf(List<Atom> elements) {
        String name = "array.of." + elements.size();
        return new Expr.Operation(declare(Primitive.of(name, elements.size(), Type.ANY, Effects.ALLOCATES)), elements);
    }

    /** Reads a global. It is written before any read and never again, so reading it has no effect. */
    public Expr get(Global global) {
        String name = "global.get:" + global.name();
        if (!declared.containsKey(name)) {
            declare(new Primitive(name, 0, List.of(global.type()), Effects.NONE, Role.PLAIN, global.attributes()));
        }
        return operation(name);
    }

    public Expr set(Global global, Atom value) {
        get(global);
        String name = "global.set:" + global.name();
        declare(new Primitive(name, 1, List.of(), Effects.writing(GLOBALS), Role.PLAIN, global.attributes()));
        return operation(name, value);
    }

    /** Calls a static method of the runtime, given as {@code lib/Text.concat(...)...}. */
    public Expr method(String target, Type result, Effects effects, List<Atom> operands) {
        return staticMethod(RUNTIME + target, false, result, effects, operands);
    }

    /** Calls any static method or constructor, given as {@code demo/Main.isEven(I)Z}. */
    public Expr.Operation staticMethod(
            String target, boolean inInterface, Type result, Effects effects, List<Atom> operands) {
        // A method that is declared with several types or effects is several primitives.
        String key = target + " " + result + " " + effects.reads() + effects.writes() + effects.allocates()
                + effects.mayRaise();
        Primitive primitive = methods.get(key);
        if (primitive == null) {
            int descriptor = target.indexOf('(');
            String name = methodNames.fresh(target.substring(target.lastIndexOf('/', descriptor) + 1, descriptor));
            primitive = declare(new Primitive(
                    name,
                    operands.size(),
                    List.of(result),
                    effects,
                    Role.PLAIN,
                    inInterface ? Map.of("method", target, "interface", "") : Map.of("method", target)));
            methods.put(key, primitive);
        }
        return new Expr.Operation(primitive, operands);
    }

    /** What the attributes of an {@code external} allow its method to do. */
    public static Effects effects(Set<String> attributes, Type result) {
        boolean raises = !attributes.contains("total");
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
