package ocse.switches;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import ocse.Interpreter;
import ocse.Soup;
import ocse.Verifier;
import ocse.ir.Program;
import ocse.prepare.values.ThreadJumps;
import ocse.testing.PassAssertions;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;

/** Holds merging and tables to the interpreter on nests of switches, which the random programs seldom have. */
class RandomNestsTest {
    /** Two levels of switches whose arms have one of a few forms, with random constants. */
    private static Program randomNest(Random random) {
        List<String> forms = List.of(
                "NAME(): continue join values(#, 7)",
                "NAME(): continue NAME_ prim int.mul(y, #)  NAME_(NAME_v: int): continue join values(NAME_v, #)",
                "NAME(): continue NAME_ prim int.div(#, x) catch caught  NAME_(NAME_v: int): continue join values(#, NAME_v)",
                "NAME(): continue return prim trace(#)");
        int usual = random.nextInt(forms.size() - 1);
        int oddOneIn = random.nextBoolean() ? 1000 : 10;
        StringBuilder text = new StringBuilder("function f {\n");
        Deque<String> pending = new ArrayDeque<>(List.of("k"));
        while (!pending.isEmpty()) {
            String name = pending.removeFirst();
            if (name.length() == 1 || (name.length() == 2 && random.nextInt(8) > 0)) {
                StringJoiner arms = new StringJoiner(", ");
                int low = random.nextInt(3) - 2;
                for (char arm = 'a'; arm <= 'd'; arm++) {
                    int high = low + random.nextInt(2);
                    arms.add(low + ".." + high + " -> " + name + arm);
                    pending.add(name + arm);
                    low = high + 1 + random.nextInt(2);
                }
                pending.add(name + "z");
                String head = name.length() == 1 ? "(x: int, y: int): switch x [" : "(): switch y [";
                text.append(name + head + arms + "] else " + name + "z\n");
            } else {
                String form = forms.get(random.nextInt(oddOneIn) == 0 ? random.nextInt(forms.size()) : usual);
                text.append(form.replace("NAME", name).replace("#", "" + random.nextInt(50)) + "\n");
            }
        }
        return Vocabulary.parse(text + """
                join(p, q): continue return prim int.sub(p, q)
                caught(e): continue return values(-1) }
                """);
    }

    private static List<Object> behaviour(Program program) {
        List<Long> trace = new ArrayList<>();
        List<Object> seen = new ArrayList<>(List.of(trace));
        Interpreter interpreter = Vocabulary.interpreter(Verifier.require(program), trace);
        for (long x = -3; x < 12; x++) {
            for (long y = -3; y < 12; y++) {
                seen.add(interpreter.call("f", x, y).outcome());
            }
        }
        return seen;
    }

    @Test
    void fusingKeepsTheMeaningAndLeavesOneSwitch() {
        int fused = 0;
        for (long seed : PassAssertions.seeds(60).limit(5000).toArray()) {
            Program nest = randomNest(new Random(seed));
            Program output = FuseSwitches.run(nest);
            assertThat(behaviour(output)).as("seed %d", seed).isEqualTo(behaviour(nest));
            fused += Soup.print(output).contains("switch y") ? 0 : 1;
        }
        assertThat(fused).isGreaterThan(30);
    }

    @Test
    void mergingAndTablesKeepTheMeaning() {
        int merged = 0;
        int twoAxes = 0;
        int escaping = 0;
        for (long seed : PassAssertions.seeds(60).limit(5000).toArray()) {
            Program nest = randomNest(new Random(seed));
            Program shared = MergeArms.run(nest);
            Program tabulated = Tabulate.run(ThreadJumps.run(shared));
            Program lowered = Tabulate.runWithEscapes(tabulated);
            List<Object> expected = behaviour(nest);
            for (Program program : List.of(shared, tabulated, lowered)) {
                assertThat(behaviour(program)).as("seed %d", seed).isEqualTo(expected);
            }
            merged += Soup.print(shared).equals(Soup.print(nest)) ? 0 : 1;
            twoAxes += Soup.print(tabulated).contains("], y [") ? 1 : 0;
            escaping += Soup.print(lowered).contains("way") ? 1 : 0;
        }
        assertThat(List.of(merged, twoAxes, escaping)).allMatch(count -> count >= 10);
    }
}
