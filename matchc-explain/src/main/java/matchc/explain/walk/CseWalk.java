package matchc.explain.walk;

import static matchc.explain.source.Prose.code;

import java.util.ArrayList;
import java.util.List;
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
import ocse.analysis.Terms;
import ocse.cse.CseListener;
import ocse.cse.OnlineCse;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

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
    private boolean hasBegun;

    /** The cont whose turn it is, as the input had it. */
    private @Nullable Term visited;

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
                        + " clause. Online CSE visits each cont (each box) in order. Press → to follow it.");
        OnlineCse.watch(snapshot.program(), function, reduction.stages().variant(), walk);
        if (walk.board.size() > MAX_NODES) {
            return Optional.empty();
        }
        Outline.Cost before = reduction.outline(Stage.NAIVE).cost();
        Outline.Cost after = reduction.outline(Stage.ONLINE).cost();
        walk.say(
                Walk.Kind.END,
                "The pass is done. Of " + Prose.count(before.tests(), "test") + " it has left " + after.tests()
                        + ", and the longest path has gone from " + before.longestPath() + " to " + after.longestPath()
                        + ".");
        return Optional.of(new Walk(walk.board.draw(), walk.steps, walk.board.later()));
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
    public void visiting(Label label, List<Var> parameters, Term term, Knowledge known) {
        if (!hasBegun && !renamings.isEmpty()) {
            String sentence = "Equal expressions in different clauses get one variable, so "
                    + Prose.list(renamings, "and", Speller.MAX_LISTED) + ".";
            steps.add(new Walk.Step(Walk.Kind.SHARE, List.of(), sentence, "", List.of(), board.update()));
            renamings.clear();
        }
        hasBegun = true;
        visited = term;
        replay.visiting(label, parameters, term, known);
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
        addAt(Walk.Kind.VISIT, label, sentence, known);
    }

    private void addAt(Walk.Kind kind, Label label, String sentence, Knowledge knowledge) {
        add(
                kind,
                board.owner(label),
                board.isFolded(label),
                sentence,
                "at " + board.name(label),
                facts(knowledge, board.speller()));
    }

    @Override
    public void forwarded(Edge edge, Label from, Label to, Knowledge known) {
        String sentence =
                "The " + name(edge) + " " + whyItSkips(replay.cont(from).term(), to, known) + ". It skips "
                        + board.name(from) + " and goes straight to " + board.name(to) + ".";
        replay.forwarded(edge, from, to, known);
        add(
                Walk.Kind.FORWARD,
                board.owner(from),
                board.isFolded(from),
                sentence,
                "on that edge",
                facts(known, board.speller()));
    }

    private String name(Edge edge) {
        String way = board.way(replay.cont(edge.source()).term(), edge.slot()).label();
        return (way.isEmpty() || board.isFolded(edge.source()) ? "edge" : "“" + way + "” edge") + " from "
                + board.name(edge.source());
    }

    private String whyItSkips(Term term, Label target, Knowledge known) {
        if (term instanceof Term.Continue step) {
            String value = code(step.expr().accept(board.speller()));
            return known.available().containsKey(step.expr())
                    ? "has " + value + " already"
                    : step.expr() instanceof Expr.Values
                            ? "has nothing to do here"
                            : "does not need " + value + " yet, and will compute it if it ever does";
        }
        boolean knowsSubject =
                known.values().stream().anyMatch(fact -> term.operands().contains(fact.subject()));
        boolean knowsAnswer = term instanceof Term.Branch branch
                && branch.test() instanceof Test.Holds holds
                && known.available().containsKey(new Expr.Operation(holds.predicate(), holds.operands()));
        if (!knowsSubject && !knowsAnswer) {
            return "would come to the same place however " + code(board.text(term)) + " came out";
        }
        if (!term.successors().contains(target)) {
            return "knows " + reason(term, known) + ", and enough to pass the tests after " + code(board.text(term))
                    + " as well";
        }
        String result = term instanceof Term.Branch branch
                ? (target.equals(branch.yes()) ? "must succeed" : "must fail")
                : "can go only one way";
        return "knows " + reason(term, known) + ", so " + code(board.text(term)) + " " + result;
    }

    @Override
    public void copied(Label original, Label copy, List<Edge> edges, Knowledge known) {
        String moved =
                Prose.list(edges.stream().map(edge -> "the " + name(edge)).toList(), "and", Speller.MAX_LISTED);
        board.addCopy(original, copy);
        replay.copied(original, copy, edges, known);
        String sentence = "The edges into " + board.name(original) + " know different things, which meeting them would"
                + " forget. So " + board.name(copy) + " is a copy of it for " + moved + ".";
        addAt(Walk.Kind.SPLIT, copy, sentence, known);
    }

    @Override
    public void merged(Label copy, Label equal) {
        replay.merged(copy, equal);
        String sentence = board.name(copy) + " has come out the same as " + board.name(equal) + ", so they are merged.";
        add(Walk.Kind.MERGE, board.owner(equal), board.isFolded(copy), sentence, "", List.of());
    }

    @Override
    public void inserted(Label step, Label before, Term.Continue term, Var result) {
        boolean isOwnStep = visited instanceof Term.Continue own && own.expr().equals(term.expr());
        board.addStep(step, before, term.next(), isOwnStep);
        replay.inserted(step, before, term, result);
        if (!isOwnStep) {
            String sentence = board.name(term.next()) + " needs "
                    + code(board.speller().atom(result)) + ", so it is computed now, at " + board.name(step) + ".";
            add(Walk.Kind.LOAD, board.owner(step), board.isFolded(step), sentence, "", List.of());
        }
    }

    @Override
    public void pruned(Label label) {
        replay.pruned(label);
        String sentence =
                "No edge leads to " + board.name(label) + " any more, so it is pruned, with the edges out of it.";
        add(Walk.Kind.PRUNE, board.owner(label), board.isFolded(label), sentence, "", List.of());
    }

    @Override
    public void rewritten(Label label, Term before, Term after, Knowledge known) {
        String old = code(board.text(before));
        replay.rewritten(label, before, after, known);
        if (before instanceof Term.Continue step && after instanceof Term.Continue simpler) {
            rewrittenStep(label, step, simpler, known);
            return;
        }
        String sentence;
        if (after instanceof Term.Continue jump) {
            sentence = "Every edge into " + board.name(label) + " " + whyItSkips(before, jump.next(), known)
                    + ". So it becomes a jump to " + board.name(jump.next()) + ".";
        } else if (after instanceof Term.Switch select && Terms.tests(after) > Terms.tests(before)) {
            List<String> cases = select.arms().stream()
                    .map(arm -> code(board.speller().which(arm.which())))
                    .toList();
            sentence = "Later tests ask about the same value, so " + old + " becomes a switch on "
                    + Prose.list(cases, "and", Speller.MAX_LISTED) + ". Each of its edges knows all their answers.";
        } else if (before instanceof Term.Switch) {
            sentence = "It is known " + reason(before, known) + ", so " + old + " loses a case that it need not test.";
        } else {
            sentence = old + " is put into the standard form " + code(board.text(after))
                    + ", so that facts can be set against it.";
        }
        addAt(Walk.Kind.FOLD, label, sentence, known);
    }

    private void rewrittenStep(Label label, Term.Continue before, Term.Continue after, Knowledge known) {
        String old = code(before.expr().accept(board.speller()));
        String value = code(after.expr().accept(board.speller()));
        if (after.expr().arity() == 0) {
            addAt(Walk.Kind.FOLD, label, board.name(label) + " goes on to " + board.name(after.next()) + ".", known);
        } else if (after.expr() instanceof Expr.Values && known.available().containsKey(before.expr())) {
            String sentence = old + " has been computed on every path to " + board.name(label) + ", so " + value
                    + " is used in its place.";
            addAt(Walk.Kind.REUSE, label, sentence, known);
        } else {
            addAt(Walk.Kind.FOLD, label, old + " is plainly " + value + ".", known);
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
