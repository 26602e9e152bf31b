package matchc.explain.walk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import matchc.explain.drawing.Drawing;
import matchc.explain.drawing.Layout;
import matchc.explain.outline.Folding;
import matchc.explain.outline.Node;
import matchc.explain.outline.Snapshot;
import matchc.explain.outline.Speller;
import matchc.explain.outline.VariableNames;
import matchc.explain.source.Origin;
import matchc.explain.source.Place;
import matchc.explain.source.Prose;
import ocse.analysis.FlowGraph;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;
import ocse.text.Names;

/**
 * The picture of a function while online CSE works on it. It has one node for each cont of the input, or for each
 * stretch of folded code, and for each copy. These stay where they are. It collects every edge that there ever is.
 */
final class Board {
    private final Replay replay;
    private final Speller speller;
    private final Map<Integer, Node> nodes = new LinkedHashMap<>();
    private final Map<Label, Integer> owners = new HashMap<>();
    private final Set<Integer> folded = new LinkedHashSet<>();
    /** Folded code that ends the function. The jump that a tail call has become is not drawn. */
    private final Set<Integer> ending = new LinkedHashSet<>();

    private final Map<Integer, Integer> firstEdges = new HashMap<>();
    private final Map<Integer, Integer> widths = new HashMap<>();
    private final Map<Integer, String> texts = new HashMap<>();
    /** The nodes that steps have added. */
    private final Set<Integer> later = new LinkedHashSet<>();
    /** Jumps that are drawn as part of the step before them. */
    private final Set<Label> unseen = new HashSet<>();

    private int nextId;
    private Set<String> edges = Set.of();
    private Set<Integer> alive = Set.of();

    Board(Origin origin, Snapshot snapshot, FlowGraph graph, Replay replay) {
        this.replay = replay;
        Folding folding = new Folding(origin, graph, Set.of());
        List<Var> variables = new ArrayList<>();
        for (int node = 1; node < graph.size(); node++) {
            variables.addAll(folding.isVisible(node) ? graph.cont(node).parameters() : List.of());
        }
        speller = new Speller(snapshot.types(), names(graph, variables)::of);
        Names labels = Names.of(graph.function());
        ContNames letters = new ContNames();
        for (int node = 0; node < graph.size(); node++) {
            Label label = graph.label(node);
            if (!folding.isVisible(node)) {
                owners.put(label, owner(graph.label(graph.predecessors(node)[0])));
                continue;
            }
            owners.put(label, label.id());
            Place place = origin.place(graph.cont(node).position());
            boolean isArm = origin.isSoup() ? place.clause() != null : folding.isFolded(node) && folding.isArm(node);
            String name = origin.isSoup()
                    ? Prose.printable(labels.label(label))
                    : isArm ? requireNonNull(place.clause()).name() : letters.next(place, followsFailure(graph, node));
            if (folding.isFolded(node)) {
                folded.add(label.id());
                if (folding.exit(node) < 0 && folding.handler(node) < 0) {
                    ending.add(label.id());
                }
            }
            Node.Kind kind = isArm ? Node.Kind.ARM : folding.isFolded(node) ? Node.Kind.STEP : kind(graph.term(node));
            String text = folding.isFolded(node) ? folding.text(node) : text(graph.term(node));
            nodes.put(label.id(), new Node(label.id(), kind, name, text, place.chosen(), new ArrayList<>()));
            texts.put(label.id(), text);
        }
        nextId = graph.function().labelLimit();
        update();
    }

    /** Self tail calls make the entry hand its parameters to a loop head, whose own get the same names. */
    private static VariableNames names(FlowGraph graph, List<Var> variables) {
        List<Var> parameters = graph.function().parameters();
        boolean loops = graph.size() > 1
                && graph.isLoopHead(1)
                && graph.term(0) instanceof Term.Continue step
                && step.expr() instanceof Expr.Values;
        List<Var> carried = loops ? graph.cont(1).parameters() : List.of();
        VariableNames names = new VariableNames(
                parameters,
                variables.stream()
                        .filter(variable -> !carried.contains(variable))
                        .toList());
        for (int i = 0; i < carried.size(); i++) {
            if (graph.term(0).operands().get(i) instanceof Var parameter) {
                names.share(carried.get(i), parameter);
            }
        }
        return names;
    }

    private static boolean followsFailure(FlowGraph graph, int node) {
        return Arrays.stream(graph.predecessors(node))
                .anyMatch(source -> graph.term(source) instanceof Term.Branch branch
                        && branch.no().equals(graph.label(node)));
    }

    private static Node.Kind kind(Term term) {
        return term instanceof Term.Branch
                ? Node.Kind.TEST
                : term instanceof Term.Switch ? Node.Kind.SWITCH : Node.Kind.STEP;
    }

    Speller speller() {
        return speller;
    }

    int size() {
        return nodes.size();
    }

    /** The id of the node that shows a cont. */
    int owner(Label label) {
        return requireNonNull(owners.get(label));
    }

    /** From now on a label stands for another cont. */
    void handOver(Label label, Label successor) {
        owners.put(label, owner(successor));
    }

    /** Gives the copy of a cont a node, unless it is hidden in folded code. */
    void addCopy(Label original, Label copy) {
        owners.put(
                copy,
                isFolded(original)
                        ? owner(original)
                        : addNode(original, kind(replay.cont(original).term())));
    }

    /**
     * Finds a node for a step that is put before a cont: the one that it had in the input, if that is free.
     *
     * @param before the cont's label until now, and {@code after} its label from now on
     */
    void addStep(Label step, Label before, Label after, boolean isOwnStep) {
        int needing = owner(before);
        boolean hasNode = !step.equals(before) && owners.containsKey(step) && !isFolded(step);
        if (isOwnStep || isFolded(before)) {
            owners.put(step, needing);
            unseen.add(after);
        } else if (!hasNode) {
            owners.put(step, addNode(before, Node.Kind.STEP));
        }
        owners.put(after, needing);
    }

    /** A node that is named after another, with a number that tells them apart. */
    private int addNode(Label namesake, Node.Kind kind) {
        Node model = requireNonNull(nodes.get(owner(namesake)));
        String stem = model.name().replaceAll("/\\d+$", "") + "/";
        long copies = nodes.values().stream()
                .filter(node -> node.name().startsWith(stem))
                .count();
        int id = nextId++;
        nodes.put(id, new Node(id, kind, stem + (copies + 2), "", model.chosen(), new ArrayList<>()));
        texts.put(id, "");
        later.add(id);
        return id;
    }

    /** The ids of the nodes that steps add, and of the edges that they come with. */
    List<String> later() {
        List<String> ids = new ArrayList<>();
        for (int id : later) {
            ids.add(Integer.toString(id));
            for (int edge = 0; edge < firstEdges.getOrDefault(id, 0); edge++) {
                ids.add(Drawing.edgeId(requireNonNull(nodes.get(id)), edge));
            }
        }
        return ids;
    }

    boolean isFolded(Label label) {
        return folded.contains(owner(label));
    }

    String name(Label label) {
        Node node = requireNonNull(nodes.get(owner(label)));
        return node.kind() == Node.Kind.ARM && isFolded(label) ? "the arm of " + node.name() : node.name();
    }

    String text(Term term) {
        if (term instanceof Term.Branch branch) {
            return speller.test(branch.test());
        } else if (term instanceof Term.Continue step) {
            Cont next = replay.conts().get(step.next());
            String results = next == null
                    ? "return "
                    : next.parameters().isEmpty() ? "" : speller.atoms(next.parameters()) + " := ";
            String value = step.expr().accept(speller);
            return value.isEmpty() || results.equals(value + " := ") ? "pass" : results + value;
        }
        return (term instanceof Term.Raise ? "raise " : "switch ") + speller.atoms(term.operands());
    }

    /** An edge of a term, with the node that it leads to left open. */
    Node.Edge way(Term term, int slot) {
        if (term instanceof Term.Switch select) {
            return slot < select.arms().size()
                    ? new Node.Edge(
                            Node.Way.CASE, speller.which(select.arms().get(slot).which()), 0)
                    : Node.Edge.of(Node.Way.CASE, 0);
        } else if (term instanceof Term.Branch) {
            return Node.Edge.of(slot == 0 ? Node.Way.YES : Node.Way.NO, 0);
        }
        return Node.Edge.of(slot == 0 ? Node.Way.NEXT : Node.Way.RAISE, 0);
    }

    /** Catches up with the replay, and says what has changed. */
    Walk.Change update() {
        Set<String> edgesNow = new LinkedHashSet<>();
        Set<Integer> aliveNow = new LinkedHashSet<>();
        Map<Integer, String> rewritten = new TreeMap<>();
        replay.conts().forEach((label, cont) -> {
            int id = owner(label);
            aliveNow.add(id);
            collectEdges(label, cont.term(), edgesNow);
            String text = isFolded(label) || unseen.contains(label) ? requireNonNull(texts.get(id)) : text(cont.term());
            widths.merge(id, text.length(), Math::max);
            if (!text.equals(texts.put(id, text))) {
                rewritten.put(id, text);
            }
        });
        Walk.Change change = new Walk.Change(
                without(edgesNow, edges),
                without(edges, edgesNow),
                without(aliveNow, alive),
                without(alive, aliveNow),
                rewritten);
        nodes.forEach((id, node) -> firstEdges.putIfAbsent(id, node.edges().size()));
        edges = edgesNow;
        alive = aliveNow;
        return change;
    }

    private void collectEdges(Label label, Term term, Set<String> found) {
        Node node = requireNonNull(nodes.get(owner(label)));
        List<Label> targets = term.successors();
        for (int slot = 0; slot < targets.size(); slot++) {
            Integer target = owners.get(targets.get(slot));
            if (target == null
                    || ending.contains(node.id())
                    || (target == node.id() && (isFolded(label) || unseen.contains(targets.get(slot))))) {
                continue;
            }
            Node.Edge way = way(term, slot);
            Node.Edge edge = isFolded(label) && way.way() != Node.Way.RAISE
                    ? Node.Edge.of(Node.Way.NEXT, target)
                    : new Node.Edge(way.way(), way.label(), target);
            if (!node.edges().contains(edge)) {
                node.edges().add(edge);
            }
            found.add(Drawing.edgeId(node, node.edges().indexOf(edge)));
        }
    }

    private static <T> List<T> without(Set<T> all, Set<T> others) {
        return all.stream().filter(item -> !others.contains(item)).toList();
    }

    String draw() {
        return Drawing.svg(new Layout(List.copyOf(nodes.values()), firstEdges, widths));
    }
}
