package ocse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import ocse.testing.PassAssertions;
import org.junit.jupiter.api.Test;

/**
 * Takes each random program through every pass, in an order of its own, and through a standard pipeline. It verifies
 * after each pass and compares behaviour at the end, which is cheap enough for very many seeds.
 */
class ShuffledPassesTest {
    @Test
    void allPassesInAnyOrderKeepTheMeaning() {
        for (long seed : PassAssertions.seeds(40).toArray()) {
            Random random = new Random(seed);
            List<Pass> passes = new ArrayList<>(Passes.all());
            Collections.shuffle(passes, random);
            Pipeline shuffled = Pipeline.of(passes).verifying();
            Pipeline standard = Pipeline.level(random.nextInt(4) == 0 ? 1 : 2);
            Pipeline budgeted = random.nextInt(4) == 0 ? standard.replacing(Passes.splitJoins(0.5)) : standard;
            PassAssertions.assertAllPreserveBehaviour(seed, List.of(shuffled::run, budgeted::run));
        }
    }
}
