package ocse.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EdgeTableTest {
    private static void define(EdgeTable.Builder builder, int node, int... targets) {
        builder.define(node);
        IntStream.of(targets).forEach(builder::add);
    }

    @Test
    void editingACopyLeavesTheOriginalAsItWas() {
        EdgeTable.Builder first = new EdgeTable.Builder();
        define(first, 0, 2, 9);
        define(first, 2, 0);
        define(first, 3, 2);
        EdgeTable original = first.build();
        define(first, 0);
        EdgeTable.Builder second = new EdgeTable.Builder(original);
        define(second, 2, 3, 3);

        assertThat(original.reachedFrom(0).stream()).containsExactly(0, 2, 9);
        assertThat(first.build().reachedFrom(0).stream()).containsExactly(0);
        assertThat(second.build().reachedFrom(0).stream()).containsExactly(0, 2, 3, 9);
        assertThat(IntStream.of(0, 1, 2, 9).map(original::degree)).containsExactly(2, 0, 1, 0);
    }
}
