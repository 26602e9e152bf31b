package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import matchc.frontend.source.Span;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Program;
import ocse.ir.Term;

/**
 * Gives the tests and loads of each clause the position of their {@code match}. Then code on a clause's line runs only
 * once its pattern fits, as a breakpoint or a report of coverage expects. A step that may raise keeps its line for traces.
 */
public final class PatternLines {
    /** A clause's pattern, which ends before {@code end}. */
    private record Pattern(long end, Position match) {}

    private PatternLines() {}

    public static Program run(Expansion expansion) {
        Map<String, NavigableMap<Long, Pattern>> patterns = new HashMap<>();
        for (Expansion.MatchSite site : expansion.matches()) {
            NavigableMap<Long, Pattern> byStart = patterns.getOrDefault(site.function(), new TreeMap<>());
            patterns.put(site.function(), byStart);
            for (Expansion.Clause clause : site.clauses()) {
                Span pattern = clause.pattern();
                Span after = new Span(pattern.file(), pattern.end(), pattern.end());
                byStart.put(order(startOf(pattern)), new Pattern(order(startOf(after)), startOf(site.span())));
            }
        }
        List<Function> functions = new ArrayList<>();
        for (Function function : expansion.program().functions().values()) {
            NavigableMap<Long, Pattern> byStart = patterns.get(function.name());
            functions.add(byStart == null ? function : move(function, byStart));
        }
        return expansion.program().withFunctions(functions);
    }

    private static Function move(Function function, NavigableMap<Long, Pattern> patterns) {
        FunctionBuilder out = FunctionBuilder.editing(function);
        for (Map.Entry<Label, Cont> entry : function.conts().entrySet()) {
            Cont cont = entry.getValue();
            long place = order(cont.position());
            Map.Entry<Long, Pattern> around = patterns.floorEntry(place);
            if (around != null && place < around.getValue().end() && !mayRaise(cont.term())) {
                out.define(
                        entry.getKey(),
                        new Cont(
                                cont.parameters(),
                                cont.term(),
                                around.getValue().match()));
            }
        }
        return out.build();
    }

    private static boolean mayRaise(Term term) {
        return term instanceof Term.Continue step
                && step.expr() instanceof Expr.Operation operation
                && operation.primitive().effects().mayRaise();
    }

    private static Position startOf(Span span) {
        return new Position(span.line(), span.column());
    }

    private static long order(Position position) {
        return (long) position.line() << Integer.SIZE | position.column();
    }
}
