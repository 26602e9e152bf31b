package ocse.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import ocse.ir.Case;
import ocse.ir.Constructor;
import ocse.ir.Label;
import ocse.ir.Term;

/**
 * Case dispatch after Clinger, "Rapid Case Dispatch in Scheme": the cases are cut into clusters that are dense enough
 * for a table, and a binary search finds the cluster. A few cases are compared one by one. Tags, ints and chars are
 * keys as they are, and strings are planned by their hash.
 *
 * <pre>
 * cases:  1 2 3 4 5, 100..900, 5000
 * plan:   below 100 ? table from 1 : within 100..900 ? .. : equal 5000 ? .. : otherwise
 * </pre>
 *
 * The bounds of the key count, so the last constructor of a complete set is not tested. Leaves undone: all targets
 * are taken to be equally likely.
 */
public final class Planner<T> {
    /** Up to this many comparisons in a row beat an indirect jump or a search. */
    private static final int MAX_COMPARES = 3;

    /** A table may have this many slots for each range in it. A slot is 4 bytes; a comparison takes about 10. */
    private static final int SLOTS_PER_RANGE = 4;

    /** A table this short is worth its space however few ranges it holds. It covers the printable ASCII chars. */
    private static final int SMALL_TABLE = 128;

    /** In a table that is not dense, one range in this many slots is still enough. */
    private static final int SMALL_SLOTS_PER_RANGE = 16;

    /** The keys from {@code low} to {@code high}, both included, and their target. */
    public record Span<T>(long low, long high, T target) {}

    /**
     * The strings that share a hash, to be compared in order.
     *
     * @param arms empty for the hashes that no case has
     */
    public record Bucket(List<Term.Switch.Arm> arms) {}

    private final T otherwise;

    private Planner(T otherwise) {
        this.otherwise = otherwise;
    }

    /** Plans a switch on ordinals, keyed by value, or on constructors, keyed by tag. It must have an arm. */
    public static Plan<Label> byKey(Term.Switch term) {
        List<Span<Label>> spans = new ArrayList<>();
        long min = Integer.MIN_VALUE;
        long max = Integer.MAX_VALUE;
        for (Term.Switch.Arm arm : term.arms()) {
            if (arm.which() instanceof Case.Range range) {
                spans.add(new Span<>(range.low(), range.high(), arm.target()));
                min = range.kind().min();
                max = range.kind().max();
            } else if (arm.which() instanceof Case.Tag tag) {
                Constructor constructor = tag.constructor();
                spans.add(new Span<>(constructor.tag(), constructor.tag(), arm.target()));
                if (!constructor.isOpen()) {
                    min = 0;
                    max = constructor.span() - 1L;
                }
            } else {
                throw new IllegalArgumentException("a string is no key: " + arm.which());
            }
        }
        return plan(spans, term.otherwise(), min, max);
    }

    /** Plans a switch on strings, keyed by {@link String#hashCode}. */
    public static Plan<Bucket> byHash(Term.Switch term) {
        Map<Integer, List<Term.Switch.Arm>> buckets = new TreeMap<>();
        for (Term.Switch.Arm arm : term.arms()) {
            int hash = ((Case.Text) arm.which()).value().hashCode();
            buckets.computeIfAbsent(hash, unused -> new ArrayList<>()).add(arm);
        }
        List<Span<Bucket>> spans = new ArrayList<>();
        buckets.forEach((hash, arms) -> spans.add(new Span<>(hash, hash, new Bucket(List.copyOf(arms)))));
        return plan(spans, new Bucket(List.of()), Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** Plans disjoint spans, in any order, for a key between {@code min} and {@code max}. */
    public static <T> Plan<T> plan(List<Span<T>> spans, T otherwise, long min, long max) {
        Planner<T> planner = new Planner<>(otherwise);
        return planner.search(planner.cluster(planner.coalesce(spans)), min, max);
    }

    private List<Span<T>> coalesce(List<Span<T>> spans) {
        List<Span<T>> sorted = new ArrayList<>(spans);
        sorted.removeIf(span -> span.target().equals(otherwise));
        sorted.sort(Comparator.comparingLong(Span::low));
        List<Span<T>> merged = new ArrayList<>();
        for (Span<T> span : sorted) {
            Span<T> last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && last.high() + 1 == span.low() && last.target().equals(span.target())) {
                merged.set(merged.size() - 1, new Span<>(last.low(), span.high(), span.target()));
            } else {
                merged.add(span);
            }
        }
        return merged;
    }

    /** Groups neighbours that make a table. A cluster of one span is compared instead. */
    private List<List<Span<T>>> cluster(List<Span<T>> spans) {
        if (isTable(spans)) {
            return List.of(spans);
        }
        List<List<Span<T>>> clusters = new ArrayList<>();
        for (int start = 0; start < spans.size(); ) {
            int end = start + 1;
            // Sparse beginnings are given a few spans to become dense in.
            for (int next = end + 1; next <= spans.size() && next <= end + 2 * MAX_COMPARES; next++) {
                if (isTable(spans.subList(start, next))) {
                    end = next;
                }
            }
            clusters.add(spans.subList(start, end));
            start = end;
        }
        return clusters;
    }

    private boolean isTable(List<Span<T>> spans) {
        if (spans.size() <= MAX_COMPARES) {
            return false;
        }
        long width = spans.get(spans.size() - 1).high() - spans.get(0).low();
        long perRange = width < SMALL_TABLE ? SMALL_SLOTS_PER_RANGE : SLOTS_PER_RANGE;
        return width >= 0 && width < perRange * spans.size();
    }

    private Plan<T> search(List<List<Span<T>>> clusters, long min, long max) {
        if (clusters.size() == 1 && clusters.get(0).size() > 1) {
            return table(clusters.get(0));
        }
        if (clusters.stream().allMatch(cluster -> cluster.size() == 1)) {
            List<Span<T>> spans =
                    clusters.stream().map(cluster -> cluster.get(0)).toList();
            if (spans.size() <= MAX_COMPARES) {
                return compares(spans, min, max);
            }
            if (spans.stream().allMatch(span -> span.low() == span.high() && span.low() == (int) span.low())) {
                return new Plan.Search<>(
                        spans.stream().map(Span::low).toList(),
                        spans.stream().map(Span::target).toList(),
                        otherwise);
            }
        }
        int middle = clusters.size() / 2;
        long pivot = clusters.get(middle).get(0).low();
        return new Plan.Below<>(
                pivot,
                search(clusters.subList(0, middle), min, pivot - 1),
                search(clusters.subList(middle, clusters.size()), pivot, max));
    }

    private Plan<T> table(List<Span<T>> spans) {
        long low = spans.get(0).low();
        List<T> targets = new ArrayList<>();
        for (Span<T> span : spans) {
            while (targets.size() <= span.high() - low) {
                targets.add(targets.size() < span.low() - low ? otherwise : span.target());
            }
        }
        return new Plan.Table<>(low, targets, otherwise);
    }

    private Plan<T> compares(List<Span<T>> spans, long min, long max) {
        if (spans.isEmpty()) {
            return new Plan.Done<>(otherwise);
        }
        Span<T> first = spans.get(0);
        Plan<T> found = new Plan.Done<>(first.target());
        if (first.low() <= min && first.high() >= max) {
            return found;
        }
        Plan<T> rest = compares(spans.subList(1, spans.size()), first.low() <= min ? first.high() + 1 : min, max);
        if (first.low() == first.high()) {
            return new Plan.Equal<>(first.low(), first.target(), rest);
        }
        if (first.low() <= min) {
            return new Plan.Below<>(first.high() + 1, found, rest);
        }
        if (first.high() >= max) {
            return new Plan.Below<>(first.low(), rest, found);
        }
        return new Plan.Within<>(first.low(), first.high(), first.target(), rest);
    }
}
