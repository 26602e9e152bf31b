package ocse.split;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.cases.Question;
import ocse.cases.Scales;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** The decision diagram of each cont that may be copied, read off the code from the last cont to the first. */
final class DiagramReader {
    /** A join with parameters is copied only if its edges times the nodes that use those stay below this. */
    private static final int MAX_SUBSTITUTED = 256;

    /**
     * A clause is long if tests of this many variables fail to the join after it. Shorter ones are cheap to make anew,
     * and written out in full they show more of their tests to be needless.
     */
    private static final int LONG_CLAUSE = 12;

    private static final int NONE = -1;

    private final FlowGraph graph;
    private final Copyable copyable;
    private final Values values;
    private final Diagram diagram;
    private final Scales scales;
    private final int[] segments;
    private final Node[] roots;

    /** For each cont, the join whose diagram belongs in the hole of its own. */
    private final int[] fallbacks;

    private final BitSet afterLongClauses = new BitSet();
    private final Map<Integer, Join> joins = new HashMap<>();

    /**
     * A join whose parameters may be substituted.
     *
     * @param affected the nodes of its diagram that use them
     * @param solelyAsked see {@link #solelyAsked}
     */
    private record Join(
            List<Var> parameters,
            List<Node> affected,
            @Nullable IntMap<Var> solelyAsked) {}

    /** @param segmentTests about how many tests to take together; the joins between such segments are not split */
    DiagramReader(FlowGraph graph, Copyable copyable, Values values, Diagram diagram, Scales scales, int segmentTests) {
        this.graph = graph;
        this.copyable = copyable;
        this.values = values;
        this.diagram = diagram;
        this.scales = scales;
        segments = segments(graph, segmentTests);
        roots = new Node[graph.size()];
        fallbacks = new int[graph.size()];
        for (int node = graph.size() - 1; node >= 0; node--) {
            if (copyable.isCopied(node)) {
                fallbacks[node] = chooseFallback(node);
                roots[node] = read(node);
                if (followsLongClause(node)) {
                    afterLongClauses.set(node);
                    roots[node] = at(node);
                }
            }
            if (copyable.isSubstitutable(node)) {
                readJoin(node);
            }
        }
    }

    Node at(int node) {
        return close(roots[node], node);
    }

    private void readJoin(int node) {
        List<Var> parameters = copyable.parameters(node);
        // Substitution does not see into the hole.
        if (roots[node].isOpen() && roots[fallbacks[node]].mentionsAny(parameters)) {
            roots[node] = at(node);
        }
        List<Node> affected =
                Diagram.mentioning(roots[node], parameters, MAX_SUBSTITUTED / graph.predecessors(node).length);
        if (affected != null) {
            joins.put(node, new Join(parameters, affected, solelyAsked(roots[node], affected)));
        }
    }

    /** Fills the hole, if there is one, in a diagram that was read at a cont. */
    private Node close(Node root, int node) {
        return root.isOpen() ? diagram.fill(root, roots[fallbacks[node]]) : root;
    }

    /** The join parameters that a diagram asks about, or null if it asks about anything else as well. */
    private @Nullable IntMap<Var> solelyAsked(Node root, List<Node> affected) {
        IntMap<Var> asked = IntMap.empty();
        for (Node node : affected) {
            if (node instanceof Node.Ask ask) {
                IntMap<Var> parameters = values.joinParameters(ask.subject.atom);
                if (parameters.isEmpty()) {
                    return null;
                }
                asked = asked.union(parameters);
            }
            if (node.children().stream().anyMatch(next -> !(next instanceof Node.Exit) && !affected.contains(next))) {
                return null;
            }
        }
        return affected.contains(root) ? asked : null;
    }

    /**
     * Whether an edge may know an answer that a join's diagram needs. It does not if all the questions are about
     * arguments that nothing has looked at, as when a state of an automaton hands the rest of a list to the next.
     */
    private boolean maySpareTests(Join join, List<Atom> arguments) {
        IntMap<Var> asked = join.solelyAsked();
        if (asked == null) {
            return true;
        }
        for (int i = 0; i < arguments.size(); i++) {
            boolean isUnknown = arguments.get(i) instanceof Var argument
                    && !copyable.isTested(argument)
                    && !values.joinParameters(argument).contains(argument.id());
            if (!isUnknown && asked.contains(join.parameters().get(i).id())) {
                return true;
            }
        }
        return false;
    }

    private boolean followsLongClause(int node) {
        int[] sources = graph.predecessors(node);
        if (sources.length < LONG_CLAUSE || !copyable.parameters(node).isEmpty()) {
            return false;
        }
        Set<List<Atom>> tested = new HashSet<>();
        for (int i = 0; i < sources.length && tested.size() < LONG_CLAUSE; i++) {
            if (Terms.tests(graph.term(sources[i])) > 0) {
                tested.add(graph.term(sources[i]).mapOperands(copyable::meaning).operands());
            }
        }
        return tested.size() == LONG_CLAUSE;
    }

    /** The join after a long clause that a cont leads straight to, or else the latest that its successors fall back on. */
    private int chooseFallback(int source) {
        int direct = NONE;
        int inherited = NONE;
        for (int node : graph.successors(source)) {
            if (!isFollowed(source, node)) {
                continue;
            }
            if (afterLongClauses.get(node)) {
                direct = Math.max(direct, node);
            } else if (roots[node].isOpen()) {
                inherited = Math.max(inherited, fallbacks[node]);
            }
        }
        return direct == NONE ? inherited : direct;
    }

    private static int[] segments(FlowGraph graph, int segmentTests) {
        int[] segments = new int[graph.size()];
        int current = 0;
        int tests = 0;
        for (int node = 1; node < graph.size(); node++) {
            int[] sources = graph.predecessors(node);
            int[] siblings = graph.successors(sources[0]);
            // A clause begins at a join or, after a clause with one test, on a failure edge.
            boolean mayBeginClause = sources.length > 1
                    || (Terms.tests(graph.term(sources[0])) > 0 && siblings[siblings.length - 1] == node);
            if (mayBeginClause && tests >= segmentTests) {
                current++;
                tests = 0;
            }
            segments[node] = mayBeginClause ? current : segments[sources[0]];
            tests += Terms.tests(graph.term(node));
        }
        return segments;
    }

    private Node read(int node) {
        Term term = graph.term(node);
        if (term instanceof Term.Continue step) {
            return readStep(node, step);
        }
        if (term instanceof Term.Branch branch && branch.test() instanceof Test.Holds holds) {
            Expr predicate = new Expr.Operation(holds.predicate(), holds.operands()).mapOperands(copyable::meaning);
            Subject subject = diagram.subject(values.of(predicate, new Var(0, "", Type.BOOL)), scales.of(Case.TRUE));
            return diagram.ask(subject, 1, 1, follow(node, branch.yes()), follow(node, branch.no()), node);
        }
        Question question = requireNonNull(Question.of(term, scales));
        Subject subject = diagram.subject(copyable.meaning(question.subject()), question.scale());
        List<Label> targets = term.successors();
        Node rest = follow(node, targets.get(targets.size() - 1));
        for (int edge = question.cases().size() - 1; edge >= 0; edge--) {
            Node arm = follow(node, targets.get(edge));
            rest = diagram.ask(subject, question.low(edge), question.high(edge), arm, rest, node);
        }
        return rest;
    }

    private Node readStep(int node, Term.Continue step) {
        Var value = copyable.result(node);
        if (value == null) {
            return follow(node, step.next(), requireNonNull(copyable.arguments(node)));
        }
        Node next = follow(node, step.next());
        if (!values.isOrdered(step.expr())) {
            return next;
        }
        Label handler = step.handler();
        Node raised = handler == null ? next : exit(node, handler, List.of(caught(handler)));
        return diagram.ask(diagram.subject(value, null), 0, 0, next, raised, node);
    }

    private Var caught(Label handler) {
        return graph.function().cont(handler).parameters().get(0);
    }

    private Node follow(int source, Label target) {
        return follow(source, target, List.of());
    }

    private Node follow(int source, Label target, List<Atom> arguments) {
        int node = graph.node(target);
        if (!isFollowed(source, node)) {
            return exit(source, target, arguments);
        }
        if (node == fallbacks[source]) {
            return diagram.hole;
        }
        Node root = arguments.isEmpty() ? roots[node] : substitute(node, arguments);
        if (root == null) {
            return exit(source, target, arguments);
        }
        return fallbacks[node] == fallbacks[source] ? root : close(root, node);
    }

    /** The diagram of a join for one edge's arguments, or null if the join is not copied. */
    private @Nullable Node substitute(int node, List<Atom> arguments) {
        Join join = joins.get(node);
        if (join == null || !maySpareTests(join, arguments)) {
            return null;
        }
        Map<Atom, Atom> replacements = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            replacements.put(join.parameters().get(i), arguments.get(i));
        }
        return diagram.substitute(roots[node], join.affected(), replacements);
    }

    /** Whether the diagram of a cont goes on along an edge. */
    private boolean isFollowed(int source, int node) {
        return node > source
                && copyable.isCopied(node)
                && !graph.isLoopHead(node)
                && segments[node] == segments[source];
    }

    private Node exit(int source, Label target, List<Atom> arguments) {
        int node = graph.node(target);
        List<Var> bound = node < 0 ? List.of() : copyable.neededAt(node);
        int rank = node > source ? node : Node.LAST;
        return diagram.exit(new Diagram.ExitKey(target, rank, arguments, bound, List.copyOf(bound)), source);
    }
}
