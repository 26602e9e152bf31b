package ocse.split;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.cases.Question;
import ocse.cases.Scales;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;

/** The decision diagram of each cont that may be copied, read off the code from the last cont to the first. */
final class DiagramReader {
    /** A join with parameters is copied only if its edges times the nodes that use those stay below this. */
    private static final int MAX_SUBSTITUTED = 256;

    private final FlowGraph graph;
    private final Copyable copyable;
    private final Values values;
    private final Diagram diagram;
    private final Scales scales;
    private final int[] segments;
    private final Node[] roots;
    /** For each join whose parameters are substituted, the nodes that use them. */
    private final Map<Integer, List<Node>> users = new HashMap<>();

    /** @param segmentTests about how many tests to take together; the joins between such segments are not split */
    DiagramReader(FlowGraph graph, Copyable copyable, Values values, Diagram diagram, Scales scales, int segmentTests) {
        this.graph = graph;
        this.copyable = copyable;
        this.values = values;
        this.diagram = diagram;
        this.scales = scales;
        segments = segments(graph, segmentTests);
        roots = new Node[graph.size()];
        for (int node = graph.size() - 1; node >= 0; node--) {
            if (copyable.isCopied(node)) {
                roots[node] = read(node);
            }
            if (copyable.isSubstitutable(node)) {
                int limit = MAX_SUBSTITUTED / graph.predecessors(node).length;
                List<Node> found = Diagram.mentioning(roots[node], copyable.parameters(node), limit);
                if (found != null) {
                    users.put(node, found);
                }
            }
        }
    }

    Node at(int node) {
        return roots[node];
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
        if (node <= source
                || !copyable.isCopied(node)
                || graph.isLoopHead(node)
                || segments[node] != segments[source]) {
            return exit(source, target, arguments);
        }
        if (arguments.isEmpty()) {
            return roots[node];
        }
        List<Node> affected = users.get(node);
        if (affected == null) {
            return exit(source, target, arguments);
        }
        Map<Atom, Atom> replacements = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            replacements.put(copyable.parameters(node).get(i), arguments.get(i));
        }
        return diagram.substitute(roots[node], affected, replacements);
    }

    private Node exit(int source, Label target, List<Atom> arguments) {
        int node = graph.node(target);
        List<Var> bound = node < 0 ? List.of() : copyable.neededAt(node);
        int rank = node > source ? node : Node.LAST;
        return diagram.exit(new Diagram.ExitKey(target, rank, arguments, bound, List.copyOf(bound)), source);
    }
}
