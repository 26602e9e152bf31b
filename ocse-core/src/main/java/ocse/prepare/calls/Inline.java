package ocse.prepare.calls;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import ocse.analysis.CallGraph;
import ocse.analysis.FlowGraph;
import ocse.analysis.Loops;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.FunctionFailure;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;
import ocse.rewrite.Splice;

/**
 * Replaces calls by copies of their callees, callees first. It takes small functions without loops, larger ones that
 * are given a known closure to apply or that return a tuple to a loop, and those marked {@code inline always}; never one marked {@code inline never},
 * one that calls itself, or one whose {@linkplain SourceLines lines} would be lost. A tail call in a function that is tail-called stays a tail call, and raising becomes a jump
 * to the call's handler.
 *
 * <pre>
 * before:  k0(x): continue k1 call twice(x)       after:  k0(x): continue k1 prim int.add(x, x)
 *          function twice { k0(n): continue return prim int.add(n, n) }
 * </pre>
 *
 * Leaves undone: applying the closure that is now known, and dropping the functions that are no longer called.
 */
public final class Inline {
    /** Code of this size is no larger than the call, so it does not count against any budget. */
    private static final int TINY = 2;

    /** Room for a predicate of a few tests, or an accessor with its match. */
    private static final int SMALL = 16;

    /** Room for a loop such as that of a fold. Its copy calls the closure's function directly. */
    private static final int SMALL_HIGHER_ORDER = 80;

    /** Room for the step of a machine, whose state need then not be allocated at each turn of the loop that calls it. */
    private static final int STEP_OF_LOOP = 400;

    /** A loop in a larger function does not get that, so that the two still make a method that a JIT compiler takes. */
    private static final int SMALL_LOOP = 100;

    /** A function may grow by half its size and this much. */
    private static final int BASE_GROWTH = 240;

    /** {@code inline always} may add this multiple of the program's size, which ends a chain that doubles. */
    private static final int FORCED_GROWTH_FACTOR = 4;

    /** And this much, so that it is obeyed in a small program too. */
    private static final int BASE_FORCED_GROWTH = 20_000;

    /** A copy may hand a known closure on to another function, which the next round takes. */
    private static final int MAX_ROUNDS = 3;

    private final Program program;
    private final Map<String, Function> done = new HashMap<>();
    private final Map<String, Callee> callees = new HashMap<>();
    private long forcedBudget = BASE_FORCED_GROWTH;
    private int budget;

    private Inline(Program program) {
        this.program = program;
        for (Function function : program.functions().values()) {
            forcedBudget += (long) FORCED_GROWTH_FACTOR * function.conts().size();
        }
    }

    public static Program run(Program program) {
        Inline inliner = new Inline(program);
        for (List<Function> group : CallGraph.of(program).bottomUp()) {
            group.forEach(inliner::visit);
        }
        return program.mapFunctions(function -> inliner.done.getOrDefault(function.name(), function));
    }

    private void visit(Function original) {
        budget = BASE_GROWTH + CodeSize.of(original) / 2;
        Function function = original;
        try {
            for (int round = 0; round < MAX_ROUNDS; round++) {
                Optional<Function> grown = inlineCalls(function);
                if (grown.isEmpty()) {
                    break;
                }
                function = grown.get();
            }
        } catch (RuntimeException failure) {
            throw new FunctionFailure(original.name(), failure);
        }
        done.put(function.name(), function);
        callees.put(function.name(), Callee.of(function, callees));
    }

    private Optional<Function> inlineCalls(Function caller) {
        FlowGraph graph = FlowGraph.of(caller);
        Set<Atom> closures = new HashSet<>();
        FunctionBuilder out = null;
        BitSet looping = Loops.members(graph);
        for (int node : loopsFirst(graph, looping, closures)) {
            Cont cont = graph.cont(node);
            Expr.Call call = Objects.requireNonNull(Terms.call(cont.term()));
            Callee callee = callee(call.function());
            boolean isStep =
                    looping.get(node) && graph.size() <= SMALL_LOOP && out == null && isStep(callee, graph, node);
            if (!call.function().equals(caller.name()) && pays(callee, call, caller.header(), closures, isStep)) {
                out = out == null ? FunctionBuilder.editing(caller) : out;
                out.define(graph.label(node), expand(callee.function(), cont, caller.header(), out));
            }
        }
        return out == null ? Optional.empty() : Optional.of(out.build());
    }

    /** The calls, with those in loops first, to get the budget. It also collects the variables that are closures. */
    private static List<Integer> loopsFirst(FlowGraph graph, BitSet looping, Set<Atom> closures) {
        List<Integer> inLoops = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        for (int node = 0; node < graph.size(); node++) {
            if (Terms.definition(graph, node) instanceof Expr.Closure) {
                closures.add(graph.cont(node).parameters().get(0));
            }
            if (Terms.call(graph.term(node)) != null) {
                (looping.get(node) ? inLoops : others).add(node);
            }
        }
        inLoops.addAll(others);
        return inLoops;
    }

    /** Whether a call gives a new tuple, which the caller only takes apart or hands to the next turn of its loop. */
    private static boolean isStep(Callee callee, FlowGraph graph, int call) {
        int next = graph.node(graph.term(call).successors().get(0));
        if (!callee.returnsTuple() || callee.size() > STEP_OF_LOOP || next < 0) {
            return false;
        }
        Var tuple = graph.cont(next).parameters().get(0);
        return graph.function().conts().values().stream()
                .map(Cont::term)
                .filter(term -> term.operands().contains(tuple) && !term.equals(graph.term(call)))
                .allMatch(term -> term instanceof Term.Continue step
                        && (step.expr() instanceof Expr.Load
                                || (step.expr() instanceof Expr.Values && graph.node(step.next()) >= 0)));
    }

    /** A member of the caller's own recursive group may not have been visited yet. */
    private Callee callee(String name) {
        Callee callee = callees.get(name);
        if (callee == null) {
            callee = Callee.of(program.function(name), callees);
            callees.put(name, callee);
        }
        return callee;
    }

    /** Whether to inline a call. If so, its cost is taken from the budget. */
    private boolean pays(Callee callee, Expr.Call call, Header host, Set<Atom> closures, boolean isStep) {
        Header.Inlining inlining = callee.function().header().inlining();
        if (inlining == Header.Inlining.NEVER || callee.callsItself()) {
            return false;
        }
        boolean forced = (isStep || inlining == Header.Inlining.ALWAYS) && callee.size() <= forcedBudget;
        if ((!forced && callee.size() > SMALL_HIGHER_ORDER) || !SourceLines.surviveMove(callee.function(), host)) {
            return false;
        }
        if (forced) {
            forcedBudget -= callee.size();
            return true;
        }
        // A call of a pure function with a loop can be shared by CSE, but a copy of the loop cannot.
        int limit = callee.loops() ? 0 : SMALL;
        for (int position : callee.applied()) {
            limit = closures.contains(call.operands().get(position)) ? SMALL_HIGHER_ORDER : limit;
        }
        int cost = callee.size() <= TINY ? 0 : callee.size();
        if (callee.size() > limit || cost > budget) {
            return false;
        }
        budget -= cost;
        return true;
    }

    private static Cont expand(Function callee, Cont caller, Header host, FunctionBuilder out) {
        List<Atom> arguments = caller.term().operands();
        Map<Var, Atom> replaced = new HashMap<>();
        List<Atom> passed = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Var parameter = callee.parameters().get(i);
            // A parameter that says more than its argument stays, so that the code keeps its annotation.
            if (arguments.get(i).type().equals(Type.ANY) && !parameter.type().equals(Type.ANY)) {
                passed.add(arguments.get(i));
            } else {
                replaced.put(parameter, arguments.get(i));
            }
        }
        Label start =
                Splice.of(callee, out, Splice.Site.of(host, caller), replaced).entry();
        return passed.isEmpty()
                ? out.cont(start).withParameters(caller.parameters())
                : caller.withTerm(Term.jump(start, passed));
    }
}
