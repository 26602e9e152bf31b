package ocse.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.LongPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Tests {@link RangeMap} too, which holds the members. */
class KeySetTest {
    private static final long[] EDGES = {
        Long.MIN_VALUE,
        Long.MIN_VALUE + 1,
        -(1L << 60),
        -4294967296L,
        -17,
        -16,
        -2,
        -1,
        0,
        1,
        2,
        15,
        16,
        17,
        255,
        256,
        4294967297L,
        1L << 60,
        Long.MAX_VALUE - 1,
        Long.MAX_VALUE
    };

    @Property(tries = 300, seed = "1")
    void agreesWithAPredicate(@ForAll long seed) {
        Random random = new Random(seed);
        KeySet set = KeySet.between(Long.MIN_VALUE, Long.MAX_VALUE);
        LongPredicate model = key -> true;
        for (int step = 0; step < 6; step++) {
            int first = random.nextInt(EDGES.length);
            long low = EDGES[first];
            long high = EDGES[first + random.nextInt(EDGES.length - first)];
            LongPredicate inside = key -> low <= key && key <= high;
            switch (random.nextInt(3)) {
                case 0 -> {
                    set = set.within(low, high);
                    model = model.and(inside);
                }
                case 1 -> {
                    set = set.without(low, high);
                    model = model.and(inside.negate());
                }
                default -> {
                    set = set.union(KeySet.between(low, high));
                    model = model.or(inside);
                }
            }
            for (long edge : EDGES) {
                for (long key : new long[] {edge - 1, edge, edge + 1}) {
                    assertThat(set.overlaps(key, key)).isEqualTo(model.test(key));
                    assertThat(set.intervals().stream().anyMatch(each -> each.low() <= key && key <= each.high()))
                            .isEqualTo(model.test(key));
                }
            }
        }
    }

    @Test
    void sharedWithKeepsWhatTwoMapsAgreeOn() {
        RangeMap<String> many = RangeMap.uniform("none");
        for (int key = 0; key < 1000; key++) {
            many = many.with(key, key, RangeMap.uniform("v" + key));
        }
        RangeMap<String> shared = many.sharedWith(many.with(7, 7, RangeMap.uniform("new")), "differs");
        assertThat(shared.runs(6, 8)).extracting(RangeMap.Run::value).containsExactly("v6", "differs", "v8");
        assertThat(shared.runs(-5, 2000)).hasSize(1002);
        assertThat(many.sharedWith(many, "differs")).isSameAs(many);
    }
}
