package ocse.cse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import ocse.cases.Question;
import ocse.cases.Scales;
import ocse.collections.KeySet;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** A branch or a switch set against the facts: which way they send it, and what each way adds to them. */
final class Decision {
    private static final KeySet EITHER = KeySet.between(0, 1);

    private final Term term;
    private final Expressions expressions;
    /** Null if only the outcome of the whole test is remembered, as in the paper. */
    private final @Nullable Question question;

    private final int subject;

    Decision(Term term, Expressions expressions, Scales scales, boolean keepsValues) {
        this.term = term;
        this.expressions = expressions;
        Question asked = keepsValues ? Question.of(term, scales) : null;
        question = asked != null && asked.subject() instanceof Var ? asked : null;
        subject = question == null ? -1 : expressions.subject(question);
    }

    /** The subject of a branch that asks for exactly one key, or -1 for any other term. */
    int subjectOfEquality() {
        return question != null && term instanceof Term.Branch && question.low(0) == question.high(0) ? subject : -1;
    }

    /** The key that an equality asks for. */
    long key() {
        return requireNonNull(question).low(0);
    }

    /** The number of the edge that is taken whenever the facts hold, or -1. */
    int decide(Facts facts) {
        if (question != null) {
            return question.decide(keys(question, facts));
        }
        KeySet taken = term instanceof Term.Branch branch ? facts.possible().get(outcome(branch, facts)) : null;
        return taken != null && taken.isSingle() ? (int) taken.first() : -1;
    }

    /** The facts on an edge out of the term, or null if they rule that edge out. */
    @Nullable
    Facts after(int edge, Facts facts) {
        if (question != null) {
            KeySet keys = question.taking(edge, keys(question, facts));
            return keys.isEmpty() ? null : facts.withKeys(subject, keys);
        }
        if (!(term instanceof Term.Branch branch)) {
            return facts;
        }
        Facts learnt = facts.withKeys(outcome(branch, facts), EITHER.within(edge, edge));
        return branch.test() instanceof Test.Holds holds
                ? learnt.withValues(expressions.number(asValue(holds), facts), List.of(Constant.of(edge == 0)))
                : learnt;
    }

    /** A switch without the arms that have no facts. If its default is one, the last arm takes that place. */
    static Term narrow(Term.Switch select, List<@Nullable Facts> outcomes) {
        List<Term.Switch.Arm> arms = new ArrayList<>();
        for (int slot = 0; slot < select.arms().size(); slot++) {
            if (outcomes.get(slot) != null) {
                arms.add(select.arms().get(slot));
            }
        }
        Label otherwise = outcomes.get(select.arms().size()) == null
                ? arms.remove(arms.size() - 1).target()
                : select.otherwise();
        return arms.isEmpty() ? Term.jump(otherwise) : new Term.Switch(select.subject(), arms, otherwise);
    }

    private KeySet keys(Question asked, Facts facts) {
        KeySet domain = asked.scale().domain();
        KeySet known = facts.possible().get(subject);
        return known == null ? domain : known.within(domain.first(), domain.last());
    }

    private int outcome(Term.Branch branch, Facts facts) {
        return Expressions.subject(
                branch.test() instanceof Test.Holds holds
                        ? expressions.number(asValue(holds), facts)
                        : expressions.number((Test.Is) branch.test()));
    }

    private static Expr asValue(Test.Holds holds) {
        return new Expr.Operation(holds.predicate(), holds.operands());
    }
}
