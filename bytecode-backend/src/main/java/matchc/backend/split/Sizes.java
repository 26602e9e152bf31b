package matchc.backend.split;

import java.util.EnumSet;
import java.util.Set;
import matchc.target.Builtin;
import matchc.target.Operator;
import ocse.ir.Case;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Term;
import org.jspecify.annotations.Nullable;

/** Estimates of bytes of code. They only guide the splitting: what is written is measured afterwards. */
public final class Sizes {
    private static final int OPERAND = 2;
    private static final int INSTRUCTION = 3;

    /** A switch's own instructions, with the check that a 64-bit key is narrow. */
    static final int SWITCH = 28;

    /** These are about one byte each. */
    private static final Set<Builtin> ON_INTS = EnumSet.range(Builtin.INT_ADD, Builtin.INT_OF_CHAR);

    private Sizes() {}

    public static long of(Function function) {
        long size = 0;
        for (Cont cont : function.conts().values()) {
            size += of(cont.term());
        }
        return size;
    }

    static int of(Term term) {
        if (term instanceof Term.Switch select) {
            int size = SWITCH;
            Case previous = null;
            for (Term.Switch.Arm arm : select.arms()) {
                size += of(arm.which(), previous);
                previous = arm.which();
            }
            return size;
        }
        int size = OPERAND * term.operands().size();
        if (!(term instanceof Term.Continue step)) {
            return size + 2 * INSTRUCTION;
        }
        Expr expr = step.expr();
        if (expr instanceof Expr.Values) {
            return size + 1;
        } else if (expr instanceof Expr.Lookup lookup) {
            return size + 4 * INSTRUCTION * (lookup.axes().size() + lookup.arity());
        } else if (expr instanceof Expr.Construct || expr instanceof Expr.Closure || expr instanceof Expr.Apply) {
            return 2 * size + 2 * INSTRUCTION;
        } else if (expr instanceof Expr.Operation operation
                && Operator.of(operation.primitive()) instanceof Builtin builtin
                && ON_INTS.contains(builtin)) {
            return size + 1;
        }
        return size + 2 * INSTRUCTION;
    }

    /** What one more case adds to a switch. Neighbours share a table, at 4 bytes for each key. */
    static int of(Case which, @Nullable Case previous) {
        if (which instanceof Case.Tag tag && !tag.constructor().isOpen()) {
            return previous instanceof Case.Tag last
                    ? gap(tag.constructor().tag() - (long) last.constructor().tag())
                    : 4;
        }
        if (which instanceof Case.Range range) {
            return previous instanceof Case.Range last ? gap(range.high() - last.high()) : 4;
        }
        return which instanceof Case.Text ? 22 : 8;
    }

    /** A call of an outlined method with this many arguments, and the return that follows. */
    static int ofCall(int arguments) {
        return OPERAND * arguments + INSTRUCTION + 1;
    }

    /** Handing this many values over to another method, or taking them. */
    static int ofTransfer(int values) {
        return (values + 1) * 3 * INSTRUCTION;
    }

    private static int gap(long keys) {
        return keys >= 1 && keys <= 3 ? 4 * (int) keys : 14;
    }
}
