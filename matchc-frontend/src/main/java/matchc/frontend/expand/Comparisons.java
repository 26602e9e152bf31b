package matchc.frontend.expand;

import java.util.List;
import java.util.Objects;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Type.Constructed;
import matchc.target.Builtin;
import matchc.target.Comparison;
import matchc.target.Intrinsic;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Role;
import ocse.ir.Test;
import ocse.ir.Type;

/** Expands a polymorphic comparison of two values into the cheapest one that is right for their type. */
final class Comparisons {
    private static final String STRUCTURAL = "%poly.";

    private final Body body;
    private final Code code;
    private final matchc.frontend.types.Type sourceType;
    private final Type type;
    private final Atom left;
    private final Atom right;

    Comparisons(Body body, matchc.frontend.types.Type sourceType, List<Atom> operands) {
        this.body = body;
        this.code = body.code;
        this.sourceType = sourceType;
        this.type = body.types.annotation(sourceType);
        this.left = operands.get(0);
        this.right = operands.get(1);
    }

    static boolean handles(String target) {
        return target.startsWith(STRUCTURAL) || target.equals("%same") || target.equals("%not.same");
    }

    void expand(String target, Destination destination) {
        switch (target) {
            case "%same" -> equality(true, true, destination);
            case "%not.same" -> equality(true, false, destination);
            case "%poly.eq" -> equality(isEnumeration(), true, destination);
            case "%poly.ne" -> equality(isEnumeration(), false, destination);
            case "%poly.min" -> choose(Role.Comparison.LE, destination);
            case "%poly.max" -> choose(Role.Comparison.GE, destination);
            case "%poly.compare" -> compare(destination);
            default -> relate(relationOf(target), destination);
        }
    }

    private static Role.Comparison relationOf(String target) {
        return ((Comparison) Objects.requireNonNull(Intrinsic.named(target.substring(1)), target)).relation();
    }

    private boolean isOrdinal() {
        return type.equals(Type.INT) || type.equals(Type.CHAR) || type.equals(Type.BOOL);
    }

    /** Whether the type has only constant constructors, so that equal values are the same object. */
    private boolean isEnumeration() {
        if (!(sourceType.expanded() instanceof Constructed use)
                || left instanceof Constant
                || right instanceof Constant) {
            return false;
        }
        for (Constructor constructor : use.declaration().constructors()) {
            if (!constructor.arguments().isEmpty() || constructor.java() != null) {
                return false;
            }
        }
        return !use.declaration().constructors().isEmpty();
    }

    private void equality(boolean physical, boolean equal, Destination destination) {
        Test test;
        if (right instanceof Constant.Nullary constant) {
            test = new Test.Is(left, new ocse.ir.Case.Tag(constant.constructor()));
        } else if (left instanceof Constant.Nullary constant) {
            test = new Test.Is(right, new ocse.ir.Case.Tag(constant.constructor()));
        } else if (physical && !isOrdinal()) {
            test = new Test.Holds(body.primitives.of(Comparison.SAME), List.of(left, right));
        } else {
            relate(equal ? Role.Comparison.EQ : Role.Comparison.NE, destination);
            return;
        }
        Destination.Decide decision = code.decision(destination);
        code.branch(test, equal ? decision.yes() : decision.no(), equal ? decision.no() : decision.yes());
    }

    private void relate(Role.Comparison relation, Destination destination) {
        boolean equality = relation == Role.Comparison.EQ || relation == Role.Comparison.NE;
        if (!equality && ordersCharArrays()) {
            Atom order = code.compute(ofCharArrays("order", "D", Type.FLOAT), "order", Type.FLOAT);
            Expr test = body.primitives.operation(
                    new Comparison(Comparison.Domain.FLOAT, relation), order, new Constant.Real(0));
            code.deliver(test, Type.BOOL, destination);
            return;
        }
        Comparison.Domain domain;
        if (isOrdinal()) {
            domain = Comparison.Domain.ORDINAL;
        } else if (type.equals(Type.FLOAT)) {
            domain = Comparison.Domain.FLOAT;
        } else if (type.equals(Type.STRING) && equality) {
            domain = Comparison.Domain.STRING;
        } else {
            domain = Comparison.Domain.STRUCTURE;
        }
        code.deliver(body.primitives.operation(new Comparison(domain, relation), left, right), Type.BOOL, destination);
    }

    private boolean ordersCharArrays() {
        return !type.isScalar() && body.context.charArrays.aloneIn(sourceType);
    }

    private Expr ofCharArrays(String method, String resultDescriptor, Type result) {
        String target = "lib/CharArrays." + method + "(Ljava/lang/Object;Ljava/lang/Object;)" + resultDescriptor;
        return body.primitives.method(target, result, Comparison.STRUCTURAL_EFFECTS, List.of(left, right));
    }

    private void choose(Role.Comparison relation, Destination destination) {
        relate(
                relation,
                new Destination.Decide(code.delivering(left, destination), code.delivering(right, destination)));
    }

    private void compare(Destination destination) {
        if (!isOrdinal()) {
            Expr order = ordersCharArrays()
                    ? ofCharArrays("compare", "J", Type.INT)
                    : body.primitives.operation(Builtin.COMPARE, left, right);
            code.deliver(order, Type.INT, destination);
            return;
        }
        Label notLess = code.label();
        relate(Role.Comparison.LT, new Destination.Decide(code.delivering(Constant.of(-1), destination), notLess));
        code.enter(notLess);
        relate(
                Role.Comparison.GT,
                new Destination.Decide(
                        code.delivering(Constant.of(1), destination), code.delivering(Constant.of(0), destination)));
    }
}
