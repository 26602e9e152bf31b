package ocse.dispatch;

import java.util.ArrayList;
import java.util.List;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;

/**
 * Writes out the {@link Planner}'s plan for each switch on ordinals, for a target whose only switch is a jump table.
 *
 * <pre>
 * before:  switch x: 1 -> a, 2 -> b, 3 -> c, 4 -> d, 1000..2000 -> e, else f
 * after:   if x is ..999 then (switch x: 1 -> a, 2 -> b, 3 -> c, 4 -> d, else f) else if x is ..2000 then e else f
 * </pre>
 *
 * Leaves undone: strings and constructors, since the IR has no way to say "the hash" or "the tags below this one".
 */
public final class LowerSwitches {
    private final FunctionBuilder out;
    private final Atom subject;
    private final Constant.Ordinal.Kind kind;
    private final Position position;

    private LowerSwitches(FunctionBuilder out, Atom subject, Constant.Ordinal.Kind kind, Position position) {
        this.out = out;
        this.subject = subject;
        this.kind = kind;
        this.position = position;
    }

    public static Program run(Program program) {
        return program.mapFunctions(function -> {
            FunctionBuilder out = FunctionBuilder.editing(function);
            function.conts().forEach((label, cont) -> {
                if (cont.term() instanceof Term.Switch select
                        && !select.arms().isEmpty()
                        && select.arms().get(0).which() instanceof Case.Range range) {
                    LowerSwitches lowering = new LowerSwitches(out, select.subject(), range.kind(), cont.position());
                    out.define(label, cont.withTerm(lowering.term(Planner.byKey(select))));
                }
            });
            return out.build();
        });
    }

    private Label label(Plan<Label> plan) {
        return plan instanceof Plan.Done<Label> done
                ? done.target()
                : out.add(new Cont(List.of(), term(plan), position));
    }

    private Term term(Plan<Label> plan) {
        if (plan instanceof Plan.Equal<Label> equal) {
            return branch(equal.value(), equal.value(), equal.yes(), label(equal.no()));
        }
        if (plan instanceof Plan.Within<Label> within) {
            return branch(within.low(), within.high(), within.yes(), label(within.no()));
        }
        if (plan instanceof Plan.Below<Label> below) {
            return branch(kind.min(), below.pivot() - 1, label(below.yes()), label(below.no()));
        }
        if (plan instanceof Plan.Table<Label> table) {
            List<Term.Switch.Arm> arms = new ArrayList<>();
            for (Label target : table.targets()) {
                long key = table.low() + arms.size();
                arms.add(new Term.Switch.Arm(new Case.Range(kind, key, key), target));
            }
            return new Term.Switch(subject, arms, table.otherwise());
        }
        if (plan instanceof Plan.Search<Label> search) {
            return term(bisect(search, 0, search.keys().size()));
        }
        return Term.jump(((Plan.Done<Label>) plan).target());
    }

    private static Plan<Label> bisect(Plan.Search<Label> search, int from, int to) {
        if (to - from == 1) {
            return new Plan.Equal<>(
                    search.keys().get(from), search.targets().get(from), new Plan.Done<>(search.otherwise()));
        }
        int middle = (from + to) >>> 1;
        return new Plan.Below<>(search.keys().get(middle), bisect(search, from, middle), bisect(search, middle, to));
    }

    private Term branch(long low, long high, Label yes, Label no) {
        return new Term.Branch(new Test.Is(subject, new Case.Range(kind, low, high)), yes, no);
    }
}
