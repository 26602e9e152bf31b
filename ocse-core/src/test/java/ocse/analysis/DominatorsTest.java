package ocse.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DominatorsTest {
    @Test
    void agreesWithTheDefinitionOnRandomGraphs() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            int size = 1 + random.nextInt(16);
            int[][] edges = new int[size][];
            Arrays.setAll(edges, node -> random.ints(random.nextInt(4), 0, size).toArray());
            Dominators dominators = Dominators.of(edges);
            BitSet reached = reachedWithout(edges, -1);
            for (int above = 0; above < size; above++) {
                BitSet expected = (BitSet) reached.clone();
                expected.andNot(reachedWithout(edges, above));
                BitSet found = new BitSet();
                for (int below = 0; below < size; below++) {
                    found.set(below, dominators.dominates(above, below));
                }
                assertThat(found).as(Arrays.deepToString(edges)).isEqualTo(expected);
            }
        }
    }

    @Test
    void handlesALongChainThatFailsToOnePlace() {
        int last = 300_000;
        int[][] edges = new int[last + 1][];
        Arrays.setAll(edges, node -> node == last ? new int[0] : new int[] {node + 1, last});
        Dominators dominators = Dominators.of(edges);
        assertThat(dominators.immediate(last)).isZero();
        assertThat(dominators.immediate(last - 1)).isEqualTo(last - 2);
    }

    private static BitSet reachedWithout(int[][] edges, int removed) {
        BitSet reached = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(0));
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (node != removed && !reached.get(node)) {
                reached.set(node);
                Arrays.stream(edges[node]).forEach(pending::push);
            }
        }
        return reached;
    }
}
