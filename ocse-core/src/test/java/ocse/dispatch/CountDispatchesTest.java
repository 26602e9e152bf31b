package ocse.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import ocse.Interpreter;
import ocse.Pipeline;
import ocse.Soup;
import ocse.Verifier;
import ocse.ir.Program;
import ocse.testing.RandomPrograms;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;

class CountDispatchesTest {
    @Test
    void countsTheCallAndThenTheBranch() {
        Program program = Vocabulary.parse("function f { k0(x): if x is 0 then a else b  a(): raise 1  b(): raise 2 }");
        assertThat(Soup.print(CountDispatches.run(program).function("f"))).isEqualTo("""
                function f {
                  k0(x): continue k1 prim `count.call:f`()
                  k1(): continue k2 prim `count.dispatch:f`()
                  k2(): if x is 0 then a else b
                  a(): raise 1
                  b(): raise 2
                }
                """);
    }

    @Test
    void theCountersAgreeWithTheInterpreter() {
        for (long seed = 0; seed < 20; seed++) {
            Program program = Pipeline.level(2).run(RandomPrograms.generate(seed));
            Program counting = Verifier.require(CountDispatches.run(program));
            long[] counted = new long[2];
            Interpreter interpreter = Vocabulary.interpreter(counting, new ArrayList<>());
            for (String function : program.functions().keySet()) {
                interpreter = interpreter
                        .withPrimitive("count.call:" + function, none -> counted[0]++)
                        .withPrimitive("count.dispatch:" + function, none -> counted[1]++);
            }
            Object[] arguments = RandomPrograms.inputs(seed).get(0).toArray();
            Interpreter.Counts counts =
                    interpreter.call(RandomPrograms.MAIN, arguments).counts();
            assertThat(counted).containsExactly(counts.calls() + 1, counts.dispatches());
        }
    }
}
