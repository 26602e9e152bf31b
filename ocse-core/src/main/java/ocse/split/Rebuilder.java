package ocse.split;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import ocse.analysis.FlowGraph;
import ocse.analysis.Liveness;
import ocse.analysis.Loops;
import ocse.analysis.ProgramEffects;
import ocse.cases.Scale;
import ocse.cases.Scales;
import ocse.collections.IntMap;
import ocse.collections.KeySet;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Writes a function anew. Fixed conts are written once, in their order. Where one leads into a diagram, the diagram is
 * specialized to what is known there and written as switches: the first question's subject is settled for good by one
 * switch, and so on for what is left of the diagram under each arm.
 *
 * <p>A node waits until every path that can reach it has, and is then written once. The result may bind a value on
 * several paths.
 */
final class Rebuilder {
    /** At a join, at most about this many loads are added in all, to the edges that have not made them yet. */
    private static final int MAX_ADDED_LOADS = 4096;

    /** However many edges a join has, this many loads may be added to each. */
    private static final int MIN_LOADS_PER_EDGE = 8;

    private final FlowGraph graph;
    private final ProgramEffects effects;
    private final Loops loops;
    private final Cursor.Context context;
    private final Copyable copyable;
    private final DiagramReader diagrams;
    private final Cofactors cofactors;
    private final @Nullable Knowledge[] arrived;
    /** The paths that run straight on into a cont, which has no other way in. */
    private final Map<Integer, Cursor> continuing = new HashMap<>();

    private final int[] copies;
    private final Map<Node, List<Cursor>> waiting = new HashMap<>();
    private final PriorityQueue<Node> queue = new PriorityQueue<>(Rebuilder::compareTurns);

    Rebuilder(FlowGraph graph, Liveness liveness, ProgramEffects effects, Scales scales, Budget budget, int segment) {
        this.graph = graph;
        this.effects = effects;
        loops = Loops.of(graph, effects);
        FunctionBuilder out = FunctionBuilder.replacing(graph.function());
        Values values = new Values(out, effects);
        Diagram diagram = new Diagram(values, budget);
        context = new Cursor.Context(out, values, diagram, scales, budget);
        copyable = new Copyable(graph, liveness, effects, values);
        diagrams = new DiagramReader(graph, copyable, values, diagram, scales, segment);
        cofactors = new Cofactors(diagram, budget);
        arrived = new Knowledge[graph.size()];
        copies = new int[graph.size()];
    }

    Function rebuild() {
        arrived[0] = Knowledge.NONE;
        for (int node = 0; node < graph.size(); node++) {
            writeNodesUpTo(node);
            Cursor cursor = cursorAt(node);
            if (cursor == null) {
                continue;
            }
            if (copyable.isCopied(node)) {
                enqueue(specialize(diagrams.at(node), cursor.knowledge()), cursor);
            } else {
                writeFixed(node, cursor);
            }
        }
        writeNodesUpTo(Node.LAST);
        return context.out().build();
    }

    /** For each cont, how many switches and branches were written that begin with its test. */
    int[] copies() {
        return copies;
    }

    private static int compareTurns(Node left, Node right) {
        if (left.rank != right.rank) {
            return Integer.compare(left.rank, right.rank);
        }
        return left.height != right.height
                ? Integer.compare(right.height, left.height)
                : Integer.compare(left.id, right.id);
    }

    /** The path that a cont is written on, or null if nothing reaches it. */
    private @Nullable Cursor cursorAt(int node) {
        Cursor open = continuing.remove(node);
        Knowledge known = open == null ? knownAt(node) : null;
        arrived[node] = null;
        return known == null ? open : new Cursor(context, graph.label(node), copyable.parameters(node), known);
    }

    private @Nullable Knowledge knownAt(int node) {
        Knowledge known = arrived[node];
        if (!graph.isLoopHead(node)) {
            return known;
        }
        if (!loops.at(node).isReducible()) {
            return Knowledge.NONE;
        }
        return known == null ? null : known.afterWrite();
    }

    private void writeFixed(int node, Cursor cursor) {
        Position position = graph.cont(node).position();
        Term term = graph.term(node);
        Var value = copyable.result(node);
        if (value != null && term instanceof Term.Continue step) {
            if (cursor.lacks(value)) {
                cursor.need(requireNonNull(context.values().definition(value)).operands(), position);
                Label handler = step.handler();
                if (handler != null) {
                    prepareLoop(node, handler, cursor, position);
                    arrive(handler, cursor.knowledge());
                }
                cursor.compute(value, handler, position);
            }
            continuing.put(graph.node(step.next()), cursor);
            return;
        }
        List<Atom> arguments = copyable.arguments(node);
        leave(
                node,
                arguments != null && term instanceof Term.Continue step
                        ? Term.jump(step.next(), arguments)
                        : term.mapOperands(copyable::meaning),
                cursor,
                position);
    }

    /** Ends a path with a term that leads to conts of the original. */
    private void leave(int source, Term term, Cursor cursor, Position position) {
        cursor.need(term.operands(), position);
        for (Label target : term.successors()) {
            prepareLoop(source, target, cursor, position);
        }
        cursor.end(term, position);
        boolean writes = !effects.of(term).writes().isEmpty();
        for (Label target : term.successors()) {
            arrive(target, writes ? cursor.knowledge().afterWrite() : cursor.knowledge());
        }
    }

    /** Computes what a loop needs before it is entered, so that no work moves into it. */
    private void prepareLoop(int source, Label target, Cursor cursor, Position position) {
        int node = graph.node(target);
        if (node > source && graph.isLoopHead(node)) {
            cursor.need(copyable.liveValues(node), position);
        }
    }

    private void arrive(Label target, Knowledge known) {
        int node = graph.node(target);
        if (node >= 0) {
            Knowledge before = arrived[node];
            arrived[node] = before == null ? known : before.meet(known);
        }
    }

    /** Answers the questions whose subjects are known to have one key. The first ones go first, as the tree did. */
    private Node specialize(Node root, Knowledge known) {
        Node node = root;
        for (Node.Ask ask = node.first(); ask != null && isSettled(ask.subject, known); ask = node.first()) {
            node = settle(node, ask.subject, known);
        }
        for (int id : known.subjectsUpTo(node.lastSubject)) {
            Subject subject = context.diagram().subject(id);
            if (node.mayAsk(subject) && isSettled(subject, known)) {
                node = settle(node, subject, known);
            }
        }
        return node;
    }

    private static boolean isSettled(Subject subject, Knowledge known) {
        KeySet keys = known.keys(subject);
        return keys != null && keys.isSingle();
    }

    private Node settle(Node node, Subject subject, Knowledge known) {
        return cofactors.at(node, subject, requireNonNull(known.keys(subject)).first());
    }

    private void enqueue(Node node, Cursor cursor) {
        if (!waiting.containsKey(node)) {
            queue.add(node);
        }
        waiting.computeIfAbsent(node, unused -> new ArrayList<>(1)).add(cursor);
    }

    private void writeNodesUpTo(int rank) {
        while (!queue.isEmpty() && queue.element().rank <= rank) {
            Node node = queue.remove();
            Position position = graph.cont(node.origin).position();
            Cursor cursor = join(requireNonNull(waiting.remove(node)), position);
            Node.Ask ask = node.first();
            if (ask == null) {
                writeExit((Node.Exit) node, cursor, position);
            } else if (ask.evaluates()) {
                writeEvaluation(node, ask, cursor, position);
            } else {
                writeDispatch(node, ask, cursor, position);
            }
        }
    }

    /**
     * Brings paths together. What only some of them have loaded, the others load too if they safely can, so that no
     * path loads it a second time further on. Dead-code elimination drops the loads that nothing uses.
     */
    private Cursor join(List<Cursor> paths, Position position) {
        if (paths.size() == 1) {
            return paths.get(0);
        }
        Knowledge common = paths.get(0).knowledge();
        IntMap<Var> computed = IntMap.empty();
        for (Cursor path : paths) {
            common = common.meet(path.knowledge());
            computed = computed.union(path.knowledge().computed());
        }
        int room = MIN_LOADS_PER_EDGE + MAX_ADDED_LOADS / paths.size();
        for (Var value : computed.without(common.computed()).values()) {
            if (room > 0 && Cursor.isSafeLoad(value, common, context)) {
                room--;
                for (Cursor path : paths) {
                    if (path.lacks(value)) {
                        path.compute(value, null, position);
                    }
                }
                common = common.with(value, context.values().readsMemory(value));
            }
        }
        Cursor joined = new Cursor(context, context.out().label(), List.of(), common);
        for (Cursor path : paths) {
            path.end(Term.jump(joined.label()), position);
        }
        return joined;
    }

    private void writeExit(Node.Exit exit, Cursor cursor, Position position) {
        cursor.need(exit.arguments, position);
        List<Var> bound = new ArrayList<>();
        List<Atom> bindings = new ArrayList<>();
        for (int i = 0; i < exit.bound.size(); i++) {
            if (!exit.bound.get(i).equals(exit.bindings.get(i))) {
                bound.add(exit.bound.get(i));
                bindings.add(exit.bindings.get(i));
            }
        }
        if (!bound.isEmpty()) {
            cursor.need(bindings, position);
            cursor.bind(bound, new Expr.Values(bindings), null, position);
        }
        leave(exit.rank == Node.LAST ? Node.LAST : -1, Term.jump(exit.target, exit.arguments), cursor, position);
    }

    private void writeEvaluation(Node node, Node.Ask ask, Cursor cursor, Position position) {
        Var value = (Var) ask.subject.atom;
        if (cursor.lacks(value)) {
            context.budget().spendExpression();
            cursor.need(requireNonNull(context.values().definition(value)).operands(), position);
            Label handler = null;
            if (ask.hasHandler()) {
                Cursor raised = cursor.fork(List.of((Var) ((Node.Exit) ask.no).arguments.get(0)));
                handler = raised.label();
                enqueue(ask.no, raised);
            }
            cursor.compute(value, handler, position);
        }
        enqueue(cofactors.of(node, ask.subject).get(0), cursor);
    }

    private void writeDispatch(Node node, Node.Ask ask, Cursor cursor, Position position) {
        Subject subject = ask.subject;
        KeySet possible = Objects.requireNonNullElse(cursor.knowledge().keys(subject), subject.domain());
        List<Scale.Route<Node>> routes = Scale.routes(cofactors.of(node, subject), possible);
        context.budget().spendSteps(routes.size());
        Scale.Choice<Node> choice = requireNonNull(subject.scale).choose(routes);
        if (choice.cases().isEmpty()) {
            enqueue(choice.otherwise(), cursor);
            return;
        }
        context.budget().spendTests(choice.cases().size());
        copies[ask.origin]++;
        Test.Holds predicate = asPredicate(subject, cursor);
        cursor.need(predicate == null ? List.of(subject.atom) : predicate.operands(), position);
        Map<Node, KeySet> keys = new LinkedHashMap<>();
        for (Scale.Route<Node> route : routes) {
            keys.merge(route.target(), possible.within(route.low(), route.high()), KeySet::union);
        }
        Map<Node, Label> arms = new HashMap<>();
        keys.forEach((target, taking) -> {
            Cursor arm = cursor.fork(List.of());
            arm.learn(subject, taking);
            arms.put(target, arm.label());
            enqueue(target, arm);
        });
        Term term = choice.toTerm(subject.atom, target -> requireNonNull(arms.get(target)));
        cursor.end(
                predicate != null && term instanceof Term.Branch branch
                        ? new Term.Branch(predicate, branch.yes(), branch.no())
                        : term,
                position);
    }

    /** The test that asks about a subject without computing it first, or null. */
    private Test.@Nullable Holds asPredicate(Subject subject, Cursor cursor) {
        return cursor.lacks(subject.atom)
                        && subject.scale == context.scales().of(Case.TRUE)
                        && context.values().definition(subject.atom) instanceof Expr.Operation operation
                        && operation.primitive().isPredicate()
                ? new Test.Holds(operation.primitive(), operation.operands())
                : null;
    }
}
