package ocse.cse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ocse.analysis.FlowGraph;
import ocse.analysis.Liveness;
import ocse.analysis.ProgramEffects;
import ocse.analysis.Terms;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * The conts that splitting may copy: the tests, the steps without effects between them, and the loads after them. An
 * arm's work and a guard with effects are never copied.
 *
 * <p>Equal expressions among them share one variable, whichever clause they stand in, so what an edge knows of one
 * clause's load it knows of the next clause's too. Each copy binds that variable again, which {@link
 * ocse.rewrite.RepairSsa} puts right at the end.
 */
final class Copyable {
    enum Kind {
        /** It is visited once, as in the paper. */
        FIXED,
        TEST,
        /** A step that runs where it stands, because it is a call, may raise, or binds a variable of its own. */
        STEP,
        /** A load or an operation that is put off until its value is needed, or a jump that passes nothing. */
        DEFERRED
    }

    /**
     * A variable that stands for an expression.
     *
     * @param number that of the expression
     * @param node the first cont that computes it
     * @param isMovable whether it may be computed later than the program says, and more than once
     */
    record Shared(Var variable, Expr expr, int number, int node, boolean isMovable) {
        boolean isAvailable(Facts facts) {
            List<Atom> values = facts.avail().get(number);
            return values != null && variable.equals(values.get(0));
        }
    }

    private final FlowGraph input;
    private final ProgramEffects effects;
    private final Kind[] kinds;
    private final @Nullable Shared[] byNode;
    private final @Nullable Shared[] byVariable;
    private final BitSet segmentStarts = new BitSet();
    private boolean hasSteps;
    private @Nullable Liveness liveness;
    private IntMap<Var> deferred = IntMap.empty();
    private IntMap<Var> liveInLoops = IntMap.empty();
    private @Nullable IntMap<Var> liveAfterWrites;

    /** Nothing may be copied if the budget allows no splitting. */
    Copyable(FlowGraph input, ProgramEffects effects, Equiv equiv, Graph graph, Budget budget) {
        this.input = input;
        this.effects = effects;
        kinds = new Kind[input.size()];
        Arrays.fill(kinds, Kind.FIXED);
        byNode = new Shared[input.size()];
        byVariable = new Shared[input.function().varLimit()];
        if (budget.allowsSplitting()) {
            for (int node = 0; node < input.size(); node++) {
                liveInLoops =
                        input.isLoopHead(node) ? liveInLoops.union(liveness().before(node)) : liveInLoops;
            }
            classify(equiv, graph);
            hasSteps = Arrays.asList(kinds).contains(Kind.STEP);
            cutIntoSegments(budget.testsPerSegment());
        }
    }

    boolean hasSteps() {
        return hasSteps;
    }

    Kind kind(int node) {
        return kinds[node];
    }

    /** What a cont computes, or null if its result has a variable of its own. */
    @Nullable
    Shared computedBy(int node) {
        return byNode[node];
    }

    /** What an atom stands for, or null if it is no shared variable. */
    @Nullable
    Shared shared(Atom atom) {
        return atom instanceof Var variable ? byVariable[variable.id()] : null;
    }

    /** The shared variable that a cont was to bind, and which is bound where it is computed instead; or null. */
    @Nullable
    Shared receivedBy(int node) {
        int[] sources = input.predecessors(node);
        boolean isNext = sources.length == 1 && byNode[sources[0]] != null && input.successors(sources[0])[0] == node;
        return isNext ? byNode[sources[0]] : null;
    }

    /** The variables whose loads may have been put off, and that the code from a cont on still reads. */
    List<Var> deferredAt(int node) {
        return deferred.isEmpty()
                ? List.of()
                : deferred.intersect(liveness().atTerm(node), (variable, same) -> variable)
                        .values();
    }

    boolean beginsSegment(int node) {
        return segmentStarts.get(node);
    }

    /** Whether a cont comes straight after one that may be copied. */
    boolean followsCopyable(int node) {
        for (int source : input.predecessors(node)) {
            if (kinds[source] != Kind.FIXED) {
                return true;
            }
        }
        return false;
    }

    private Liveness liveness() {
        if (liveness == null) {
            liveness = Liveness.of(input);
        }
        return liveness;
    }

    private void classify(Equiv equiv, Graph graph) {
        BitSet leadsToTest = findWaysToTests();
        Map<Type, Map<Integer, Shared>> sharedByType = new HashMap<>();
        for (int node = 0; node < input.size(); node++) {
            if (Terms.tests(input.term(node)) > 0) {
                kinds[node] = Kind.TEST;
            } else if (input.term(node) instanceof Term.Continue step
                    && (leadsToTest.get(node) || step.expr() instanceof Expr.Load)
                    && followsCopyable(node)) {
                Var result = soleResult(step);
                Expr expr = step.expr().mapOperands(graph::rename);
                boolean isMovable =
                        !(expr instanceof Expr.Call) && effects.of(expr).isRemovable();
                boolean isDeferred = result != null && isMovable && !liveInLoops.contains(result.id());
                if (result == null || !(isDeferred || leadsToTest.get(node)) || mayChange(result, equiv.number(expr))) {
                    kinds[node] = !leadsToTest.get(node) ? Kind.FIXED : isEmptyJump(step) ? Kind.DEFERRED : Kind.STEP;
                    continue;
                }
                Shared first = new Shared(result, expr, equiv.number(expr), node, isMovable);
                Shared earlier = sharedByType
                        .computeIfAbsent(result.type(), unused -> new HashMap<>())
                        .putIfAbsent(first.number(), first);
                if (earlier == null) {
                    byVariable[result.id()] = first;
                    equiv.share(result, expr);
                } else {
                    graph.substitute(result, earlier.variable());
                }
                byNode[node] = earlier == null ? first : earlier;
                kinds[node] = isDeferred ? Kind.DEFERRED : Kind.STEP;
                deferred = isDeferred ? deferred.put(result.id(), result) : deferred;
            }
        }
    }

    /** The tests, and the conts from which only steps without effects lead to one. */
    private BitSet findWaysToTests() {
        BitSet leads = new BitSet();
        for (int node = input.size() - 1; node >= 0; node--) {
            boolean isTest = Terms.tests(input.term(node)) > 0;
            if (!isTest && (input.isLoopHead(node) || !leads.get(node))) {
                continue;
            }
            leads.set(node);
            int[] sources = input.predecessors(node);
            if (input.isLoopHead(node) || (sources.length > 1 && !joinsAlternatives(node))) {
                continue;
            }
            for (int source : sources) {
                if (input.term(source) instanceof Term.Continue step
                        && step.next().equals(input.label(node))
                        && effects.of(step).isReusable()) {
                    leads.set(source);
                }
            }
        }
        return leads;
    }

    /**
     * Whether a join is like that of an or-pattern, whose edges pass only what they have loaded. Edges that pass a
     * computed value or a constant come from arms.
     */
    private boolean joinsAlternatives(int join) {
        for (int source : input.predecessors(join)) {
            if (input.term(source) instanceof Term.Continue step
                    && (!(step.expr() instanceof Expr.Load || step.expr() instanceof Expr.Values)
                            || step.operands().stream().anyMatch(Constant.class::isInstance))) {
                return false;
            }
        }
        return true;
    }

    /** The variable that holds the one value of a step and nothing else, or null. */
    private @Nullable Var soleResult(Term.Continue step) {
        int next = input.node(step.next());
        boolean computes = !(step.expr() instanceof Expr.Values) && step.expr().arity() == 1;
        return computes && next >= 0 && input.predecessors(next).length == 1
                ? input.cont(next).parameters().get(0)
                : null;
    }

    private static boolean isEmptyJump(Term step) {
        List<Atom> arguments = Terms.arguments(step);
        return arguments != null && arguments.isEmpty();
    }

    /** Whether a variable is still needed when its expression may have another value, so that it cannot be shared. */
    private boolean mayChange(Var variable, int expression) {
        if (!Equiv.readsMemory(expression)) {
            return false;
        }
        if (liveAfterWrites == null) {
            liveAfterWrites = liveInLoops;
            for (int node = 0; node < input.size(); node++) {
                if (!effects.of(input.term(node)).writes().isEmpty()) {
                    liveAfterWrites = liveAfterWrites.union(liveness().after(node));
                }
            }
        }
        return liveAfterWrites.contains(variable.id());
    }

    /**
     * Cuts where a clause may begin: at a join or, after a clause with one test, on a failure edge. Every cont that is
     * entered from an earlier segment begins one.
     */
    private void cutIntoSegments(int testsPerSegment) {
        int[] segments = new int[input.size()];
        int current = 0;
        int tests = Terms.tests(input.term(0));
        for (int node = 1; node < input.size(); node++) {
            int[] sources = input.predecessors(node);
            int[] siblings = input.successors(sources[0]);
            boolean mayBeginClause =
                    sources.length > 1 || (kinds[sources[0]] == Kind.TEST && siblings[siblings.length - 1] == node);
            if (mayBeginClause && tests >= testsPerSegment) {
                current++;
                tests = 0;
            }
            segments[node] = mayBeginClause ? current : segments[sources[0]];
            for (int source : sources) {
                if (source < node && segments[source] != segments[node] && kinds[node] != Kind.FIXED) {
                    segmentStarts.set(node);
                }
            }
            tests += Terms.tests(input.term(node));
        }
    }
}
