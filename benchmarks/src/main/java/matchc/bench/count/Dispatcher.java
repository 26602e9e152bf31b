package matchc.bench.count;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.bench.workload.Pattern;
import matchc.bench.workload.Workload;
import ocse.Interpreter;
import ocse.ir.Constructor;
import ocse.ir.Cont;
import ocse.ir.DataType;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Term;

/** The function {@code dispatch} of a workload in the IR. It counts as {@code matchc --count} does. */
public final class Dispatcher {
    private final Function function;
    private final Map<String, Constructor> constructors = new HashMap<>();
    private final Interpreter interpreter;

    public Dispatcher(Program program) {
        function = program.functions().values().stream()
                .filter(candidate ->
                        "dispatch".equals(candidate.header().attributes().get("name")))
                .findFirst()
                .orElseThrow();
        for (DataType type : program.types()) {
            for (Constructor constructor : type.constructors()) {
                constructors.put(constructor.attributes().getOrDefault("name", constructor.name()), constructor);
            }
        }
        Interpreter adding = Interpreter.of(program)
                .withPrimitive("int.add", operands -> (Long) operands.get(0) + (Long) operands.get(1))
                .withPrimitive("int.sub", operands -> (Long) operands.get(0) - (Long) operands.get(1))
                .withPrimitive("int.mul", operands -> (Long) operands.get(0) * (Long) operands.get(1))
                .withPrimitive("int.xor", operands -> (Long) operands.get(0) ^ (Long) operands.get(1));
        for (Primitive primitive : program.primitives()) {
            if (primitive.name().startsWith("global.get:")) {
                // The only global that a workload's arms read is their running total.
                adding = adding.withPrimitive(primitive.name(), operands -> build("ref", 0L));
            }
        }
        interpreter = adding;
    }

    /** Its name in the IR. */
    public String name() {
        return function.name();
    }

    /** One for each branch, each case of a switch and each case on an axis of a table. */
    public int tests() {
        return function.conts().values().stream()
                .map(Cont::term)
                .mapToInt(Dispatcher::tests)
                .sum();
    }

    private static int tests(Term term) {
        if (term instanceof Term.Switch choice) {
            return choice.arms().size();
        }
        if (term instanceof Term.Continue step && step.expr() instanceof Expr.Lookup lookup) {
            return lookup.axes().stream().mapToInt(axis -> axis.cases().size()).sum();
        }
        return term instanceof Term.Branch ? 1 : 0;
    }

    /**
     * The dispatches per match.
     *
     * @throws IllegalStateException if an answer is wrong
     */
    public double meanDispatches(Workload workload, List<List<Pattern>> inputs) {
        long dispatches = 0;
        for (List<Pattern> row : inputs) {
            Interpreter.Run run = call(row.stream().map(this::value).toArray());
            if (!run.outcome().equals(new Interpreter.Returned((long) workload.answer(row)))) {
                throw new IllegalStateException(
                        workload + " on " + row + " is " + workload.answer(row) + ", not " + run.outcome());
            }
            dispatches += run.counts().dispatches();
        }
        return (double) dispatches / inputs.size();
    }

    Interpreter.Run call(Object... arguments) {
        return interpreter.call(function.name(), arguments);
    }

    private Object value(Pattern value) {
        if (value instanceof Pattern.Built built) {
            return build(
                    built.constructor(),
                    built.fields().stream().map(this::value).toArray());
        }
        return ((Pattern.Literal) value).value();
    }

    private Object build(String constructor, Object... fields) {
        return new Interpreter.Data(Objects.requireNonNull(constructors.get(constructor), constructor), fields);
    }
}
