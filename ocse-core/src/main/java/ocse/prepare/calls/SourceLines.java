package ocse.prepare.calls;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.analysis.Terms;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Header;
import ocse.ir.Program;
import ocse.ir.Term;

/**
 * Says which code may move to a function of another source. There it takes the position of its call, so a stack trace
 * would lose the line that raised. That is right for a library, whose user wants to see the call.
 */
final class SourceLines {
    private SourceLines() {}

    /** Whether a trace would still name the right line if a function's code stood in the host. */
    static boolean surviveMove(Function guest, Header host) {
        return guest.header().source().equals(host.source()) || isLibrary(guest.header()) || !mayShowInTrace(guest);
    }

    /** The functions that must not move as a whole. In another source, all the calls of one would get the line of the first. */
    static Set<String> pinned(Program program) {
        Map<String, Set<List<Object>>> sites = new LinkedHashMap<>();
        Map<String, Header> foreignCallers = new HashMap<>();
        for (Function caller : program.functions().values()) {
            for (Cont cont : caller.conts().values()) {
                Expr.Call call = Terms.call(cont.term());
                if (call != null && !call.function().equals(caller.name())) {
                    Header callee = program.function(call.function()).header();
                    boolean foreign = !callee.source().equals(caller.header().source());
                    sites.computeIfAbsent(call.function(), unused -> new HashSet<>())
                            .add(List.of(
                                    caller.name(), foreign ? cont.position().line() : 0));
                    // A library's own caller may move out in turn.
                    if (foreign || (isLibrary(callee) && !callee.source().isEmpty())) {
                        foreignCallers.put(call.function(), caller.header());
                    }
                }
            }
        }
        Set<String> staying = new LinkedHashSet<>();
        sites.forEach((name, calls) -> {
            Header host = foreignCallers.get(name);
            Function callee = program.function(name);
            if (host != null && (calls.size() > 1 ? mayShowInTrace(callee) : !surviveMove(callee, host))) {
                staying.add(name);
            }
        });
        return staying;
    }

    private static boolean isLibrary(Header header) {
        return header.source().isEmpty() || header.source().startsWith("<");
    }

    /** A function value that it applies has lines of its own. */
    private static boolean mayShowInTrace(Function function) {
        for (Cont cont : function.conts().values()) {
            Term term = cont.term();
            Expr expr = term instanceof Term.Continue step ? step.expr() : null;
            boolean shows = term instanceof Term.Raise
                    || expr instanceof Expr.Call
                    || (expr instanceof Expr.Operation operation
                            && operation.primitive().effects().mayRaise());
            if (shows) {
                return true;
            }
        }
        return false;
    }
}
