package ocse.cse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import ocse.analysis.Terms;
import ocse.cases.Cases;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Role;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Simplifies a term from its constant operands and from the expressions that define its variables. None of this
 * depends on the path taken. It also brings tests into one form, so that {@code x = 1} written by hand is the test
 * that the pattern {@code 1} makes.
 */
final class Folder {
    private final Program program;
    private final Map<Var, Expr> definitions = new HashMap<>();

    Folder(Program program) {
        this.program = program;
    }

    void define(Var variable, Expr expr) {
        definitions.put(variable, expr);
    }

    /** A term that does the same. Its successors are among those of the original. */
    Term fold(Term term) {
        if (term instanceof Term.Continue step) {
            Expr expr = fold(step.expr());
            return expr == step.expr() ? step : new Term.Continue(step.next(), expr, step.handler());
        }
        if (term instanceof Term.Branch branch) {
            Term folded = fold(branch.test(), branch.yes(), branch.no());
            return folded instanceof Term.Branch same && same.test() == branch.test() ? branch : folded;
        }
        return term instanceof Term.Switch select ? fold(select) : term;
    }

    private Expr fold(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return Expr.values(literal.value());
        }
        if (expr instanceof Expr.Load load
                && !load.field().mutable()
                && definition(load.object()) instanceof Expr.Construct construct
                && construct.constructor().equals(load.constructor())) {
            return Expr.values(construct.operands().get(load.index()));
        }
        if (expr instanceof Expr.Apply apply && definition(apply.callee()) instanceof Expr.Closure closure) {
            return Terms.applyKnown(closure, apply, program);
        }
        return expr;
    }

    private Term fold(Term.Switch select) {
        for (Term.Switch.Arm arm : select.arms()) {
            Optional<Boolean> taken = decide(select.subject(), arm.which());
            if (taken.isEmpty()) {
                return select;
            }
            if (taken.get()) {
                return Term.jump(arm.target());
            }
        }
        return Term.jump(select.otherwise());
    }

    private Term fold(Test test, Label yes, Label no) {
        if (test instanceof Test.Holds holds) {
            Term simpler = holds.predicate().role() instanceof Role.Comparison comparison
                    ? compare(
                            comparison,
                            holds.operands().get(0),
                            holds.operands().get(1),
                            yes,
                            no)
                    : null;
            return simpler == null ? new Term.Branch(test, yes, no) : simpler;
        }
        Test.Is is = (Test.Is) test;
        Optional<Boolean> taken = decide(is.subject(), is.which());
        if (taken.isPresent()) {
            return Term.jump(taken.get() ? yes : no);
        }
        if (is.which().equals(Case.of(Constant.FALSE))) {
            return fold(new Test.Is(is.subject(), Case.TRUE), no, yes);
        }
        if (is.which().equals(Case.TRUE)
                && definition(is.subject()) instanceof Expr.Operation operation
                && operation.primitive().role() instanceof Role.Comparison) {
            return fold(new Test.Holds(operation.primitive(), operation.operands()), yes, no);
        }
        return new Term.Branch(test, yes, no);
    }

    private Optional<Boolean> decide(Atom subject, Case which) {
        if (subject instanceof Constant constant) {
            return Cases.lies(constant, which);
        }
        if (which instanceof Case.Tag tag && definition(subject) instanceof Expr.Construct construct) {
            return Optional.of(construct.constructor().equals(tag.constructor()));
        }
        return Optional.empty();
    }

    /** A comparison with a constant as a test of a case, or null if it is none. */
    private @Nullable Term compare(Role.Comparison comparison, Atom left, Atom right, Label yes, Label no) {
        if (left instanceof Constant && right instanceof Var) {
            return compare(mirror(comparison), right, left, yes, no);
        }
        return switch (comparison) {
            case EQ -> equal(left, right, yes, no);
            case NE -> equal(left, right, no, yes);
            case LE -> atMost(left, right, yes, no);
            case GT -> atMost(left, right, no, yes);
            case GE -> atLeast(left, right, yes, no);
            case LT -> atLeast(left, right, no, yes);
        };
    }

    private static Role.Comparison mirror(Role.Comparison comparison) {
        return switch (comparison) {
            case EQ, NE -> comparison;
            case LT -> Role.Comparison.GT;
            case LE -> Role.Comparison.GE;
            case GT -> Role.Comparison.LT;
            case GE -> Role.Comparison.LE;
        };
    }

    private @Nullable Term equal(Atom subject, Atom value, Label yes, Label no) {
        if (value instanceof Constant.Ordinal ordinal) {
            return fold(new Test.Is(subject, Case.of(ordinal)), yes, no);
        }
        return value instanceof Constant.Text text
                ? fold(new Test.Is(subject, new Case.Text(text.value())), yes, no)
                : null;
    }

    private @Nullable Term atMost(Atom subject, Atom bound, Label yes, Label no) {
        return bound instanceof Constant.Ordinal high
                ? fold(
                        new Test.Is(
                                subject, new Case.Range(high.kind(), high.kind().min(), high.value())),
                        yes,
                        no)
                : null;
    }

    private @Nullable Term atLeast(Atom subject, Atom bound, Label yes, Label no) {
        return bound instanceof Constant.Ordinal low
                ? fold(
                        new Test.Is(
                                subject,
                                new Case.Range(
                                        low.kind(), low.value(), low.kind().max())),
                        yes,
                        no)
                : null;
    }

    private @Nullable Expr definition(Atom atom) {
        return atom instanceof Var variable ? definitions.get(variable) : null;
    }
}
