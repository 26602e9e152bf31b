package ocse.cse;

import java.util.List;
import java.util.function.Predicate;
import ocse.analysis.FlowGraph;
import ocse.analysis.Loops;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Var;
import ocse.rewrite.RepairSsa;
import org.jspecify.annotations.Nullable;

/**
 * Online common subexpression elimination: one pass in reverse post-order that turns a naive chain of tests into a
 * decision tree. It follows the paper, with the corrections in {@code docs/passes.md}.
 *
 * <pre>
 * before:  if Box? x and (y1 := unbox x) = 1: f1()         after:  if Box? x:
 *          else if Box? x and (y2 := unbox x) = 2: f2()                y1 := unbox x
 *          else g()                                                    if y1 = 1: f1() else if y1 = 2: f2() else g()
 *                                                                  else g()
 *
 * In the paper                      Here
 * preds                             {@link Preds}, the edges into one cont
 * avail, bool                       {@link Facts}, which each edge carries
 * equiv, kill                       {@link Equiv}
 * out, subst, forward_edge          {@link Graph}
 * figure 11, classic CSE            {@link #propagate}, {@link #visit}, {@link #reuseAvailable}
 * figure 15, fold_branch            {@link Decision#decide}
 * figure 18, eager elision          {@link #elidePredecessor}
 * figure 19, recalculation          {@link #recompute}, from what {@link #computeOutEdges} has put on the edges
 * figure 20, folding in context     {@link #foldPredecessorBranches}
 * figure 21, dead conts             {@link #pruneDeadCont}
 * figure 22, dead branches          {@link #foldBranch}
 * beyond the paper                  {@link Folder} for constants, {@link Guards} and {@link Splitting}
 * </pre>
 *
 * <p>The facts of a cont are the meet over the edges that it has when its turn comes. They stay true while the graph
 * changes, because every change takes paths away or shortens them, and touches only conts whose turn has not come. The
 * exception is a loop head, whose back edges come later: it keeps the facts that its loop cannot kill, and is pinned,
 * so that it is neither bypassed nor copied.
 *
 * <p>Leaves undone: expressions that have become unused are left for dead-code elimination.
 */
public final class OnlineCse {
    private final Context context;
    private final Variant variant;
    private final FlowGraph input;
    private final Loops loops;
    private final Graph graph;
    private final Equiv equiv;
    private final Folder folder;
    private final Splitting splitting;
    private final @Nullable Guards guards;

    /**
     * What became of a function.
     *
     * @param segments 1 if the budget for splitting sufficed, more if the function had to be cut into that many, and 0
     *     if no join was split
     */
    public record Outcome(Function function, int segments) {}

    private OnlineCse(Context context, FlowGraph input, Budget budget, @Nullable CseListener listener) {
        this.context = context;
        this.input = input;
        variant = context.variant();
        loops = Loops.of(input, context.effects());
        graph = new Graph(input);
        equiv = new Equiv(context.effects(), context.primitives());
        folder = new Folder(context.program());
        if (!variant.has(Extension.RECALCULATION)) {
            graph.observe(new StaleEdges(graph));
        } else if (listener != null) {
            graph.observe(new Reporter(listener, equiv));
        }
        splitting = new Splitting(context, input, graph, equiv, budget);
        boolean forwardsGuards = variant.has(Extension.CONSTANTS) && variant.has(Extension.RECALCULATION);
        guards = forwardsGuards && !budget.allowsSplitting() ? new Guards(context, input, graph, equiv) : null;
    }

    /** Rewrites the chosen functions. */
    public static Program run(Program program, Variant variant, Predicate<Function> chosen) {
        Context context = Context.of(program, variant);
        return program.mapFunctions(
                function -> chosen.test(function) ? run(context, function, null).function() : function);
    }

    /** Gives a way to rewrite single functions, which analyses the program once for them all. */
    public static java.util.function.Function<Function, Outcome> within(Program program, Variant variant) {
        Context context = Context.of(program, variant);
        return function -> run(context, function, null);
    }

    /** Rewrites one function of a program while a listener watches, which takes quadratic time. */
    public static Function watch(Program program, Function function, Variant variant, CseListener listener) {
        return run(Context.of(program, variant), function, listener).function();
    }

    /** Starts again with shorter segments until the result fits the budget. A listener sees only the attempt that does. */
    private static Outcome run(Context context, Function function, @Nullable CseListener listener) {
        FlowGraph input = FlowGraph.of(function);
        Budget budget = Budget.of(context.variant(), input);
        for (; budget.allowsSplitting(); budget = budget.withShorterSegments()) {
            try {
                Function split = new OnlineCse(context, input, budget, null).rewrite();
                budget.check(split);
                if (listener != null) {
                    split = new OnlineCse(context, input, budget.renewed(), listener).rewrite();
                }
                split = RepairSsa.run(split);
                if (budget.segments() > 1) {
                    // The edges between segments have been met, and some of them can still be forwarded.
                    split = new OnlineCse(context, FlowGraph.of(split), Budget.none(), null).rewrite();
                }
                return new Outcome(split, budget.segments());
            } catch (Budget.Spent spent) {
                // The next attempt begins from the input again.
            }
        }
        return new Outcome(new OnlineCse(context, input, budget, listener).rewrite(), budget.segments());
    }

    private Function rewrite() {
        for (int node = 0; node < input.size(); node++) {
            propagate(graph.take(node, splitting.parameters(node)));
        }
        return graph.build();
    }

    private void propagate(Visit cont) {
        if (pruneDeadCont(cont)) {
            return;
        }
        if (cont.node == 0 || input.isLoopHead(cont.node) || splitting.beginsSegment(cont.node)) {
            graph.pin(cont, invariantFacts(cont));
        }
        substituteArguments(cont);
        graph.begin(cont);
        foldConstants(cont);
        foldPredecessorBranches(cont);
        if (pruneDeadCont(cont)) {
            return;
        }
        for (Visit copy : splitting.split(cont)) {
            Visit jump = jumpInto(copy);
            if (jump != null && jump.term.operands().isEmpty()) {
                elidePredecessor(copy, jump);
            }
            visit(copy);
        }
    }

    private void visit(Visit cont) {
        splitting.specialize(cont);
        if (Terms.tests(cont.term) > 0) {
            foldBranch(cont);
        }
        if (cont.term instanceof Term.Continue step) {
            reuseAvailable(cont, step);
        }
        List<Atom> arguments = Terms.arguments(cont.term);
        if (arguments != null && arguments.isEmpty() && cont.isBypassable() && variant.has(Extension.ELISION)) {
            graph.bypass(cont, cont.term.successors().get(0));
            return;
        }
        splitting.prepareToEmit(cont);
        Facts facts = isAboutToBeElided(cont) ? Facts.NONE : recompute(cont);
        graph.emit(cont);
        computeOutEdges(cont, facts);
    }

    /** Figure 21. An edge is added only when its source is emitted, so a dead cont has none to its successors. */
    private boolean pruneDeadCont(Visit cont) {
        boolean isDead = cont.preds.isEmpty() && cont.node > 0 && !isIrreducible(cont);
        if (isDead) {
            graph.prune(cont);
        }
        return isDead;
    }

    /** Figure 11: learns what the parameters are, if only one cont passes them. */
    private void substituteArguments(Visit cont) {
        Preds.Edge edge = cont.preds.sole();
        if (edge == null
                || edge.source() == null
                || edge.slot() > 0
                || !(edge.source().term instanceof Term.Continue step)
                || equiv.anyVolatile(step.operands())) {
            return;
        }
        if (step.expr() instanceof Expr.Values values) {
            for (int i = 0; i < cont.parameters.size(); i++) {
                graph.substitute(cont.parameters.get(i), values.operands().get(i));
            }
            elidePredecessor(cont, edge.source());
        } else if (cont.parameters.size() == 1) {
            folder.define(cont.parameters.get(0), step.expr());
        }
    }

    /** Figure 18: a jump that is the only way into a cont, and whose arguments have been substituted, is removed. */
    private void elidePredecessor(Visit cont, Visit jump) {
        if (variant.has(Extension.ELISION)) {
            graph.elide(jump, cont);
        }
    }

    /** Figure 19: the facts at a cont, from the edges that it has now. */
    private static Facts recompute(Visit cont) {
        return cont.preds.meet();
    }

    /** What holds at a cont that is to be pinned, also on the back edges that have not been added yet. */
    private Facts invariantFacts(Visit cont) {
        if (cont.node == 0 || isIrreducible(cont)) {
            return Facts.NONE;
        }
        return input.isLoopHead(cont.node)
                ? equiv.kill(loops.at(cont.node).writes(), recompute(cont))
                : recompute(cont);
    }

    /** Figure 20: each edge that knows how a test comes out goes past it. */
    private void foldPredecessorBranches(Visit cont) {
        if (!variant.has(Extension.CONTEXT) || !cont.isBypassable()) {
            return;
        }
        if (splitting.mayCopy(cont.node)) {
            splitting.forwardEdges(cont);
        } else if (Terms.tests(cont.term) > 0) {
            List<Label> targets = cont.term.successors();
            cont.preds.removeDecided(decision(cont), (edges, taken) -> graph.forward(cont, edges, targets.get(taken)));
        } else if (guards != null && cont.term instanceof Term.Continue step) {
            guards.forwardEdges(cont, step);
        }
    }

    /** Figure 22: a test loses the edges that the facts of its cont rule out. */
    private void foldBranch(Visit cont) {
        graph.rewrite(cont, decision(cont).prune(cont.term, recompute(cont)));
    }

    /** Figure 11: an expression that is available is replaced by its values. */
    private void reuseAvailable(Visit cont, Term.Continue step) {
        List<Atom> values = equiv.isReusable(step.expr()) ? cont.preds.available(equiv.number(step.expr())) : null;
        if (values != null) {
            graph.rewrite(cont, Term.jump(step.next(), values));
        } else if (step.expr() instanceof Expr.Values && step.handler() != null) {
            graph.rewrite(cont, new Term.Continue(step.next(), step.expr()));
        }
    }

    /** Adds the edges out of an emitted cont, each with the cont's facts and what taking that edge tells. */
    private void computeOutEdges(Visit cont, Facts facts) {
        Decision decision = Terms.tests(cont.term) > 0 && variant.has(Extension.BRANCH_FOLDING) ? decision(cont) : null;
        Facts surviving = equiv.kill(context.effects().of(cont.term).writes(), facts);
        List<Label> targets = cont.term.successors();
        for (int slot = 0; slot < targets.size(); slot++) {
            Facts onEdge = surviving;
            if (decision != null) {
                onEdge = decision.taking(slot, surviving);
            } else if (slot == 0 && cont.term instanceof Term.Continue step) {
                onEdge = withResults(step, surviving);
            }
            graph.addEdge(cont, new Preds.Edge(cont, slot, onEdge), targets.get(slot));
        }
    }

    private Facts withResults(Term.Continue step, Facts facts) {
        int next = input.node(step.next());
        if (next < 0 || input.isLoopHead(next)) {
            return facts;
        }
        List<Var> results = input.cont(next).parameters();
        if (equiv.isReusable(step.expr())) {
            return facts.withValues(equiv.number(step.expr()), List.copyOf(results));
        }
        return variant.has(Extension.CONSTANTS) ? equiv.fabricate(step.expr(), results, facts) : facts;
    }

    /** Splitting has settled what the terms that it may copy compute and ask, so those may only be decided. */
    private void foldConstants(Visit cont) {
        Term folded = variant.has(Extension.CONSTANTS) ? folder.fold(cont.term) : cont.term;
        if (!splitting.mayCopy(cont.node) || (Terms.tests(cont.term) > 0 && Terms.tests(folded) == 0)) {
            graph.rewrite(cont, folded);
        }
    }

    private Decision decision(Visit test) {
        return splitting.mayCopy(test.node)
                ? splitting.decision(test)
                : Decision.of(test.term, variant.has(Extension.CONSTANTS), equiv, context.scales());
    }

    /** The jump that is the only way into a cont, or null. */
    private static @Nullable Visit jumpInto(Visit cont) {
        Preds.Edge edge = cont.preds.sole();
        return edge != null && edge.source() != null && Terms.arguments(edge.source().term) != null
                ? edge.source()
                : null;
    }

    /**
     * Whether a cont is a jump whose successor will take over its edges. Then nothing reads the facts on the edge
     * between the two, and the meet, which looks at every edge of every bundle, can be left out.
     */
    private boolean isAboutToBeElided(Visit cont) {
        List<Atom> arguments = Terms.arguments(cont.term);
        if (arguments == null || !variant.has(Extension.ELISION) || splitting.mayCopy(cont.node)) {
            return false;
        }
        int next = input.node(cont.term.successors().get(0));
        return next > cont.node && input.predecessors(next).length == 1 && !equiv.anyVolatile(arguments);
    }

    /** Whether a cont heads a loop with two entries. A back edge alone may reach it, and nothing is known there. */
    private boolean isIrreducible(Visit cont) {
        return input.isLoopHead(cont.node) && !loops.at(cont.node).isReducible();
    }
}
