package ocse.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ocse.Interpreter;
import ocse.Verifier;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Var;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;

class RepairSsaTest {
    @Test
    void aVariableBoundTwiceBecomesAParameterWhereBothBindingsMeet() {
        Program start = Vocabulary.parse("""
                function f {
                  k0(c): if c is true then k1 else k3
                  k1(): continue k2 values(1)
                  k2(x): continue j values()
                  k3(): continue k4 values(2)
                  k4(y): if c is false then j else k5
                  k5(): continue return values(0)
                  j(): continue return values(c)
                }
                """);
        Map<String, Var> vars = new HashMap<>();
        start.function("f").conts().values().forEach(cont -> cont.parameters()
                .forEach(each -> vars.put(each.name(), each)));
        Var x = vars.get("x");
        Map<Label, Cont> conts = new LinkedHashMap<>(start.function("f").conts());
        conts.replaceAll((label, cont) -> cont.parameters().contains(vars.get("y"))
                ? cont.withParameters(List.of(x))
                : label.name().equals("j") ? cont.withTerm(cont.term().mapOperands(c -> x)) : cont);
        Function repaired = RepairSsa.run(start.function("f").withConts(conts));
        Interpreter interpreter = Interpreter.of(Verifier.require(start.withFunctions(List.of(repaired))));
        assertThat(interpreter.call("f", true).outcome()).isEqualTo(new Interpreter.Returned(1L));
        assertThat(interpreter.call("f", false).outcome()).isEqualTo(new Interpreter.Returned(2L));
    }
}
