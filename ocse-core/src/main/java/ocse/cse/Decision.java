package ocse.cse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import ocse.cases.Question;
import ocse.cases.Scales;
import ocse.collections.KeySet;
import ocse.ir.Constant;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;

/**
 * A branch or a switch set against the facts: which way they send it, and what each way adds to them.
 *
 * @param subject the number under which {@link Facts#bool} files the answer
 * @param question which keys of the subject take which edge
 * @param isPredicate whether the subject is also an expression, whose value the test tells
 */
record Decision(int subject, Question question, boolean isPredicate) {
    static final int UNDECIDED = -1;

    /** @param byValue whether the subject is the variable that is tested; in the paper it is the whole test */
    static Decision of(Term test, boolean byValue, Equiv equiv, Scales scales) {
        if (test instanceof Term.Branch branch && (!byValue || branch.test() instanceof Test.Holds)) {
            return new Decision(
                    equiv.number(branch.test()), Question.isTrue(scales), branch.test() instanceof Test.Holds);
        }
        Question question = requireNonNull(Question.of(test, scales));
        return new Decision(equiv.number(new Equiv.Subject(question.subject(), question.scale())), question, false);
    }

    /** The keys that the subject can have. */
    KeySet keys(Facts facts) {
        KeySet known = facts.bool().get(subject);
        return known == null ? question.scale().domain() : known;
    }

    /** The paper's {@code fold_branch}: the index of the edge that is taken whenever the facts hold, or UNDECIDED. */
    int decide(Facts facts) {
        return question.decide(keys(facts));
    }

    /** Whether it is a test for exactly one key. */
    boolean isEquality() {
        return question.cases().size() == 1 && question.low(0) == question.high(0);
    }

    /** The paper's {@code branch_taken}: the facts on one edge out of the test. */
    Facts taking(int edge, Facts facts) {
        Facts learnt = facts.withKeys(subject, question.taking(edge, keys(facts)));
        return isPredicate ? learnt.withValues(subject, List.of(Constant.of(edge == 0))) : learnt;
    }

    /** The test without the edges that the facts rule out: a jump, if only one is left. */
    Term prune(Term test, Facts facts) {
        int taken = decide(facts);
        if (taken != UNDECIDED) {
            return Term.jump(test.successors().get(taken));
        }
        if (!(test instanceof Term.Switch select)) {
            return test;
        }
        KeySet keys = keys(facts);
        List<Term.Switch.Arm> arms = new ArrayList<>();
        for (int edge = 0; edge < select.arms().size(); edge++) {
            if (keys.overlaps(question.low(edge), question.high(edge))) {
                arms.add(select.arms().get(edge));
            }
        }
        boolean takesDefault = !question.taking(select.arms().size(), keys).isEmpty();
        Label otherwise =
                takesDefault ? select.otherwise() : arms.remove(arms.size() - 1).target();
        if (arms.size() == select.arms().size()) {
            return test;
        }
        return arms.isEmpty() ? Term.jump(otherwise) : new Term.Switch(select.subject(), arms, otherwise);
    }
}
