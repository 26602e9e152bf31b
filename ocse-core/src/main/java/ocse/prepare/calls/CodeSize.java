package ocse.prepare.calls;

import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Term;

/** Estimates how much code a function becomes, in units of one simple cont. */
final class CodeSize {
    /** An entry of a table takes about a quarter of the room of a simple cont. */
    private static final int CELLS_PER_UNIT = 4;

    private CodeSize() {}

    static int of(Function function) {
        int size = 0;
        for (Cont cont : function.conts().values()) {
            size++;
            if (cont.term() instanceof Term.Switch select) {
                size += select.arms().size();
            } else if (cont.term() instanceof Term.Continue step && step.expr() instanceof Expr.Lookup lookup) {
                size += lookup.cells().size() / CELLS_PER_UNIT;
            }
        }
        return size;
    }
}
