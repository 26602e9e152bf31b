package ocse.text;

import java.util.List;
import java.util.StringJoiner;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;

/** Writes the conts of one function. */
final class TermPrinter implements Term.Visitor<String>, Expr.Visitor<String> {
    private final Names names;

    TermPrinter(Names names) {
        this.names = names;
    }

    /** One line, without its position. */
    String cont(Label label, Cont cont) {
        StringJoiner parameters = new StringJoiner(", ", "(", ")");
        for (Var parameter : cont.parameters()) {
            parameters.add(names.atom(parameter) + Printer.annotation(": ", parameter.type()));
        }
        return names.label(label) + parameters + ": " + term(cont.term());
    }

    private String term(Term term) {
        return term.accept(this);
    }

    private String test(Test test) {
        if (test instanceof Test.Is is) {
            return names.atom(is.subject()) + " is " + Spelling.of(is.which());
        }
        return Spelling.name(((Test.Holds) test).predicate().name()) + atoms(test.operands());
    }

    @Override
    public String proceed(Term.Continue term) {
        Label handler = term.handler();
        return "continue " + names.label(term.next()) + " " + term.expr().accept(this)
                + (handler == null ? "" : " catch " + names.label(handler));
    }

    @Override
    public String branch(Term.Branch term) {
        return "if " + test(term.test()) + " then " + names.label(term.yes()) + " else " + names.label(term.no());
    }

    @Override
    public String select(Term.Switch term) {
        StringJoiner arms = new StringJoiner(", ", "[", "]");
        for (Term.Switch.Arm arm : term.arms()) {
            arms.add(Spelling.of(arm.which()) + " -> " + names.label(arm.target()));
        }
        return "switch " + names.atom(term.subject()) + " " + arms + " else " + names.label(term.otherwise());
    }

    @Override
    public String raise(Term.Raise term) {
        return "raise " + names.atom(term.exception());
    }

    @Override
    public String values(Expr.Values expr) {
        return "values" + atoms(expr.operands());
    }

    @Override
    public String literal(Expr.Literal expr) {
        return "const " + Spelling.of(expr.value());
    }

    @Override
    public String operation(Expr.Operation expr) {
        return "prim " + Spelling.name(expr.primitive().name()) + atoms(expr.operands());
    }

    @Override
    public String construct(Expr.Construct expr) {
        return "new " + Spelling.name(expr.constructor().name()) + atoms(expr.operands());
    }

    @Override
    public String load(Expr.Load expr) {
        return "load " + Spelling.name(expr.constructor().name()) + "[" + expr.index() + "]" + atoms(expr.operands());
    }

    @Override
    public String store(Expr.Store expr) {
        return "store " + Spelling.name(expr.constructor().name()) + "[" + expr.index() + "]" + atoms(expr.operands());
    }

    @Override
    public String call(Expr.Call expr) {
        return "call " + Spelling.name(expr.function()) + atoms(expr.operands());
    }

    @Override
    public String closure(Expr.Closure expr) {
        return "closure " + Spelling.name(expr.function()) + atoms(expr.operands());
    }

    @Override
    public String apply(Expr.Apply expr) {
        return "apply" + atoms(expr.operands());
    }

    @Override
    public String lookup(Expr.Lookup expr) {
        StringJoiner axes = new StringJoiner(", ", "(", ")");
        for (Expr.Lookup.Axis axis : expr.axes()) {
            StringJoiner cases = new StringJoiner(", ", "[", "]");
            axis.cases().forEach(which -> cases.add(Spelling.of(which)));
            axes.add(names.atom(axis.subject()) + " " + cases);
        }
        StringJoiner cells = new StringJoiner(", ", "[", "]");
        expr.cells().forEach(cell -> cells.add(atoms(cell)));
        return "lookup" + axes + " " + cells;
    }

    private String atoms(List<? extends Atom> atoms) {
        StringJoiner list = new StringJoiner(", ", "(", ")");
        for (Atom atom : atoms) {
            list.add(names.atom(atom));
        }
        return list.toString();
    }
}
