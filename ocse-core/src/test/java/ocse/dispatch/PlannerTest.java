package ocse.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Label;
import ocse.ir.Term;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private static final String OTHER = "other";

    private static <T> T follow(Plan<T> plan, long key) {
        if (plan instanceof Plan.Equal<T> equal) {
            return key == equal.value() ? equal.yes() : follow(equal.no(), key);
        }
        if (plan instanceof Plan.Within<T> within) {
            return within.low() <= key && key <= within.high() ? within.yes() : follow(within.no(), key);
        }
        if (plan instanceof Plan.Below<T> below) {
            return follow(key < below.pivot() ? below.yes() : below.no(), key);
        }
        if (plan instanceof Plan.Table<T> table) {
            boolean inside =
                    Long.compareUnsigned(key - table.low(), table.targets().size()) < 0;
            return inside ? table.targets().get((int) (key - table.low())) : table.otherwise();
        }
        if (plan instanceof Plan.Search<T> search) {
            int index = Collections.binarySearch(search.keys(), key);
            return index < 0 ? search.otherwise() : search.targets().get(index);
        }
        return ((Plan.Done<T>) plan).target();
    }

    private static List<Planner.Span<String>> points(long... keys) {
        return Arrays.stream(keys)
                .mapToObj(key -> new Planner.Span<>(key, key, "at" + key))
                .toList();
    }

    private static Plan<String> planInts(List<Planner.Span<String>> spans) {
        return Planner.plan(spans, OTHER, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    @Property(tries = 400, seed = "1")
    void everyKeyFindsItsSpan(@ForAll long seed) {
        Random random = new Random(seed);
        long[] bases = {Long.MIN_VALUE, -70_000, -5, 1000, 1L << 32, Long.MAX_VALUE - 40};
        TreeSet<Long> cuts = new TreeSet<>();
        for (int count = random.nextInt(40); count >= 0; count--) {
            cuts.add(bases[random.nextInt(1 + (int) Math.floorMod(seed, 6L))] + random.nextInt(41));
        }
        List<Planner.Span<String>> spans = new ArrayList<>();
        for (long low : cuts) {
            Long next = cuts.higher(low);
            long high = random.nextInt(5) > 0 ? low : next == null ? Long.MAX_VALUE : next - 1;
            spans.add(new Planner.Span<>(low, high, "t" + random.nextInt(9)));
        }
        Collections.shuffle(spans, random);
        Plan<String> plan = planInts(spans);
        for (long cut : cuts) {
            for (long key : new long[] {cut - 1, cut, cut + 1, cut + (1L << 32)}) {
                String expected = spans.stream()
                        .filter(span -> span.low() <= key && key <= span.high())
                        .map(Planner.Span::target)
                        .findFirst()
                        .orElse(OTHER);
                assertThat(follow(plan, key)).isEqualTo(expected);
            }
        }
    }

    @Test
    void denseKeysMakeATableAndScatteredOnesASearch() {
        assertThat(planInts(points(1, 2, 3, 5)))
                .isEqualTo(new Plan.Table<>(1, List.of("at1", "at2", "at3", OTHER, "at5"), OTHER));
        assertThat(planInts(points(-70_000, 2, 1000, 65_538))).isInstanceOf(Plan.Search.class);
    }

    @Test
    void clustersAreFoundByBinarySearch() {
        List<Planner.Span<String>> spans = new ArrayList<>(points(1, 2, 3, 4, 5, 5000));
        spans.add(new Planner.Span<>(100, 900, "range"));
        assertThat(planInts(spans))
                .isEqualTo(new Plan.Below<>(
                        100,
                        new Plan.Table<>(1, List.of("at1", "at2", "at3", "at4", "at5"), OTHER),
                        new Plan.Below<>(
                                901,
                                new Plan.Done<>("range"),
                                new Plan.Equal<>(5000, "at5000", new Plan.Done<>(OTHER)))));
    }

    @Test
    void theLastOfACompleteSetIsNotTested() {
        assertThat(Planner.plan(points(0, 1), OTHER, 0, 1))
                .isEqualTo(new Plan.Equal<>(0, "at0", new Plan.Done<>("at1")));
    }

    @Test
    void stringsWithOneHashShareABucket() {
        List<Term.Switch.Arm> arms = Stream.of("an", "to", "bO")
                .map(text -> new Term.Switch.Arm(new Case.Text(text), new Label(text.charAt(0), text)))
                .toList();
        Plan<Planner.Bucket> plan = Planner.byHash(new Term.Switch(Constant.UNIT, arms, new Label(0, "")));
        assertThat(follow(plan, "c0".hashCode()).arms()).containsExactly(arms.get(0), arms.get(2));
        assertThat(follow(plan, "to".hashCode()).arms()).containsExactly(arms.get(1));
        assertThat(follow(plan, "x".hashCode()).arms()).isEmpty();
    }
}
