package matchc.backend.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Var;
import ocse.rewrite.UnusedFunctions;
import org.jspecify.annotations.Nullable;

/**
 * Gives a higher-order function that {@code inline} left, such as a fold over a tree, a copy for each function that it is
 * known to be passed. HotSpot keeps one profile for each call site. In a copy it sees one class of closure, so it inlines
 * the closure's code and drops the boxes of its arguments.
 *
 * <pre>
 * before:  fold(closure add, t)      fold(closure max, t)       fold(f, t):   apply(f, ..); fold(f, ..)
 * after:   fold$1(closure add, t)    fold$2(closure max, t)     fold$1(f, t): apply(f, ..); fold$1(f, ..)
 * </pre>
 *
 * Leaves undone: a closure that comes from a field, a global or a join.
 */
final class SpecializeFunctions {
    /** The most conts of a function that is copied. A sort is within it. */
    private static final int MAX_SIZE = 200;

    /** The copies may add this many conts, and a tenth of the program's. */
    private static final int BASE_GROWTH = 2000;

    private static final int GROWTH_DIVISOR = 10;

    /** A function, and what is known of its parameters: for some positions, the function of the closure. */
    private record Instance(String function, SortedMap<Integer, String> closures) {}

    private record Parameter(String function, int position) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Parameter that && function.equals(that.function) && position == that.position;
        }

        @Override
        public int hashCode() {
            return 31 * function.hashCode() + position;
        }
    }

    private final Program program;
    private final Set<Parameter> applied = new HashSet<>();

    /** For each parameter, the functions of the closures that it gets, and the empty name if it gets anything else. */
    private final Map<Parameter, Set<String>> arguments = new HashMap<>();

    /** For each parameter, those of its callers that are handed on to it. */
    private final Map<Parameter, List<Parameter>> sources = new HashMap<>();

    private final Map<Parameter, Boolean> varying = new HashMap<>();
    private final Map<Instance, String> copies = new HashMap<>();
    private final Deque<Instance> pending = new ArrayDeque<>();
    private int budget = BASE_GROWTH;

    private SpecializeFunctions(Program program) {
        this.program = program;
        int size = 0;
        for (Function function : program.functions().values()) {
            size += function.conts().size();
            survey(function);
        }
        budget += size / GROWTH_DIVISOR;
        applied.addAll(Reachable.from(applied, sources));
    }

    static Program run(Program program) {
        SpecializeFunctions pass = new SpecializeFunctions(program);
        List<Function> functions = new ArrayList<>();
        for (Function function : program.functions().values()) {
            functions.add(pass.redirect(function, Map.of()));
        }
        while (!pass.pending.isEmpty()) {
            Instance instance = pass.pending.remove();
            Function original = program.function(instance.function());
            String name = Objects.requireNonNull(pass.copies.get(instance));
            functions.add(pass.redirect(
                    Variants.copy(original, name, original.header().result()), instance.closures()));
        }
        return pass.copies.isEmpty() ? program : UnusedFunctions.drop(program.withFunctions(functions));
    }

    /** Notes what a function does with its parameters, and what it passes. */
    private void survey(Function function) {
        Map<Atom, String> closures = closuresIn(function);
        List<Var> own = function.parameters();
        for (Cont cont : function.conts().values()) {
            Expr.Call call = Terms.call(cont.term());
            if (cont.term() instanceof Term.Continue step
                    && step.expr() instanceof Expr.Apply apply
                    && own.contains(apply.callee())) {
                applied.add(new Parameter(function.name(), own.indexOf(apply.callee())));
            }
            for (int position = 0; call != null && position < call.operands().size(); position++) {
                Atom argument = call.operands().get(position);
                Parameter parameter = new Parameter(call.function(), position);
                if (own.contains(argument)) {
                    sources.computeIfAbsent(parameter, unused -> new ArrayList<>())
                            .add(new Parameter(function.name(), own.indexOf(argument)));
                } else {
                    arguments
                            .computeIfAbsent(parameter, unused -> new HashSet<>())
                            .add(closures.getOrDefault(argument, ""));
                }
            }
        }
    }

    /** A parameter that only ever gets one function needs no copy. */
    private boolean varies(Parameter parameter) {
        Set<String> functions = new HashSet<>();
        for (Parameter source : Reachable.from(List.of(parameter), sources)) {
            functions.addAll(arguments.getOrDefault(source, Set.of()));
        }
        return functions.size() > 1;
    }

    /** The function of each closure that is made here. */
    private static Map<Atom, String> closuresIn(Function function) {
        Map<Atom, String> closures = new HashMap<>();
        for (Cont cont : function.conts().values()) {
            if (cont.term() instanceof Term.Continue step
                    && step.expr() instanceof Expr.Closure closure
                    && !step.next().equals(function.tail())) {
                closures.put(function.cont(step.next()).parameters().get(0), closure.function());
            }
        }
        return closures;
    }

    /** Sends a function's calls to copies. A wrong guess about a closure would cost only speed. */
    private Function redirect(Function function, Map<Integer, String> parameters) {
        Map<Atom, String> closures = closuresIn(function);
        parameters.forEach(
                (position, name) -> closures.put(function.parameters().get(position), name));
        if (closures.isEmpty()) {
            return function;
        }
        FunctionBuilder out = FunctionBuilder.editing(function);
        function.conts().forEach((label, cont) -> {
            if (cont.term() instanceof Term.Continue step && step.expr() instanceof Expr.Call call) {
                String callee = calleeFor(call, closures);
                if (!callee.equals(call.function())) {
                    Expr redirected = new Expr.Call(callee, call.operands());
                    out.define(label, cont.withTerm(new Term.Continue(step.next(), redirected, step.handler())));
                }
            }
        });
        return out.build();
    }

    private String calleeFor(Expr.Call call, Map<Atom, String> closures) {
        SortedMap<Integer, String> known = new TreeMap<>();
        for (int position = 0; position < call.operands().size(); position++) {
            String closure = closures.get(call.operands().get(position));
            Parameter parameter = new Parameter(call.function(), position);
            if (closure != null && applied.contains(parameter) && varying.computeIfAbsent(parameter, this::varies)) {
                known.put(position, closure);
            }
        }
        Instance instance = new Instance(call.function(), known);
        int size = program.function(call.function()).conts().size();
        if (!known.isEmpty() && !copies.containsKey(instance) && size <= Math.min(MAX_SIZE, budget)) {
            budget -= size;
            copies.put(instance, call.function() + "$" + (copies.size() + 1));
            pending.add(instance);
        }
        return copies.getOrDefault(instance, call.function());
    }
}
