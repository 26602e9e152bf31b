package matchc.explain;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.explain.source.Origin;
import ocse.analysis.CallGraph;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;

/**
 * Prepares a program so that each explained function is still itself after any pass. It does the same as before.
 *
 * <ul>
 *   <li>The function is exported, so it outlives being inlined at every call.
 *   <li>It has a source name of its own, so whatever is inlined into it takes the position of the call.
 *   <li>It calls twins of the other functions of its {@code let rec} group. Tail calls would merge the group into one
 *       function, and now they merge the twins.
 * </ul>
 */
final class KeepApart {
    /** The front end numbers names from 1, and the speller drops the number. */
    private static final String TWIN = "$0";

    private KeepApart() {}

    static Program run(Program program, List<Origin> origins) {
        Map<String, Function> functions = new LinkedHashMap<>(program.functions());
        Set<String> explained = new HashSet<>();
        for (Origin origin : origins) {
            Header old = origin.naive().header();
            String source = old.source() + " " + old.name();
            Header header = new Header(old.name(), old.result(), true, old.inlining(), source, old.attributes());
            functions.put(origin.name(), with(header, origin.naive()));
            explained.add(origin.name());
        }
        for (List<Function> group : CallGraph.of(program).bottomUp()) {
            Set<String> members =
                    new HashSet<>(group.stream().map(Function::name).toList());
            if (group.size() == 1 || members.stream().noneMatch(explained::contains)) {
                continue;
            }
            for (Function member : group) {
                Header twin = new Header(
                        member.name() + TWIN, member.header().result(), true, Header.Inlining.NEVER, "", Map.of());
                functions.put(twin.name(), callTwins(with(twin, member), members));
                functions.computeIfPresent(member.name(), (name, function) -> callTwins(function, members));
            }
        }
        return program.withFunctions(functions.values());
    }

    private static Function with(Header header, Function function) {
        return new Function(header, function.entry(), function.tail(), function.conts());
    }

    private static Function callTwins(Function function, Set<String> group) {
        Map<Label, Cont> conts = new LinkedHashMap<>(function.conts());
        conts.replaceAll((label, cont) -> cont.term() instanceof Term.Continue step
                ? cont.withTerm(
                        new Term.Continue(step.next(), toTwin(step.expr(), function.name(), group), step.handler()))
                : cont);
        return function.withConts(conts);
    }

    private static Expr toTwin(Expr expr, String caller, Set<String> group) {
        if (expr instanceof Expr.Call call
                && group.contains(call.function())
                && !call.function().equals(caller)) {
            return new Expr.Call(call.function() + TWIN, call.operands());
        }
        if (expr instanceof Expr.Closure closure
                && group.contains(closure.function())
                && !closure.function().equals(caller)) {
            return new Expr.Closure(closure.function() + TWIN, closure.operands());
        }
        return expr;
    }
}
