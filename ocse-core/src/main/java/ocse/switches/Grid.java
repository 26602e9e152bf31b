package ocse.switches;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import ocse.cases.Question;
import ocse.cases.Scales;
import ocse.collections.KeySet;
import ocse.ir.Case;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Label;
import org.jspecify.annotations.Nullable;

/**
 * A nest of switches with nothing between them, seen as a table: one axis for each level, and in each cell the label
 * that the nest leads to.
 */
record Grid(List<Expr.Lookup.Axis> axes, List<Label> cells) {
    private static final int MAX_AXES = 3;

    /** An axis may span this many keys for each of its cases, beyond {@link #FREE_WIDTH}. */
    private static final int KEYS_PER_CASE = 8;

    /** An axis this wide is cheap however few cases it has. It covers the 8-bit chars. */
    private static final int FREE_WIDTH = 256;

    /** A table may have this many keys for each test it replaces, beyond {@link #FREE_WIDTH}. */
    private static final int KEYS_PER_TEST = 16;

    /** Beyond this a table would fall out of the processor's caches. */
    private static final int MAX_KEYS = 1 << 16;

    /** The share of a level's edges that must ask the next question, since a lookup asks it for all of them. */
    private static final double MIN_ASKING = 0.75;

    /** The questions of one level, and one key for each position along its axis. */
    private record Level(Map<Label, Question> questions, Expr.Lookup.Axis axis, List<Long> keys, long width) {}

    /**
     * The tables that begin at a switch, from the most axes to the fewest.
     *
     * @param isHarmless whether a question may be asked on paths that did not ask it
     */
    static List<Grid> at(Label root, Function function, Scales scales, Predicate<Question> isHarmless) {
        List<Grid> grids = new ArrayList<>();
        List<Level> levels = new ArrayList<>();
        Map<Label, Question> questions = nextQuestions(List.of(root), function, scales);
        long keys = 1;
        long tests = 0;
        boolean isAskedByAll = true;
        while (!questions.isEmpty() && levels.size() < MAX_AXES) {
            Level level = level(questions);
            if (level == null) {
                break;
            }
            List<Label> targets = new ArrayList<>();
            for (Label label : questions.keySet()) {
                targets.addAll(function.cont(label).term().successors());
            }
            tests += targets.size();
            keys *= level.width() + 1;
            if (keys > Math.min(MAX_KEYS, FREE_WIDTH + KEYS_PER_TEST * tests)) {
                break;
            }
            levels.add(level);
            grids.add(0, of(root, levels, function));
            questions = nextQuestions(targets, function, scales);
            isAskedByAll &= questions.keySet().containsAll(targets);
            if (!isAskedByAll && !questions.values().stream().allMatch(isHarmless)) {
                break;
            }
        }
        return grids;
    }

    /** The targets that ask what the first asking one does, if enough of them do. */
    private static Map<Label, Question> nextQuestions(List<Label> targets, Function function, Scales scales) {
        Map<Label, Question> questions = new LinkedHashMap<>();
        Question first = null;
        int asking = 0;
        for (Label target : targets) {
            Question question = questions.get(target);
            question = question == null ? Question.of(function.cont(target).term(), scales) : question;
            first = first == null ? question : first;
            if (first != null
                    && question != null
                    && question.subject().equals(first.subject())
                    && question.scale() == first.scale()) {
                questions.put(target, question);
                asking++;
            }
        }
        return asking >= MIN_ASKING * targets.size() ? questions : Map.of();
    }

    private static @Nullable Level level(Map<Label, Question> questions) {
        Question first = questions.values().iterator().next();
        Case sample = first.cases().get(0);
        if (sample instanceof Case.Text
                || (sample instanceof Case.Tag tag && tag.constructor().isOpen())) {
            return null;
        }
        KeySet unnamed = first.scale().domain();
        TreeSet<Long> starts = new TreeSet<>();
        for (Question question : questions.values()) {
            for (int edge = 0; edge < question.cases().size(); edge++) {
                if (question.high(edge) == Long.MAX_VALUE) {
                    return null;
                }
                starts.add(question.low(edge));
                starts.add(question.high(edge) + 1);
                unnamed = unnamed.without(question.low(edge), question.high(edge));
            }
        }
        long width = starts.last() - starts.first();
        if (width < 0 || width > FREE_WIDTH + (long) KEYS_PER_CASE * starts.size()) {
            return null;
        }
        List<Case> cases = new ArrayList<>();
        List<Long> keys = new ArrayList<>();
        for (long start : starts.headSet(starts.last())) {
            if (!unnamed.overlaps(start, start)) {
                cases.addAll(first.scale().cases(start, requireNonNull(starts.higher(start)) - 1));
                keys.add(start);
            }
        }
        keys.add(unnamed.isEmpty() ? starts.first() : unnamed.first());
        return new Level(questions, new Expr.Lookup.Axis(first.subject(), cases), keys, width);
    }

    private static Grid of(Label root, List<Level> levels, Function function) {
        List<Label> cells = List.of(root);
        for (Level level : levels) {
            List<Label> finer = new ArrayList<>();
            for (Label cell : cells) {
                Question question = level.questions().get(cell);
                List<Label> targets = question == null
                        ? List.of()
                        : function.cont(cell).term().successors();
                for (long key : level.keys()) {
                    finer.add(question == null ? cell : targets.get(question.decide(KeySet.between(key, key))));
                }
            }
            cells = finer;
        }
        return new Grid(levels.stream().map(Level::axis).toList(), cells);
    }
}
