package ocse.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ocse.collections.EdgeTable;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Term;

/**
 * The functions that one function names, each once in a list.
 *
 * @param tailCalled those of the called ones that return straight to this one's caller
 * @param closedOver those of which it makes closures
 */
public record References(List<String> called, List<String> tailCalled, List<String> closedOver) {
    /** Asking again about the same function costs nothing. */
    public static References of(Function function) {
        return ((EdgeTable.Holder) function.conts()).memo().get(function, References.class, References::find);
    }

    private static References find(Function function) {
        Set<String> called = new LinkedHashSet<>();
        Set<String> tailCalled = new LinkedHashSet<>();
        Set<String> closedOver = new LinkedHashSet<>();
        for (Cont cont : function.conts().values()) {
            if (!(cont.term() instanceof Term.Continue step)) {
                continue;
            }
            if (step.expr() instanceof Expr.Closure closure) {
                closedOver.add(closure.function());
            } else if (step.expr() instanceof Expr.Call call) {
                called.add(call.function());
                if (step.handler() == null && step.next().equals(function.tail())) {
                    tailCalled.add(call.function());
                }
            }
        }
        return new References(List.copyOf(called), List.copyOf(tailCalled), List.copyOf(closedOver));
    }
}
