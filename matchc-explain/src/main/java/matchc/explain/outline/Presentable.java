package matchc.explain.outline;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import matchc.explain.source.Clause;
import matchc.explain.source.Origin;
import matchc.explain.source.Place;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Term;
import ocse.ir.Var;

/** Mends the positions and names that passes leave in a function, where they would mislead a reader. */
public final class Presentable {
    private Presentable() {}

    /** A stage of the function that {@code origin} describes. */
    public static Function of(Origin origin, Function function) {
        return withoutBorrowedNames(origin, withBindingsAsArms(origin, function));
    }

    /** An arm that only gives back a variable has become one with the pattern's binding of it, which counts as the arm. */
    private static Function withBindingsAsArms(Origin origin, Function function) {
        Map<Label, Cont> conts = new LinkedHashMap<>(function.conts());
        conts.replaceAll((label, cont) -> {
            Place place = origin.place(cont.position());
            Clause clause = place.clause();
            if (clause == null
                    || place.part() != Place.Part.PATTERN
                    || !(cont.term() instanceof Term.Continue step
                            && (step.expr() instanceof Expr.Load || step.next().equals(function.tail())))) {
                return cont;
            }
            Place next = step.next().equals(function.tail())
                    ? Place.OUTSIDE
                    : origin.place(function.cont(step.next()).position());
            Position body = new Position(clause.body().line(), clause.body().column());
            boolean leaves = next.part() == Place.Part.OTHER && next.chosen() == clause.parent();
            return leaves && origin.place(body).part() == Place.Part.ARM ? Origin.at(cont, body) : cont;
        });
        return function.withConts(conts);
    }

    /**
     * Takes the names off the fields that patterns look into. Such a name is borrowed from another clause, which bound
     * the same field to a variable, and it would be taken for that of this clause's variable.
     */
    private static Function withoutBorrowedNames(Origin origin, Function function) {
        Set<Atom> inspected = new HashSet<>();
        Set<Atom> loaded = new HashSet<>();
        for (Cont cont : function.conts().values()) {
            if (origin.place(cont.position()).part() == Place.Part.PATTERN
                    && !(cont.term() instanceof Term.Continue step && step.expr() instanceof Expr.Values)) {
                inspected.addAll(cont.term().operands());
            }
            if (cont.term() instanceof Term.Continue step
                    && step.expr() instanceof Expr.Load
                    && origin.place(cont.position()).selects()
                    && !step.next().equals(function.tail())) {
                loaded.addAll(function.cont(step.next()).parameters());
            }
        }
        inspected.retainAll(loaded);
        UnaryOperator<Var> rename =
                variable -> inspected.contains(variable) ? new Var(variable.id(), "", variable.type()) : variable;
        Map<Label, Cont> conts = new LinkedHashMap<>(function.conts());
        conts.replaceAll((label, cont) -> new Cont(
                cont.parameters().stream().map(rename).toList(),
                cont.term().mapOperands(operand -> operand instanceof Var variable ? rename.apply(variable) : operand),
                cont.position()));
        return function.withConts(conts);
    }
}
