package matchc.backend.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Expr;
import ocse.ir.Term;
import ocse.ir.Test;

/** Finds the constants of Java's enums that a term reads or tests for. They are null until their enum has made them. */
public final class EnumConstants {
    private EnumConstants() {}

    /** Of each enum, the field of the constant that is made last. */
    public static List<JvmField> lastIn(Term term, Layouts layouts) {
        List<Constructor> named = constructorsIn(term);
        if (named.isEmpty()) {
            return List.of();
        }
        Map<JvmType, Constructor> last = new LinkedHashMap<>();
        for (Constructor constructor : named) {
            Shape shape = layouts.shapeOf(constructor);
            Constructor other = last.get(shape.type());
            if (shape.kind() == Shape.Kind.JAVA
                    && shape.instance() != null
                    && (other == null || other.tag() < constructor.tag())) {
                last.put(shape.type(), constructor);
            }
        }
        List<JvmField> fields = new ArrayList<>();
        for (Constructor constructor : last.values()) {
            fields.add(Objects.requireNonNull(layouts.shapeOf(constructor).instance()));
        }
        return fields;
    }

    private static List<Constructor> constructorsIn(Term term) {
        List<Constructor> named = new ArrayList<>();
        addConstants(term.operands(), named);
        if (term instanceof Term.Branch branch && branch.test() instanceof Test.Is is) {
            addCase(is.which(), named);
        } else if (term instanceof Term.Switch select) {
            for (Term.Switch.Arm arm : select.arms()) {
                addCase(arm.which(), named);
            }
        } else if (term instanceof Term.Continue step) {
            if (step.expr() instanceof Expr.Literal literal) {
                addConstants(List.of(literal.value()), named);
            } else if (step.expr() instanceof Expr.Construct construct
                    && construct.constructor().isOpen()) {
                named.add(construct.constructor());
            } else if (step.expr() instanceof Expr.Lookup lookup) {
                for (List<Constant> cell : lookup.cells()) {
                    addConstants(cell, named);
                }
            }
        }
        return named;
    }

    private static void addConstants(List<? extends Atom> atoms, List<Constructor> named) {
        for (Atom atom : atoms) {
            if (atom instanceof Constant.Nullary constant
                    && constant.constructor().isOpen()) {
                named.add(constant.constructor());
            }
        }
    }

    private static void addCase(Case which, List<Constructor> named) {
        if (which instanceof Case.Tag tag && tag.constructor().isOpen()) {
            named.add(tag.constructor());
        }
    }
}
