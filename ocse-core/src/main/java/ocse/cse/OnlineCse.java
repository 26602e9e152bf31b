package ocse.cse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import ocse.analysis.FlowGraph;
import ocse.analysis.Loops;
import ocse.analysis.ProgramEffects;
import ocse.cases.Scales;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Online common subexpression elimination: one pass in reverse post-order that turns a naive chain of tests into a
 * decision tree. It follows figures 11 to 22 of the paper, with the corrections in {@code docs/passes.md}.
 *
 * <pre>
 * before:  if Box? x and (y1 := unbox x) = 1: f1()         after:  if Box? x:
 *          else if Box? x and (y2 := unbox x) = 2: f2()                y1 := unbox x
 *          else g()                                                    if y1 = 1: f1() else if y1 = 2: f2() else g()
 *                                                                  else g()
 * </pre>
 *
 * <p>Facts belong to edges, and those of a cont are the meet over the edges that it has when its turn comes. They stay
 * true while the graph changes, because every change takes paths away or shortens them, and touches only conts whose
 * turn has not come. The exception is a loop head, whose back edges come later: it keeps the facts that its loop
 * cannot disturb, and is neither bypassed nor elided.
 *
 * <p>Beyond the paper, a pure call whose result is only branched on counts as a test ({@link Guards}).
 *
 * <p>Leaves undone: a join keeps only what all its edges know, so one wildcard row forgets everything; that is for
 * {@code SplitJoins}. Expressions that have become unused are left for dead-code elimination.
 */
public final class OnlineCse {
    private final FlowGraph graph;
    private final Set<Extension> extensions;
    private final ProgramEffects effects;
    private final Loops loops;
    private final Scales scales;
    private final Expressions expressions;
    private final Folder folder;
    private final Guards guards;
    private final @Nullable Reporter reporter;
    private final @Nullable Arrivals[] waiting;
    private final @Nullable Atom[] substitution;
    private final List<Visited> visited = new ArrayList<>();

    // The cont whose turn it is. Eliding its predecessor changes all of these but the node.
    private int node;
    private Label label;
    private List<Var> parameters = List.of();
    private Arrivals arrivals = new Arrivals();
    private boolean labelStays;
    private @Nullable Facts facts;

    /** What the functions of one program share. */
    private record Context(Program program, ProgramEffects effects, Scales scales, Map<String, Primitive> primitives) {
        static Context of(Program program) {
            Map<String, Primitive> primitives = new HashMap<>();
            for (Primitive primitive : program.primitives()) {
                primitives.put(primitive.name(), primitive);
            }
            return new Context(program, ProgramEffects.of(program), new Scales(program), primitives);
        }
    }

    private OnlineCse(Context context, Function function, Set<Extension> extensions, @Nullable CseListener listener) {
        graph = FlowGraph.of(function);
        this.extensions = extensions;
        effects = context.effects();
        loops = Loops.of(graph, effects);
        scales = context.scales();
        expressions = new Expressions(
                effects, context.primitives(), extensions.contains(Extension.CONSTANTS), function.varLimit());
        folder = new Folder(context.program());
        guards = new Guards(graph, expressions, scales);
        reporter = listener == null ? null : new Reporter(listener, expressions, scales);
        waiting = new Arrivals[graph.size()];
        substitution = new Atom[function.varLimit()];
        label = function.entry();
    }

    public static Program run(Program program, Set<Extension> extensions) {
        return run(program, extensions, function -> true);
    }

    /** Rewrites only the chosen functions. */
    public static Program run(Program program, Set<Extension> extensions, Predicate<Function> chosen) {
        Context context = Context.of(program);
        return program.mapFunctions(function ->
                chosen.test(function) ? new OnlineCse(context, function, extensions, null).rewrite() : function);
    }

    /** Rewrites one function of a program while a listener watches, which takes quadratic time. */
    public static Function watch(Program program, Function function, Set<Extension> extensions, CseListener listener) {
        return new OnlineCse(Context.of(program), function, extensions, listener).rewrite();
    }

    private Function rewrite() {
        for (node = 0; node < graph.size(); node++) {
            if (enter()) {
                visit();
            } else if (reporter != null) {
                reporter.listener().pruned(label);
            }
        }
        FunctionBuilder out = FunctionBuilder.replacing(graph.function());
        for (Visited each : visited) {
            if (!each.elided && each.arrivals != null) {
                connect(each.arrivals, each.label);
            }
        }
        for (Visited each : visited) {
            if (!each.elided) {
                out.define(each.label, each.finish());
            }
        }
        return out.build();
    }

    /** Takes up the next cont, and says whether anything can reach it (figure 21). */
    private boolean enter() {
        label = graph.label(node);
        parameters = graph.cont(node).parameters();
        arrivals = arrivalsAt(node);
        waiting[node] = null;
        labelStays = node == 0 || graph.isLoopHead(node);
        facts = node == 0 ? Facts.NONE : null;
        if (graph.isLoopHead(node)) {
            Loops.Loop loop = loops.at(node);
            if (loop.isReducible() && arrivals.isEmpty()) {
                return false;
            }
            Facts before = loop.isReducible() ? arrivals.meet() : Facts.NONE;
            facts = expressions.afterWrites(loop.writes(), before, 2 * node + 1);
            connect(arrivals, label);
        }
        Arrivals.Edge edge = labelStays ? null : arrivals.sole();
        if (edge != null && edge.source() != null && edge.slot() == 0) {
            receive(edge.source(), edge);
        }
        return labelStays || !arrivals.isEmpty();
    }

    /** Learns what the parameters are from the only cont that passes them (figures 11 and 18). */
    private void receive(Visited source, Arrivals.Edge edge) {
        if (!(source.cont.term() instanceof Term.Continue step)) {
            return;
        }
        if (!(step.expr() instanceof Expr.Values values)) {
            facts = expressions.afterResults(step.expr(), parameters, edge.facts());
            arrivals = Arrivals.of(new Arrivals.Edge(source, 0, facts));
            if (parameters.size() == 1) {
                folder.define(parameters.get(0), step.expr());
            }
            return;
        }
        for (int i = 0; i < parameters.size(); i++) {
            substitution[parameters.get(i).id()] = values.operands().get(i);
            if (reporter != null) {
                reporter.listener()
                        .substituted(parameters.get(i), values.operands().get(i));
            }
        }
        if (has(Extension.ELISION)) {
            source.elided = true;
            parameters = source.cont.parameters();
            if (reporter != null) {
                reporter.listener().elided(source.label, label, parameters, source.arrivals == null);
            }
            if (source.arrivals == null) {
                label = source.label;
                labelStays = true;
                facts = edge.facts();
            } else {
                arrivals = source.arrivals;
            }
        }
    }

    private void visit() {
        Term renamed = rename(graph.term(node));
        if (reporter != null) {
            reporter.listener().visiting(label, renamed, reporter.describe(labelStays ? facts() : arrivals.meet()));
        }
        if (renamed instanceof Term.Continue step && forwardPastGuard(step)) {
            return;
        }
        Term term = simplify(renamed);
        if (reporter != null) {
            reporter.note(term);
            if (!term.equals(renamed)) {
                reporter.listener().simplified(label, renamed, term);
            }
        }
        if (term instanceof Term.Continue step) {
            proceed(step);
        } else if (term instanceof Term.Raise) {
            keep(term);
        } else {
            decide(term);
        }
    }

    private Term rename(Term term) {
        for (Atom operand : term.operands()) {
            if (operand instanceof Var variable && substitution[variable.id()] != null) {
                return term.mapOperands(this::rename);
            }
        }
        return term;
    }

    private Atom rename(Atom operand) {
        Atom replacement = operand instanceof Var variable ? substitution[variable.id()] : null;
        return replacement == null ? operand : replacement;
    }

    /** Folds what needs no facts, then replaces an expression that is available by its values (figure 11). */
    private Term simplify(Term renamed) {
        Term term = has(Extension.CONSTANTS) ? folder.fold(renamed) : renamed;
        if (!(term instanceof Term.Continue step)) {
            return term;
        }
        if (step.expr() instanceof Expr.Values given) {
            return step.handler() == null ? step : new Term.Continue(step.next(), given);
        }
        List<Atom> values = available(step.expr());
        return values == null ? step : Term.jump(step.next(), values);
    }

    private @Nullable List<Atom> available(Expr expr) {
        if (!expressions.isReusable(expr)) {
            return null;
        }
        List<Atom> agreed = facts == null ? arrivals.agreedValues(expr, expressions) : null;
        return agreed != null ? agreed : expressions.values(expr, facts());
    }

    private void proceed(Term.Continue step) {
        boolean passesValues = step.expr() instanceof Expr.Values;
        int next = graph.node(step.next());
        if (!has(Extension.RECALCULATION)) {
            leaveGhosts(step.successors());
        }
        if (passesValues && step.expr().arity() == 0 && isBypassable() && has(Extension.ELISION)) {
            if (reporter != null) {
                reporter.listener().elided(label, step.next(), List.of(), false);
            }
            send(arrivals, step.next());
            return;
        }
        Visited source = keep(step);
        // The successor is about to elide this cont, so spare the meet, which would undo the bundles.
        boolean fleeting = passesValues
                && has(Extension.ELISION)
                && !labelStays
                && next > node
                && graph.predecessors(next).length == 1;
        Facts after = fleeting
                ? Facts.NONE
                : expressions.afterWrites(effects.of(step.expr()).writes(), facts(), 2 * node + 2);
        for (int slot = 0; slot < source.targets.length; slot++) {
            send(new Arrivals.Edge(source, slot, after), source.targets[slot]);
        }
    }

    private void decide(Term term) {
        Decision decision = new Decision(term, expressions, scales, has(Extension.CONSTANTS));
        List<Label> targets = term.successors();
        boolean folds = has(Extension.BRANCH_FOLDING);
        if (folds && has(Extension.CONTEXT) && isBypassable()) {
            forwardDecidedEdges(decision, targets);
            if (isDeserted()) {
                return;
            }
        }
        int taken = folds ? decision.decide(facts()) : -1;
        if (taken >= 0) {
            Term.Continue jump = Term.jump(targets.get(taken));
            if (reporter != null) {
                reporter.listener().simplified(label, term, jump);
            }
            proceed(jump);
            return;
        }
        List<@Nullable Facts> outcomes = new ArrayList<>();
        for (int slot = 0; slot < targets.size(); slot++) {
            outcomes.add(folds ? decision.after(slot, facts()) : facts());
        }
        if (term instanceof Term.Switch select && outcomes.contains(null)) {
            narrow(select, outcomes);
            return;
        }
        Visited source = keep(term);
        for (int slot = 0; slot < targets.size(); slot++) {
            send(new Arrivals.Edge(source, slot, requireNonNull(outcomes.get(slot))), targets.get(slot));
        }
    }

    /** Context-sensitive branch folding (figure 20). */
    private void forwardDecidedEdges(Decision decision, List<Label> targets) {
        List<Facts> gone = new ArrayList<>();
        arrivals.forwardDecided(decision, (group, edge) -> {
            gone.add(group.facts());
            forward(group, targets.get(edge));
        });
        if (!has(Extension.RECALCULATION)) {
            gone.forEach(stale -> arrivals.add(new Arrivals.Edge(null, 0, stale)));
        }
    }

    /** Sends the edges that know the answer of a pure guard past it, and says whether that was all of them. */
    private boolean forwardPastGuard(Term.Continue step) {
        if (!has(Extension.CONTEXT) || !has(Extension.RECALCULATION) || !has(Extension.CONSTANTS) || !isBypassable()) {
            return false;
        }
        guards.forwardAnswered(step, arrivals, this::forward);
        return isDeserted();
    }

    private void forward(Arrivals.Group group, Label target) {
        if (reporter != null) {
            reporter.forwarded(group, label, target);
        }
        facts = null;
        send(group, target);
    }

    /** Whether forwarding has left no edge, so that the cont is gone. */
    private boolean isDeserted() {
        if (arrivals.isEmpty() && reporter != null) {
            reporter.listener().pruned(label);
        }
        return arrivals.isEmpty();
    }

    private void narrow(Term.Switch select, List<@Nullable Facts> outcomes) {
        Term narrowed = Decision.narrow(select, outcomes);
        if (reporter != null) {
            reporter.listener().simplified(label, select, narrowed);
        }
        if (narrowed instanceof Term.Continue jump) {
            proceed(jump);
        } else {
            decide(narrowed);
        }
    }

    /** Keeps the edges that folding has removed in the analysis, as one that was computed beforehand would. */
    private void leaveGhosts(List<Label> kept) {
        for (Label target : graph.term(node).successors()) {
            if (!kept.contains(target)) {
                Facts stale =
                        expressions.afterWrites(effects.of(graph.term(node)).writes(), facts(), 2 * node + 2);
                send(new Arrivals.Edge(null, 0, stale), target);
            }
        }
    }

    /** Whether an edge into this cont may go elsewhere without leaving a parameter unbound or a loop headless. */
    private boolean isBypassable() {
        return !labelStays && parameters.isEmpty();
    }

    private Facts facts() {
        if (facts == null) {
            facts = arrivals.meet();
        }
        return facts;
    }

    private Visited keep(Term term) {
        Cont original = graph.cont(node);
        Cont cont = parameters.equals(original.parameters())
                ? original.withTerm(term)
                : new Cont(parameters, term, original.position());
        // The edges of a cont that stays can be let go, and with them their facts, which are most of the memory.
        boolean mayBeElided = !labelStays && term instanceof Term.Continue step && step.expr() instanceof Expr.Values;
        if (!labelStays && !mayBeElided) {
            connect(arrivals, label);
        }
        Visited kept = new Visited(label, cont, mayBeElided ? arrivals : null);
        visited.add(kept);
        return kept;
    }

    private void send(Arrivals.Group group, Label target) {
        if (graph.node(target) > node) {
            arrivalsAt(graph.node(target)).add(group);
        } else {
            connect(Arrivals.of(group), target);
        }
    }

    private void send(Arrivals edges, Label target) {
        if (graph.node(target) > node) {
            arrivalsAt(graph.node(target)).addAll(edges);
        } else {
            connect(edges, target);
        }
    }

    private Arrivals arrivalsAt(int target) {
        Arrivals edges = waiting[target];
        if (edges == null) {
            edges = new Arrivals();
            waiting[target] = edges;
        }
        return edges;
    }

    private static void connect(Arrivals edges, Label target) {
        for (Arrivals.Edge edge : edges.edges()) {
            if (edge.source() != null) {
                edge.source().connect(edge.slot(), target);
            }
        }
    }

    private boolean has(Extension extension) {
        return extensions.contains(extension);
    }
}
