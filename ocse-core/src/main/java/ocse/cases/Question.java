package ocse.cases;

import java.util.List;
import ocse.collections.KeySet;
import ocse.collections.RangeMap;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Term;
import ocse.ir.Test;
import org.jspecify.annotations.Nullable;

/**
 * A switch, or a branch on a case, seen as one thing: a subject, and for each of its keys the number of the edge
 * that is taken. Edges are numbered as in {@link Term#successors}.
 */
public final class Question {
    private final Atom subject;
    private final Scale scale;
    private final List<Case> cases;
    /** The lowest and the highest key of each case in turn. */
    private final long[] bounds;

    private @Nullable RangeMap<Integer> edges;

    private Question(Atom subject, List<Case> cases, Scales scales) {
        this.subject = subject;
        this.cases = cases;
        scale = scales.of(cases.get(0));
        bounds = new long[2 * cases.size()];
        for (int edge = 0; edge < cases.size(); edge++) {
            bounds[2 * edge] = scale.low(cases.get(edge));
            bounds[2 * edge + 1] = scale.high(cases.get(edge));
        }
    }

    /** The question that a term asks, or null if it asks about no case. */
    public static @Nullable Question of(Term term, Scales scales) {
        if (term instanceof Term.Branch branch && branch.test() instanceof Test.Is test) {
            return new Question(test.subject(), List.of(test.which()), scales);
        }
        if (term instanceof Term.Switch select && !select.arms().isEmpty()) {
            return new Question(
                    select.subject(),
                    select.arms().stream().map(Term.Switch.Arm::which).toList(),
                    scales);
        }
        return null;
    }

    /** The question of a branch whose outcome is all that is known of it: key 1 takes the first edge, and 0 the second. */
    public static Question isTrue(Scales scales) {
        return new Question(Constant.TRUE, List.of(Case.TRUE), scales);
    }

    public Atom subject() {
        return subject;
    }

    public Scale scale() {
        return scale;
    }

    /** The case of each edge but the last, which takes all other values. */
    public List<Case> cases() {
        return cases;
    }

    public long low(int edge) {
        return bounds[2 * edge];
    }

    public long high(int edge) {
        return bounds[2 * edge + 1];
    }

    /** The edge that all these keys take, or -1 if that is not plain. */
    public int decide(KeySet keys) {
        if (keys.isEmpty()) {
            return cases.size();
        }
        if (cases.size() == 1) {
            if (!keys.overlaps(low(0), high(0))) {
                return 1;
            }
            return low(0) <= keys.first() && keys.last() <= high(0) ? 0 : -1;
        }
        Integer edge = edges().get(keys.first());
        return edges().findOther(edge, keys.first(), keys.last(), false).isEmpty() ? edge : -1;
    }

    /** Those of the keys that take an edge. */
    public KeySet taking(int edge, KeySet keys) {
        if (edge < cases.size()) {
            return keys.within(low(edge), high(edge));
        }
        KeySet rest = keys;
        for (int other = 0; other < cases.size(); other++) {
            rest = rest.without(low(other), high(other));
        }
        return rest;
    }

    private RangeMap<Integer> edges() {
        if (edges == null) {
            RangeMap<Integer> all = RangeMap.uniform(cases.size());
            for (int edge = 0; edge < cases.size(); edge++) {
                all = all.with(low(edge), high(edge), RangeMap.uniform(edge));
            }
            edges = all;
        }
        return edges;
    }
}
