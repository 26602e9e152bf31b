package matchc.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import matchc.bench.contender.Contender;
import matchc.bench.workload.Distribution;
import org.junit.jupiter.api.Test;

class PlanTest {
    @Test
    void filtersByWorkloadContenderAndInputs() {
        Plan plan =
                new Plan(List.of(), List.of("rewrite*"), List.of(Contender.SCALA), List.of(Distribution.SKEWED), true);

        assertThat(plan.jobs())
                .extracting(job -> job.subject().name())
                .containsExactly("rewrite200", "rewrite50", "rewrite800");
    }

    @Test
    void measuresOnceWhatTwoSuitesNeed() {
        Plan plan = new Plan(
                List.of(Suite.DISPATCH, Suite.RECORDS), List.of("balance"), List.of(Contender.JAVA), List.of(), false);

        assertThat(plan.jobs())
                .extracting(Job::inputs)
                .containsExactly(Distribution.UNPREDICTABLE, Distribution.SKEWED);
    }

    @Test
    void quickModeLeavesOutSkewedInputs() {
        assertThat(new Plan(List.of(Suite.DISPATCH), List.of(), List.of(), List.of(), true).jobs())
                .hasSize(9 * 6)
                .allMatch(job -> job.inputs() == Distribution.UNPREDICTABLE);
    }
}
