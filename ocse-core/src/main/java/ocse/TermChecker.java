package ocse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ocse.Verifier.Rule;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Primitive;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** Checks one term against the program's declarations. */
final class TermChecker {
    private final Declarations declared;
    private final Site site;

    TermChecker(Declarations declared, Site site) {
        this.declared = declared;
        this.site = site;
    }

    void check(Term term) {
        term.operands().forEach(this::checkAtom);
        if (term instanceof Term.Continue step) {
            checkExpr(step.expr());
        } else if (term instanceof Term.Branch branch) {
            checkTest(branch.test());
        } else if (term instanceof Term.Switch select) {
            checkCases(select.arms().stream().map(Term.Switch.Arm::which).toList());
        }
    }

    private void checkExpr(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            checkAtom(literal.value());
        } else if (expr instanceof Expr.Operation operation) {
            checkPrimitive(operation.primitive(), operation.operands());
        } else if (expr instanceof Expr.Construct construct) {
            Constructor constructor = construct.constructor();
            checkDeclared(constructor);
            checkOperands(
                    Rule.CONSTRUCTOR_ARITY,
                    constructor.name(),
                    constructor.fields().size(),
                    expr.operands());
        } else if (expr instanceof Expr.Load load) {
            checkField(load.constructor(), load.index(), false);
        } else if (expr instanceof Expr.Store store) {
            checkField(store.constructor(), store.index(), true);
        } else if (expr instanceof Expr.Call call) {
            checkCall(call);
        } else if (expr instanceof Expr.Closure closure) {
            checkClosure(closure);
        } else if (expr instanceof Expr.Apply apply && apply.arguments().isEmpty()) {
            site.report(Rule.CALL_ARITY, "an application needs an argument");
        } else if (expr instanceof Expr.Lookup lookup) {
            checkTable(lookup);
        }
    }

    private void checkTest(Test test) {
        if (test instanceof Test.Is is) {
            checkCases(List.of(is.which()));
        } else if (test instanceof Test.Holds holds) {
            checkPrimitive(holds.predicate(), holds.operands());
            if (!holds.predicate().isPredicate()) {
                site.report(Rule.PREDICATE, holds.predicate() + " must give a bool, and neither write nor raise");
            }
        }
    }

    private void checkAtom(Atom atom) {
        if (atom instanceof Constant.Nullary nullary) {
            checkDeclared(nullary.constructor());
        }
    }

    private void checkCall(Expr.Call call) {
        List<Var> parameters = parametersOf(call.function());
        if (parameters != null) {
            checkOperands(Rule.CALL_ARITY, call.function(), parameters.size(), call.operands());
        }
    }

    private void checkClosure(Expr.Closure closure) {
        List<Var> parameters = parametersOf(closure.function());
        if (parameters != null && closure.operands().size() >= parameters.size()) {
            String has = closure.function() + " has " + Site.count(parameters.size(), "parameter");
            site.report(Rule.CLOSURE_ARITY, has + ", of which a closure must leave one open");
        }
    }

    private @Nullable List<Var> parametersOf(String name) {
        Function callee = declared.functions().get(name);
        if (callee == null) {
            site.report(Rule.DECLARED_NAME, "no function is named " + name);
            return null;
        }
        Cont entry = callee.conts().get(callee.entry());
        return entry == null ? null : entry.parameters();
    }

    private void checkOperands(Rule rule, String name, int expected, List<Atom> operands) {
        if (operands.size() != expected) {
            site.report(rule, name + " takes " + Site.count(expected, "operand") + ", but gets " + operands.size());
        }
    }

    private void checkPrimitive(Primitive used, List<Atom> operands) {
        Primitive known = declared.primitives().get(used.name());
        if (known == null) {
            site.report(Rule.DECLARED_NAME, "no primitive is named " + used);
        } else if (known.arity() != used.arity()
                || !known.results().equals(used.results())
                || !known.effects().includes(used.effects())
                || !used.effects().includes(known.effects())
                || !known.role().equals(used.role())) {
            site.report(Rule.DECLARED_NAME, "the primitive " + used + " differs from its declaration");
        }
        checkOperands(Rule.PRIMITIVE_ARITY, used.name(), used.arity(), operands);
    }

    private void checkDeclared(Constructor used) {
        Constructor known = declared.constructors().get(used.name());
        if (known == null) {
            site.report(Rule.DECLARED_NAME, "no constructor is named " + used);
        } else if (known.tag() != used.tag()
                || known.span() != used.span()
                || !known.type().equals(used.type())
                || !known.fields().equals(used.fields())) {
            site.report(Rule.DECLARED_NAME, "the constructor " + used + " differs from its declaration");
        }
    }

    private void checkField(Constructor constructor, int index, boolean written) {
        checkDeclared(constructor);
        if (index < 0 || index >= constructor.fields().size()) {
            site.report(Rule.FIELD_INDEX, constructor + " has no field " + index);
        } else if (written && !constructor.fields().get(index).mutable()) {
            site.report(Rule.MUTABLE_FIELD, "field " + index + " of " + constructor + " is not mutable");
        }
    }

    private void checkCases(List<Case> cases) {
        List<Case.Range> ranges = new ArrayList<>();
        Set<Case> seen = new HashSet<>();
        boolean overlaps = false;
        for (Case which : cases) {
            if (!isOfOneKind(cases.get(0), which)) {
                site.report(Rule.CASES_OF_ONE_KIND, "the cases ask about values of different types");
                return;
            }
            overlaps |= !seen.add(which);
            if (which instanceof Case.Range range) {
                ranges.add(range);
            } else if (which instanceof Case.Tag tag) {
                checkDeclared(tag.constructor());
            }
        }
        ranges.sort(Comparator.comparingLong(Case.Range::low));
        for (int i = 1; i < ranges.size(); i++) {
            overlaps |= ranges.get(i).low() <= ranges.get(i - 1).high();
        }
        if (overlaps) {
            site.report(Rule.DISJOINT_CASES, "a value lies in two of the cases");
        }
    }

    private static boolean isOfOneKind(Case first, Case other) {
        if (first instanceof Case.Range range) {
            return other instanceof Case.Range that && range.kind() == that.kind();
        }
        if (first instanceof Case.Tag tag) {
            return other instanceof Case.Tag that
                    && tag.constructor().type().equals(that.constructor().type());
        }
        return other instanceof Case.Text;
    }

    private void checkTable(Expr.Lookup lookup) {
        long positions = 1;
        for (Expr.Lookup.Axis axis : lookup.axes()) {
            checkCases(axis.cases());
            if (!axis.cases().stream().allMatch(TermChecker::canIndex)) {
                site.report(Rule.TABLE_SHAPE, "an axis holds only ranges or the constructors of a closed type");
            }
            positions = Math.min(positions * (axis.cases().size() + 1), Integer.MAX_VALUE);
        }
        if (positions != lookup.cells().size()) {
            String needed = "the axes need " + (positions == Integer.MAX_VALUE ? "at least " : "")
                    + Site.count((int) positions, "cell");
            site.report(
                    Rule.TABLE_SHAPE,
                    needed + ", but the table has " + lookup.cells().size());
        }
        if (lookup.cells().stream().anyMatch(cell -> cell.size() != lookup.arity())) {
            site.report(Rule.TABLE_SHAPE, "the cells hold different numbers of constants");
        }
        lookup.cells().forEach(cell -> cell.forEach(this::checkAtom));
    }

    private static boolean canIndex(Case which) {
        return which instanceof Case.Range
                || (which instanceof Case.Tag tag && !tag.constructor().isOpen());
    }
}
