package matchc.backend.lower;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;

/** Keeps a program well-formed when a pass has made it use primitives that it does not declare. */
final class NewPrimitives {
    private NewPrimitives() {}

    /** The rewritten program, with a declaration for each primitive of the functions that the pass changed or added. */
    @SuppressWarnings("ReferenceEquality") // A pass hands back the very function that it left alone.
    static Program declare(Program original, Program rewritten) {
        Set<Primitive> primitives = new LinkedHashSet<>(original.primitives());
        for (Map.Entry<String, Function> function : rewritten.functions().entrySet()) {
            if (function.getValue() == original.functions().get(function.getKey())) {
                continue;
            }
            for (Cont cont : function.getValue().conts().values()) {
                if (cont.term() instanceof Term.Continue step && step.expr() instanceof Expr.Operation operation) {
                    primitives.add(operation.primitive());
                } else if (cont.term() instanceof Term.Branch branch && branch.test() instanceof Test.Holds holds) {
                    primitives.add(holds.predicate());
                }
            }
        }
        return new Program(rewritten.types(), List.copyOf(primitives), rewritten.functions());
    }
}
