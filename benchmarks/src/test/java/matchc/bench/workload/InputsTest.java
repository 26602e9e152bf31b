package matchc.bench.workload;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InputsTest {
    private static final Workload BOXES = Workloads.boxes(64);

    @Test
    void unpredictableInputsReachEveryClauseAndFavourNone() {
        Map<Integer, Long> answers = answers(Distribution.UNPREDICTABLE);

        assertThat(answers).hasSize(64 + 1);
        answers.remove(0);
        assertThat(answers.values()).allMatch(count -> count > 90 && count < 200);
    }

    @Test
    void skewedInputsGiveOneClauseMoreThanHalf() {
        assertThat(Collections.max(answers(Distribution.SKEWED).values())).isBetween(5200L, 5800L);
    }

    @Test
    void onlyTheSeedDecides() {
        assertThat(Workloads.suite(4)).isEqualTo(Workloads.suite(4)).isNotEqualTo(Workloads.suite(5));
        assertThat(new Inputs(BOXES, Distribution.SKEWED, 100, 4).encode())
                .isEqualTo(new Inputs(BOXES, Distribution.SKEWED, 100, 4).encode())
                .isNotEqualTo(new Inputs(BOXES, Distribution.SKEWED, 100, 5).encode());
    }

    private static Map<Integer, Long> answers(Distribution distribution) {
        return new Inputs(BOXES, distribution, 10_000, 1)
                .rows().stream().collect(groupingBy(BOXES::answer, counting()));
    }
}
