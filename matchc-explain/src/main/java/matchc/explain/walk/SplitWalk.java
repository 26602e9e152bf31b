package matchc.explain.walk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import matchc.explain.Reduction;
import matchc.explain.Stage;
import matchc.explain.drawing.Drawing;
import matchc.explain.drawing.Layout;
import matchc.explain.outline.Node;
import matchc.explain.outline.Outline;
import matchc.explain.outline.Snapshot;
import matchc.explain.source.Clause;
import matchc.explain.source.Origin;
import matchc.explain.source.Prose;
import ocse.analysis.FlowGraph;
import ocse.cse.CseListener;
import ocse.cse.Extension;
import ocse.cse.OnlineCse;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Term;
import ocse.ir.Var;
import ocse.split.SplitJoins;

/**
 * Walks through the tree that splitting writes: each test that it copied and each switch that it formed, with what is
 * known there. A copy keeps the position of its original, so the input's positions are replaced by numbers that say
 * which cont that is. The facts are those that online CSE finds in the result.
 */
public final class SplitWalk implements CseListener {
    private final Origin origin;
    private final FlowGraph chain;
    private final Map<Label, Knowledge> knowledge = new HashMap<>();
    private final Map<Label, Integer> originals = new HashMap<>();
    private final Map<Integer, List<Integer>> copies = new HashMap<>();

    private SplitWalk(Origin origin, FlowGraph chain) {
        this.origin = origin;
        this.chain = chain;
    }

    /** Empty if nothing was split, or the tree is too large to draw. */
    public static Optional<Walk> of(Reduction reduction) {
        if (!Layout.canDraw(reduction.outline(Stage.FINAL).nodes())) {
            return Optional.empty();
        }
        Snapshot snapshot = reduction.stages().beforeSplitting();
        SplitWalk walk = new SplitWalk(
                reduction.origin(),
                FlowGraph.of(snapshot.program().function(reduction.origin().name())));
        Function tree = walk.split(snapshot, reduction.stages().splitBudget());
        Outline outline = new Outline(walk.origin, snapshot, tree, Set.of(), true);
        List<Walk.Step> steps = walk.steps(outline);
        return steps.size() == 1 || !Layout.canDraw(outline.nodes())
                ? Optional.empty()
                : Optional.of(new Walk(Drawing.svg(Layout.of(outline.nodes())), steps));
    }

    private Function split(Snapshot snapshot, double budget) {
        Map<Label, Cont> numbered = new LinkedHashMap<>();
        for (int node = 0; node < chain.size(); node++) {
            numbered.put(chain.label(node), Origin.at(chain.cont(node), new Position(node + 1, 1)));
        }
        Function split = SplitJoins.explain(snapshot.program(), chain.function().withConts(numbered), budget)
                .function();
        Function tree = OnlineCse.watch(snapshot.program(), split, EnumSet.allOf(Extension.class), this);
        Map<Label, Cont> placed = new LinkedHashMap<>();
        tree.conts().forEach((label, cont) -> {
            int original = Math.max(0, cont.position().line() - 1);
            originals.put(label, original);
            placed.put(label, Origin.at(cont, chain.cont(original).position()));
        });
        return tree.withConts(placed);
    }

    private List<Walk.Step> steps(Outline outline) {
        List<Node> dispatches = outline.nodes().stream()
                .filter(node -> node.kind() == Node.Kind.TEST || node.kind() == Node.Kind.SWITCH)
                .toList();
        dispatches.forEach(node -> copies.computeIfAbsent(original(node), unused -> new ArrayList<>())
                .add(node.id()));
        List<Walk.Step> steps = new ArrayList<>();
        steps.add(new Walk.Step(
                Walk.Kind.START,
                List.of(),
                "Where online CSE cannot forward an edge, it keeps only what all"
                        + " the edges of the join know. So -O2 starts again from the chain and splits the joins: it settles one"
                        + " value at a time, and gives each outcome its own copy of the tests that are left. This is the result.",
                "",
                List.of(),
                Walk.Change.NONE));
        for (Node node : dispatches) {
            List<Integer> siblings = requireNonNull(copies.get(original(node)));
            if (siblings.size() > 1 || node.kind() == Node.Kind.SWITCH) {
                List<String> known = new ArrayList<>();
                requireNonNull(knowledge.get(label(node)))
                        .values()
                        .forEach(fact -> known.add(outline.speller().fact(fact)));
                List<Integer> focus = new ArrayList<>(List.of(node.id()));
                siblings.stream().filter(id -> id != node.id()).forEach(focus::add);
                steps.add(new Walk.Step(
                        Walk.Kind.SPLIT, focus, sentence(node, siblings), "here", known, Walk.Change.NONE));
            }
        }
        return steps;
    }

    private static Label label(Node node) {
        return new Label(node.id(), "");
    }

    private int original(Node node) {
        return requireNonNull(originals.get(label(node)));
    }

    private String sentence(Node node, List<Integer> siblings) {
        int original = original(node);
        Clause clause = origin.place(chain.cont(original).position()).clause();
        String source = origin.isSoup()
                ? "the test at " + Prose.printable(chain.label(original).toString())
                : clause == null
                        ? "a test on line " + chain.cont(original).position().line()
                        : "a test of " + clause.name();
        String text = Prose.code(node.text());
        String copied = siblings.size() == 1
                ? text + " grows from " + source + "."
                : text + " is copy " + (siblings.indexOf(node.id()) + 1) + " of " + siblings.size() + " of " + source
                        + ". The edges into that test knew different things, and one shared test would have forgotten them.";
        return node.kind() == Node.Kind.TEST
                ? copied
                : copied + " It splits the rest of the chain " + node.edges().size()
                        + " ways, and answers at once all that the later clauses ask about this value.";
    }

    @Override
    public void visiting(Label label, Term term, Knowledge known) {
        knowledge.put(label, known);
    }

    @Override
    public void pruned(Label label) {}

    @Override
    public void forwarded(Label source, int slot, Label from, Label to, Knowledge known) {}

    @Override
    public void simplified(Label label, Term before, Term after) {}

    @Override
    public void substituted(Var parameter, Atom value) {}

    @Override
    public void elided(Label label, Label successor, List<Var> parameters, boolean keepsLabel) {}
}
