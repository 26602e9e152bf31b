package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.target.Attribute;
import matchc.target.MethodName;
import matchc.target.Operator;
import matchc.target.Representation;
import matchc.target.Standard;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.DataType;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Sends all that passes between an exact program and Java through the runtime's {@code Crossings}, since a string is
 * bytes on one side and text on the other. That is the operands and results of Java's methods, the components of its
 * records, and the parameters, results and exceptions of the functions that Java calls.
 *
 * <pre>
 * before:  continue k (Rules.greet s)
 * after:   continue k1 (toJava s)      k1(t): continue k2 (Rules.greet t)      k2(u): continue k (fromJava u)
 * </pre>
 *
 * A top-level value has no place for a conversion, so one that could hold text loses its public name.
 */
final class TextBoundary {
    private static final String RUNTIME = "matchc/runtime/";
    private static final String SIGNATURE = "(Ljava/lang/Object;)Ljava/lang/Object;";
    private static final String TO_JAVA = "toJava";
    private static final String FROM_JAVA = "fromJava";
    private static final Set<Type> WITHOUT_TEXT = Set.of(Type.INT, Type.FLOAT, Type.BOOL, Type.UNIT);

    private final Map<String, Primitive> primitives = new LinkedHashMap<>();

    /** The classes of the data types that are Java's. */
    private final Map<Type, String> javaClasses = new HashMap<>();

    private TextBoundary() {}

    static Program run(Program program) {
        TextBoundary boundary = new TextBoundary();
        for (DataType type : program.types()) {
            String java = Attribute.CLASS.in(type.attributes());
            if (java != null) {
                boundary.javaClasses.put(type.type(), java);
            }
        }
        for (Primitive primitive : program.primitives()) {
            boundary.primitives.put(primitive.name(), primitive);
        }
        program.primitives().forEach(boundary::hideIfGlobalText);
        List<Function> functions = new ArrayList<>();
        for (Function function : program.functions().values()) {
            functions.addAll(boundary.bridged(boundary.rewrite(function)));
        }
        return Program.of(program.types(), List.copyOf(boundary.primitives.values()), functions);
    }

    /** Converts a value that the runtime puts into one of Java's containers, where {@link #run} does not see it cross. */
    static Atom toJava(Body body, Atom value) {
        return cross(body, TO_JAVA, value);
    }

    static Atom fromJava(Body body, Atom value) {
        return cross(body, FROM_JAVA, value);
    }

    private static Atom cross(Body body, String direction, Atom value) {
        if (!body.context.exact || WITHOUT_TEXT.contains(value.type())) {
            return value;
        }
        Expr.Operation call = body.primitives.method(
                "lib/Crossings." + direction + SIGNATURE, value.type(), Effects.UNKNOWN, List.of(value));
        return body.code.hold(body.code.boxes.taking(call));
    }

    /**
     * Java's own objects hold Java's text, but ML shares its arrays, and some of its classes are supertypes of {@code
     * String}.
     */
    private boolean mayHoldText(Type type) {
        String java = Representation.of(type) instanceof Representation.JavaClass opaque
                ? opaque.name()
                : javaClasses.get(type);
        return java == null
                ? !WITHOUT_TEXT.contains(type)
                : java.startsWith("[")
                        || java.startsWith("java/lang/")
                        || java.startsWith(RUNTIME)
                        || java.equals("java/io/Serializable");
    }

    private void hideIfGlobalText(Primitive primitive) {
        if (Operator.of(primitive) instanceof Operator.GetGlobal get
                && mayHoldText(primitive.results().get(0))) {
            Map<String, String> attributes = new HashMap<>(primitive.attributes());
            Attribute.NAME.remove(attributes);
            Attribute.GENERIC.remove(attributes);
            Primitive set = new Operator.SetGlobal(get.global()).primitive(attributes);
            primitives.put(primitive.name(), get.primitive(primitive.results().get(0), attributes));
            primitives.replace(set.name(), set);
        }
    }

    private Function rewrite(Function function) {
        FunctionBuilder out = FunctionBuilder.editing(function);
        function.conts().forEach((label, cont) -> {
            if (cont.term() instanceof Term.Continue step) {
                if (step.expr() instanceof Expr.Operation operation) {
                    rewrite(out, label, cont, step, operation);
                } else if (step.expr() instanceof Expr.Load load
                        && Attribute.ACCESSOR.in(load.field().attributes()) != null) {
                    Label next = converting(out, FROM_JAVA, load.field().type(), step.next(), step);
                    out.define(label, cont.withTerm(new Term.Continue(next, load, step.handler())));
                }
            }
        });
        return out.build();
    }

    private void rewrite(FunctionBuilder out, Label label, Cont cont, Term.Continue step, Expr.Operation operation) {
        Primitive primitive = primitives.getOrDefault(operation.primitive().name(), operation.primitive());
        Operator operator = Operator.of(primitive);
        boolean callsJava = operator instanceof Operator.Call call
                && !call.method().owner().startsWith(RUNTIME)
                && !call.method().equals(CatchAlls.REQUIRE_NON_NULL);
        Label next = step.next();
        if ((callsJava || operator instanceof Operator.Accessor)
                && !primitive.results().isEmpty()
                && !standsForList(primitive.results().get(0))) {
            next = converting(out, FROM_JAVA, primitive.results().get(0), next, step);
        }
        Steps steps = new Steps(out, label, cont, step);
        List<Atom> operands = new ArrayList<>();
        for (Atom operand : operation.operands()) {
            operands.add(callsJava && !standsForList(operand.type()) ? steps.convert(TO_JAVA, operand) : operand);
        }
        steps.end(new Term.Continue(next, new Expr.Operation(primitive, operands), step.handler()));
    }

    /**
     * At a call, only an array that is copied to or from a list has Java's class for its annotation. Its text is
     * Java's.
     */
    private static boolean standsForList(Type type) {
        return Representation.of(type) instanceof Representation.JavaClass java && java.isArray();
    }

    /** A cont that takes a value, converts it and goes on to {@code next}. */
    private Label converting(FunctionBuilder out, String direction, Type type, Label next, Term.Continue step) {
        if (!mayHoldText(type)) {
            return next;
        }
        Var value = out.variable("", type);
        return out.add(List.of(value), new Term.Continue(next, crossing(direction, value), step.handler()));
    }

    private Expr crossing(String direction, Atom value) {
        String name = "Crossings." + direction + ":" + value.type().name();
        Primitive primitive = primitives.computeIfAbsent(name, unused -> new Operator.Call(
                        MethodName.parse(RUNTIME + "lib/Crossings." + direction + SIGNATURE), false)
                .primitive(name, 1, List.of(value.type()), Effects.UNKNOWN));
        return new Expr.Operation(primitive, List.of(value));
    }

    /** The function, and if Java can call it, the one that Java calls in its place. */
    private List<Function> bridged(Function function) {
        Header header = function.header();
        if (!header.exported() || Attribute.NAME.in(header.attributes()) == null) {
            return List.of(function);
        }
        FunctionBuilder out = new FunctionBuilder(new Header(
                header.name() + "$text",
                header.result(),
                true,
                header.inlining(),
                header.source(),
                header.attributes()));
        List<Var> parameters = new ArrayList<>();
        for (Var parameter : function.parameters()) {
            parameters.add(out.variable(parameter.name(), parameter.type()));
        }
        Term.Continue leave = new Term.Continue(out.tail(), new Expr.Values(List.of()));
        Steps steps = new Steps(out, out.entry(), new Cont(parameters, leave, Position.NONE), leave);
        List<Atom> arguments = new ArrayList<>();
        for (Var parameter : parameters) {
            arguments.add(steps.convert(FROM_JAVA, parameter));
        }
        Var converted = out.variable("", Standard.EXCEPTION.annotation());
        Label raise = out.add(List.of(converted), new Term.Raise(converted));
        steps.end(new Term.Continue(
                converting(out, TO_JAVA, header.result(), out.tail(), leave),
                new Expr.Call(header.name(), arguments),
                converting(out, TO_JAVA, converted.type(), raise, leave)));
        Function hidden = new Function(Bridge.behind(header), function.entry(), function.tail(), function.conts());
        return List.of(hidden, out.build());
    }

    /** A run of conversions that takes the place of one cont. */
    private final class Steps {
        private final FunctionBuilder out;
        private final Term.Continue step;
        private Label label;
        private Cont cont;

        Steps(FunctionBuilder out, Label label, Cont cont, Term.Continue step) {
            this.out = out;
            this.label = label;
            this.cont = cont;
            this.step = step;
        }

        Atom convert(String direction, Atom value) {
            if (!mayHoldText(value.type())) {
                return value;
            }
            Var converted = out.variable("", value.type());
            Label next = out.label();
            end(new Term.Continue(next, crossing(direction, value), step.handler()));
            label = next;
            cont = cont.withParameters(List.of(converted));
            return converted;
        }

        void end(Term term) {
            out.define(label, cont.withTerm(term));
        }
    }
}
