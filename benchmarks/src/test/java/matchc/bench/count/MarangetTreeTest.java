package matchc.bench.count;

import static matchc.bench.workload.Pattern.ANY;
import static matchc.bench.workload.Pattern.built;
import static matchc.bench.workload.Pattern.literal;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import matchc.bench.workload.Arms;
import matchc.bench.workload.Diagonal;
import matchc.bench.workload.Distribution;
import matchc.bench.workload.Inputs;
import matchc.bench.workload.Pattern;
import matchc.bench.workload.Workload;
import matchc.bench.workload.Workloads;
import org.junit.jupiter.api.Test;

class MarangetTreeTest {
    @Test
    void givesTheAnswerOfTheFirstClauseThatMatches() {
        for (Workload workload : Workloads.suite(Workloads.SEED)) {
            MarangetTree tree = new MarangetTree(workload);
            for (List<Pattern> row : new Inputs(workload, Distribution.UNPREDICTABLE, 300, 1).rows()) {
                assertThat(tree.run(row).answer()).as("%s", workload).isEqualTo(workload.answer(row));
            }
        }
    }

    @Test
    void testsEachBoxOnceAndThenSwitches() {
        MarangetTree tree = new MarangetTree(Workloads.boxes(64));

        assertThat(tree.tests()).isEqualTo(2 + 64);
        assertThat(tree.run(List.of(built("Box", built("Cell", literal(40)))))).isEqualTo(new MarangetTree.Run(40, 3));
        assertThat(tree.run(List.of(built("Empty")))).isEqualTo(new MarangetTree.Run(0, 1));
    }

    @Test
    void startsWithTheColumnThatMostRowsNeed() {
        List<List<Pattern>> clauses = List.of(List.of(literal(1), literal(1)), List.of(ANY, literal(2)));
        MarangetTree tree =
                new MarangetTree(new Workload("two", List.of(), List.of("int", "int"), clauses, 3, Arms.CONSTANT));

        assertThat(tree.run(List.of(literal(1), literal(2)))).isEqualTo(new MarangetTree.Run(2, 1));
    }

    @Test
    void sharesEqualSubtrees() {
        assertThat(new MarangetTree(Diagonal.of(40)).tests()).isEqualTo(2 * 40);
    }
}
