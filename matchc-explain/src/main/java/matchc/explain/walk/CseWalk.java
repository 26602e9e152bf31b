package matchc.explain.walk;

import static matchc.explain.source.Prose.code;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import matchc.explain.Reduction;
import matchc.explain.Stage;
import matchc.explain.outline.Outline;
import matchc.explain.outline.Presentable;
import matchc.explain.outline.Snapshot;
import matchc.explain.outline.Speller;
import matchc.explain.source.Origin;
import matchc.explain.source.Prose;
import ocse.analysis.FlowGraph;
import ocse.cse.CseListener;
import ocse.cse.Extension;
import ocse.cse.OnlineCse;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;

/** Listens to online CSE at work on one function, and puts each of its steps into a sentence. */
public final class CseWalk implements CseListener {
    /** Past this size nobody follows the steps, whose number is quadratic. */
    private static final int MAX_NODES = 260;

    /** Each step looks at every cont, those in arms too. */
    private static final int MAX_CONTS = 2000;

    private final Replay replay;
    private final Board board;
    private final List<Walk.Step> steps = new ArrayList<>();
    private final List<String> renamings = new ArrayList<>();
    private Knowledge knowledge = new Knowledge(Map.of(), List.of());

    private CseWalk(Origin origin, Snapshot snapshot, FlowGraph graph) {
        replay = new Replay(graph);
        board = new Board(origin, snapshot, graph, replay);
    }

    /** Empty if the function is too large. */
    public static Optional<Walk> of(Reduction reduction) {
        Snapshot snapshot = reduction.stages().beforeOnlineCse();
        Function function = Presentable.of(
                reduction.origin(),
                snapshot.program().function(reduction.origin().name()));
        if (function.conts().size() > MAX_CONTS) {
            return Optional.empty();
        }
        CseWalk walk = new CseWalk(reduction.origin(), snapshot, FlowGraph.of(function));
        if (walk.board.size() > MAX_NODES) {
            return Optional.empty();
        }
        walk.say(
                Walk.Kind.START,
                "This is the naive chain. Each clause makes all its own tests, and a “no” sends it to the next"
                        + " clause. Online CSE visits each cont (each box) once, in order. Press → to follow it.");
        OnlineCse.watch(snapshot.program(), function, EnumSet.allOf(Extension.class), walk);
        Outline.Cost before = reduction.outline(Stage.NAIVE).cost();
        Outline.Cost after = reduction.outline(Stage.ONLINE).cost();
        walk.say(
                Walk.Kind.END,
                "The pass is done. Of " + Prose.count(before.tests(), "test") + " it has left " + after.tests()
                        + ", and the longest path has gone from " + before.longestPath() + " to " + after.longestPath()
                        + ".");
        return Optional.of(new Walk(walk.board.draw(), walk.steps));
    }

    private void say(Walk.Kind kind, String sentence) {
        steps.add(new Walk.Step(kind, List.of(), sentence, "", List.of(), Walk.Change.NONE));
    }

    /** Adds a step, unless it all happens out of sight in folded code. */
    private void add(Walk.Kind kind, int focus, boolean isFolded, String sentence, String where, List<String> known) {
        Walk.Change change = board.update();
        if (!isFolded || !change.equals(Walk.Change.NONE)) {
            steps.add(new Walk.Step(kind, List.of(focus), sentence, where, known, change));
        }
    }

    /** The facts in words: first what values are, then which loads need not be made again. */
    private static List<String> facts(Knowledge knowledge, Speller speller) {
        List<String> facts = new ArrayList<>();
        knowledge.values().forEach(known -> facts.add(speller.fact(known)));
        knowledge.available().forEach((expr, values) -> {
            if (!values.isEmpty()) {
                facts.add(speller.atoms(values) + " = " + expr.accept(speller));
            }
        });
        return facts;
    }

    /** The facts that decide a branch or a switch. */
    private String reason(Term term, Knowledge known) {
        List<String> reasons = new ArrayList<>();
        for (Known fact : known.values()) {
            if (term.operands().contains(fact.subject())) {
                reasons.add(code(board.speller().fact(fact)));
            }
        }
        boolean isPredicate = term instanceof Term.Branch branch && branch.test() instanceof Test.Holds;
        return reasons.isEmpty() || isPredicate ? "how this test comes out" : "that " + String.join(" and ", reasons);
    }

    @Override
    public void visiting(Label label, Term term, Knowledge known) {
        knowledge = known;
        long arrivals = replay.conts().values().stream()
                .flatMap(cont -> cont.term().successors().stream())
                .filter(label::equals)
                .count();
        String sentence = "Visit " + board.name(label) + ", " + code(board.text(term)) + ".";
        if (arrivals > 1) {
            sentence += " Here " + arrivals + " edges meet. Classic CSE uses only what all of them know; online CSE"
                    + " also asks each one alone.";
        } else if (arrivals == 1) {
            sentence += " One edge leads here, so all that it knows holds.";
        }
        addAt(Walk.Kind.VISIT, label, sentence);
    }

    private void addAt(Walk.Kind kind, Label label, String sentence) {
        add(
                kind,
                board.owner(label),
                board.isFolded(label),
                sentence,
                "at " + board.name(label),
                facts(knowledge, board.speller()));
    }

    @Override
    public void forwarded(Label source, int slot, Label from, Label to, Knowledge known) {
        Term test = replay.cont(from).term();
        String way = board.way(replay.cont(source).term(), slot).label();
        String edge = (way.isEmpty() || board.isFolded(source) ? "edge" : "“" + way + "” edge") + " from "
                + board.name(source);
        String sentence = "The " + edge + " knows " + decision(test, to, known) + ". It skips " + board.name(from)
                + " and goes straight to " + board.name(to) + ".";
        replay.forwarded(source, slot, from, to, known);
        add(
                Walk.Kind.FORWARD,
                board.owner(from),
                board.isFolded(from),
                sentence,
                "on that edge",
                facts(known, board.speller()));
    }

    /** What an edge knows of a test, or of a pure call that a guard branches on, and what follows. */
    private String decision(Term test, Label outcome, Knowledge known) {
        if (test instanceof Term.Continue guard) {
            return "the answer of " + code(guard.expr().accept(board.speller())) + ", which has no effects";
        }
        String result = test instanceof Term.Branch branch
                ? (outcome.equals(branch.yes()) ? "must succeed" : "must fail")
                : "can go only one way";
        return reason(test, known) + ", so " + code(board.text(test)) + " " + result;
    }

    @Override
    public void pruned(Label label) {
        replay.pruned(label);
        String sentence =
                "No edge leads to " + board.name(label) + " any more, so it is pruned, with the edges out of it.";
        add(Walk.Kind.PRUNE, board.owner(label), board.isFolded(label), sentence, "", List.of());
    }

    @Override
    public void simplified(Label label, Term before, Term after) {
        String old = code(board.text(before));
        replay.simplified(label, before, after);
        if (before instanceof Term.Continue step && after instanceof Term.Continue jump) {
            boolean isReused =
                    jump.expr() instanceof Expr.Values && knowledge.available().containsKey(step.expr());
            String value = code(jump.expr().accept(board.speller()));
            addAt(
                    isReused ? Walk.Kind.REUSE : Walk.Kind.FOLD,
                    label,
                    code(step.expr().accept(board.speller()))
                            + (isReused
                                    ? " has been computed on every path to " + board.name(label) + ", so " + value
                                            + " is used in its place."
                                    : " is plainly " + value + "."));
        } else if (after instanceof Term.Continue jump) {
            addAt(
                    Walk.Kind.FOLD,
                    label,
                    "Every edge into " + board.name(label) + " knows " + reason(before, knowledge) + ", so " + old
                            + " becomes a jump to " + board.name(jump.next()) + ".");
        } else if (before instanceof Term.Switch) {
            addAt(
                    Walk.Kind.FOLD,
                    label,
                    "It is known " + reason(before, knowledge) + ", so " + old + " loses the cases that cannot occur.");
        } else {
            addAt(
                    Walk.Kind.FOLD,
                    label,
                    old + " is put into the standard form " + code(board.text(after))
                            + ", so that facts can be set against it.");
        }
    }

    @Override
    public void substituted(Var parameter, Atom value) {
        renamings.add(code(board.speller().atom(parameter)) + " is just another name for "
                + code(board.speller().atom(value)));
        replay.substituted(parameter, value);
    }

    @Override
    public void elided(Label label, Label successor, List<Var> parameters, boolean keepsLabel) {
        String sentence =
                (renamings.isEmpty() ? "Nothing is left to do" : Prose.list(renamings, "and", Speller.MAX_LISTED))
                        + ", so " + board.name(label) + " is elided and the edges into it lead to "
                        + board.name(successor) + ".";
        renamings.clear();
        int focus = board.owner(label);
        boolean isFolded = board.isFolded(label);
        replay.elided(label, successor, parameters, keepsLabel);
        if (keepsLabel) {
            board.handOver(label, successor);
        }
        add(Walk.Kind.ELIDE, focus, isFolded, sentence, "", List.of());
    }
}
