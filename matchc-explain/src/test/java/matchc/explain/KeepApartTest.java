package matchc.explain;

import java.util.ArrayList;
import java.util.List;
import matchc.explain.source.Origin;
import ocse.testing.PassAssertions;
import org.junit.jupiter.api.Test;

class KeepApartTest {
    @Test
    void keepingFunctionsApartChangesNoBehaviour() {
        PassAssertions.assertPreservesBehaviour(
                program -> {
                    List<Origin> origins = new ArrayList<>();
                    program.functions().values().forEach(function -> origins.add(Origin.ofSoup(function, "random")));
                    return KeepApart.run(program, origins);
                },
                15,
                0.5);
    }
}
