package matchc.explain.outline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.explain.source.Clause;
import matchc.explain.source.Origin;
import matchc.explain.source.Place;
import matchc.target.Operator;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;

/** A function at one stage as the few {@link Node}s that a reader needs, and what they cost. */
public final class Outline {
    /**
     * What it takes to choose a clause. Code in arms does not count.
     *
     * @param tests one for a branch, and one for each case of a switch
     * @param loads those whose values the tests need
     * @param longestPath the most branches and switches on a path that repeats none
     */
    public record Cost(int tests, int loads, int longestPath) {}

    private static final String PASS = "pass";

    private final Origin origin;
    private final FlowGraph graph;
    private final Folding folding;
    private final Slice slice;
    private final Namesakes namesakes;
    private final VariableNames names;
    private final Speller speller;
    /** For each node, the next one that has something to say. */
    private final int[] spoken;

    private final List<Node> nodes = new ArrayList<>();

    /** Leaves the arms of the clauses in {@code unfolded} as code. A split function has {@link Namesakes}. */
    public Outline(Origin origin, Snapshot snapshot, Function function, Set<Integer> unfolded, boolean isSplit) {
        this.origin = origin;
        graph = FlowGraph.of(Presentable.of(origin, function));
        folding = new Folding(origin, graph, unfolded);
        slice = new Slice(graph, folding, snapshot.effects());
        namesakes = isSplit ? new Namesakes(graph) : new Namesakes();
        names = new VariableNames(graph.function().parameters(), namedVariables());
        speller = new Speller(snapshot.types(), this::spell);
        spoken = new int[graph.size()];
        for (int node = graph.size() - 1; node >= 0; node--) {
            spoken[node] = isSilent(node) ? spoken[graph.successors(node)[0]] : node;
        }
        for (int node = 0; node < graph.size(); node++) {
            if (isShown(node)) {
                nodes.add(folding.isFolded(node) ? folded(node) : describe(node));
            }
        }
    }

    public List<Node> nodes() {
        return nodes;
    }

    public Speller speller() {
        return speller;
    }

    public Cost cost() {
        int tests = 0;
        int loads = 0;
        int[] longest = new int[graph.size()];
        for (int node = graph.size() - 1; node >= 0; node--) {
            if (!folding.isVisible(node)) {
                continue;
            }
            for (int target : folding.successors(node)) {
                longest[node] = Math.max(longest[node], target > node ? longest[target] : 0);
            }
            Term term = graph.term(node);
            Expr expr = term instanceof Term.Continue step ? step.expr() : null;
            if (slice.isNeeded(node) && expr instanceof Expr.Lookup lookup) {
                longest[node] += lookup.axes().size();
            } else if (slice.isNeeded(node) && place(node).part() != Place.Part.ARM) {
                int own =
                        term instanceof Term.Switch select ? select.arms().size() : term instanceof Term.Branch ? 1 : 0;
                tests += own;
                longest[node] += Math.min(own, 1);
                loads += expr instanceof Expr.Load ? 1 : 0;
            }
        }
        return new Cost(tests, loads, longest[0]);
    }

    private Set<Var> namedVariables() {
        Set<Var> named = new LinkedHashSet<>();
        for (int node = 1; node < graph.size(); node++) {
            for (Var parameter : graph.cont(node).parameters()) {
                if (slice.isUsed(parameter) && !slice.isNested(parameter)) {
                    named.add(namesakes.first(parameter));
                }
            }
        }
        graph.function().parameters().forEach(named::remove);
        return named;
    }

    private String spell(Var variable) {
        Atom value = slice.resolve(variable);
        if (!(value instanceof Var own)) {
            return speller.atom(value);
        }
        return slice.isNested(own)
                ? speller.nested(requireNonNull(slice.definition(own)))
                : names.of(namesakes.first(own));
    }

    private boolean isShown(int node) {
        return folding.isVisible(node) && spoken[node] == node;
    }

    private boolean isSilent(int node) {
        int[] next = graph.successors(node);
        if (folding.isFolded(node) || !(graph.term(node) instanceof Term.Continue step) || next.length != 1) {
            return false;
        }
        List<Var> results = graph.cont(next[0]).parameters();
        return next[0] > node
                && graph.node(step.next()) == next[0]
                && (!slice.isNeeded(node)
                        || changesNothing(step.expr(), next[0])
                        || (results.size() == 1 && slice.isNested(results.get(0))));
    }

    /** Whether it only passes on, or stores as a top-level value, what already goes by that name. */
    private boolean changesNothing(Expr expr, int next) {
        if (expr instanceof Expr.Values) {
            return statement(expr, next).equals(PASS);
        }
        return expr instanceof Expr.Operation operation
                && Operator.of(operation.primitive()) instanceof Operator.SetGlobal
                && expr.accept(speller).matches("(\\S+) := \\1");
    }

    private Place place(int node) {
        return origin.place(graph.cont(node).position());
    }

    private int id(int node) {
        return graph.label(spoken[node]).id();
    }

    private int id(Label label) {
        return id(graph.node(label));
    }

    private Node node(int node, Node.Kind kind, String text, List<Node.Edge> edges) {
        Place place = place(node);
        Clause clause = place.clause();
        boolean isArm = kind == Node.Kind.ARM || (origin.isSoup() && clause != null && edges.isEmpty());
        String name = isArm ? requireNonNull(clause).name() : "";
        return new Node(id(node), isArm ? Node.Kind.ARM : kind, name, text, place.chosen(), edges);
    }

    private Node folded(int node) {
        int exit = folding.exit(node);
        String text = exit >= 0 ? results(exit) : exit == Folding.RETURNS ? "return " : "";
        return node(
                node,
                folding.isArm(node) ? Node.Kind.ARM : Node.Kind.STEP,
                text + folding.text(node),
                onward(exit, folding.handler(node)));
    }

    private List<Node.Edge> onward(int next, int handler) {
        List<Node.Edge> edges = new ArrayList<>();
        if (next >= 0) {
            edges.add(Node.Edge.of(Node.Way.NEXT, id(next)));
        }
        if (handler >= 0) {
            edges.add(Node.Edge.of(Node.Way.RAISE, id(handler)));
        }
        return edges;
    }

    /** "a, b := " for those parameters of a cont that are used, or nothing. */
    private String results(int node) {
        List<Var> used =
                graph.cont(node).parameters().stream().filter(slice::isUsed).toList();
        return used.isEmpty() ? "" : speller.atoms(used) + " := ";
    }

    private Node describe(int node) {
        return graph.term(node).accept(new Term.Visitor<Node>() {
            @Override
            public Node proceed(Term.Continue term) {
                int next = graph.node(term.next());
                Label handler = term.handler();
                return node(
                        node,
                        Node.Kind.STEP,
                        statement(term.expr(), next),
                        onward(next, handler == null ? -1 : graph.node(handler)));
            }

            @Override
            public Node branch(Term.Branch term) {
                Term.Branch branch = asWritten(term, graph.cont(node).position());
                return node(
                        node,
                        Node.Kind.TEST,
                        branch.test() instanceof Test.Is is && is.which().equals(Case.TRUE)
                                ? whole(is.subject())
                                : speller.test(branch.test()),
                        List.of(
                                Node.Edge.of(Node.Way.YES, id(branch.yes())),
                                Node.Edge.of(Node.Way.NO, id(branch.no()))));
            }

            @Override
            public Node select(Term.Switch term) {
                return node(node, Node.Kind.SWITCH, "switch " + whole(term.subject()), cases(term));
            }

            @Override
            public Node raise(Term.Raise term) {
                return node(node, Node.Kind.STEP, "raise " + whole(term.exception()), List.of());
            }
        });
    }

    /** An operand that needs no parentheses. */
    private String whole(Atom operand) {
        return slice.resolve(operand) instanceof Var variable && slice.isNested(variable)
                ? requireNonNull(slice.definition(variable)).accept(speller)
                : speller.atom(operand);
    }

    private String statement(Expr expr, int next) {
        if (!(expr instanceof Expr.Values values)) {
            return (next < 0 ? "return " : results(next)) + expr.accept(speller);
        }
        if (next < 0) {
            return "return " + whole(values.operands().get(0));
        }
        List<String> bound = new ArrayList<>();
        List<String> passed = new ArrayList<>();
        for (int i = 0; i < values.arity(); i++) {
            Var parameter = graph.cont(next).parameters().get(i);
            if (slice.isUsed(parameter)
                    && !spell(parameter).equals(whole(values.operands().get(i)))) {
                bound.add(spell(parameter));
                passed.add(whole(values.operands().get(i)));
            }
        }
        return passed.isEmpty() ? PASS : String.join(", ", bound) + " := " + String.join(", ", passed);
    }

    /** A pass may turn "x is Box" into "x is not Empty". This turns it back. */
    private Term.Branch asWritten(Term.Branch branch, Position position) {
        if (!(branch.test() instanceof Test.Is is) || origin.asks(position, is.which())) {
            return branch;
        }
        Case opposite = speller.opposite(is.which());
        return opposite != null && origin.asks(position, opposite)
                ? new Term.Branch(new Test.Is(is.subject(), opposite), branch.no(), branch.yes())
                : branch;
    }

    private List<Node.Edge> cases(Term.Switch select) {
        Map<Integer, List<String>> byTarget = new LinkedHashMap<>();
        for (Term.Switch.Arm arm : select.arms()) {
            byTarget.computeIfAbsent(id(arm.target()), unused -> new ArrayList<>())
                    .add(speller.which(arm.which()));
        }
        List<Node.Edge> edges = new ArrayList<>();
        byTarget.forEach((target, cases) -> edges.add(new Node.Edge(Node.Way.CASE, String.join(" | ", cases), target)));
        edges.add(Node.Edge.of(Node.Way.CASE, id(select.otherwise())));
        return edges;
    }
}
