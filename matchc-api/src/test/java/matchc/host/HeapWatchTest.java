package matchc.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import matchc.api.Matchc;
import matchc.api.Observer;
import matchc.api.Options;
import matchc.api.Source;
import ocse.cancel.CancellableThread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the watch gives up on a heap, and that the compilation then ends. */
class HeapWatchTest {
    /** The verdict after each of a run of full collections, which take this long and leave the heap this full. */
    private static List<Boolean> verdicts(long millisEach, double... fullness) {
        Thrashing thrashing = new Thrashing();
        List<Boolean> verdicts = new ArrayList<>();
        for (int count = 1; count <= fullness.length; count++) {
            verdicts.add(thrashing.isHopeless(count, count * millisEach, fullness[count - 1]));
        }
        return verdicts;
    }

    @Test
    void aHeapThatStaysFullIsHopeless() {
        assertThat(verdicts(1000, 0.8, 0.96, 0.98, 0.99, 0.99)).containsExactly(false, false, false, false, true);
    }

    @Test
    void peaksAndQuickCollectionsAreNot() {
        assertThat(verdicts(1000, 0.99, 0.99, 0.99, 0.6, 0.99, 0.99, 0.99, 0.5)).containsOnly(false);
        assertThat(verdicts(10, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99)).containsOnly(false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"parse", "coverage", "expand", "online-cse", "tabulate"})
    void aCancelledCompilationEndsWithTheReason(String after) {
        OutOfMemoryError reason = new OutOfMemoryError();
        List<String> ended = new ArrayList<>();
        Observer cancelling = (pass, nanos, program) -> {
            ended.add(pass);
            if (pass.equals(after)) {
                ((CancellableThread) Thread.currentThread()).cancel(reason);
            }
        };
        List<Source> sources = List.of(Source.of("sum.ml", "let sum = List.fold_left ( + ) 0"));
        assertThatThrownBy(() -> Matchc.compile(sources, Options.defaults(), cancelling))
                .isSameAs(reason);
        assertThat(ended).endsWith(after);
    }
}
