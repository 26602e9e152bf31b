package example;

import java.util.List;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Program;
import ocse.ir.Term;

/**
 * Drops the arms of a switch that go where its default goes. Relies on the cases of a switch being disjoint.
 *
 * <pre>
 * before:  switch x [1 -> a, 2 -> b] else b        after:  switch x [1 -> a] else b
 * </pre>
 *
 * Leaves undone: an arm that only jumps on to the default.
 */
final class DropDefaultArms {
    private DropDefaultArms() {}

    static Program run(Program program) {
        return program.mapFunctions(DropDefaultArms::rewrite);
    }

    private static Function rewrite(Function function) {
        FunctionBuilder out = FunctionBuilder.editing(function);
        function.conts().forEach((label, cont) -> {
            if (cont.term() instanceof Term.Switch old) {
                List<Term.Switch.Arm> arms = old.arms().stream()
                        .filter(arm -> !arm.target().equals(old.otherwise()))
                        .toList();
                if (arms.size() < old.arms().size()) {
                    out.define(label, cont.withTerm(new Term.Switch(old.subject(), arms, old.otherwise())));
                }
            }
        });
        return out.build();
    }
}
