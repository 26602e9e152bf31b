package ocse.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IntMapTest {
    private static IntMap<Integer> random(Random random, IntMap<Integer> start, Map<Integer, Integer> model) {
        IntMap<Integer> map = start;
        for (int step = random.nextInt(30); step > 0; step--) {
            int key = random.nextBoolean() ? random.nextInt(40) : Integer.MAX_VALUE - random.nextInt(8);
            if (random.nextInt(4) == 0) {
                map = map.remove(key);
                model.remove(key);
            } else {
                int value = random.nextInt(3);
                map = map.put(key, value);
                model.put(key, value);
            }
        }
        return map;
    }

    private static List<Map.Entry<Integer, Integer>> entries(IntMap<Integer> map, int first) {
        List<Map.Entry<Integer, Integer>> entries = new ArrayList<>();
        map.forEachFrom(first, (key, value) -> entries.add(Map.entry(key, value)));
        return entries;
    }

    private static void assertSame(IntMap<Integer> map, Map<Integer, Integer> model) {
        assertThat(entries(map, 0)).isEqualTo(List.copyOf(model.entrySet()));
    }

    @Property(tries = 500, seed = "1")
    void agreesWithATreeMap(@ForAll long seed) {
        Random random = new Random(seed);
        TreeMap<Integer, Integer> leftModel = new TreeMap<>();
        IntMap<Integer> left = random(random, IntMap.empty(), leftModel);
        boolean related = random.nextBoolean();
        TreeMap<Integer, Integer> rightModel = related ? new TreeMap<>(leftModel) : new TreeMap<>();
        IntMap<Integer> right = random(random, related ? left : IntMap.empty(), rightModel);

        Map<Integer, Integer> union = new TreeMap<>(leftModel);
        rightModel.forEach((key, value) -> union.merge(key, value, Math::max));
        assertSame(left.union(right, Math::max), union);

        Map<Integer, Integer> agreed = new TreeMap<>(leftModel);
        agreed.entrySet().retainAll(rightModel.entrySet());
        assertSame(left.intersect(right, (a, b) -> a.equals(b) ? a : null), agreed);

        Map<Integer, Integer> only = new TreeMap<>(leftModel);
        only.keySet().removeAll(rightModel.keySet());
        assertSame(left.without(right), only);

        assertThat(left.keysWithOtherValuesIn(right))
                .isEqualTo(leftModel.keySet().stream()
                        .filter(key -> !only.containsKey(key) && !agreed.containsKey(key))
                        .toList());
        assertThat(left.hasSameKeys(right)).isEqualTo(leftModel.keySet().equals(rightModel.keySet()));
        assertThat(entries(left, 17))
                .isEqualTo(List.copyOf(leftModel.tailMap(17).entrySet()));
    }

    @Test
    void combiningRelatedMapsLooksOnlyAtWhereTheyDiffer() {
        IntMap<String> shared = IntMap.empty();
        for (int key = 0; key < 10_000; key++) {
            shared = shared.put(key, "same");
        }
        List<String> asked = new ArrayList<>();
        shared.put(5, "left").intersect(shared.put(20_000, "right"), (left, right) -> {
            asked.add(left);
            return null;
        });
        assertThat(asked).containsExactly("left");
        assertThat(shared.put(20_000, "more").intersect(shared, (left, right) -> left))
                .isSameAs(shared);
    }
}
