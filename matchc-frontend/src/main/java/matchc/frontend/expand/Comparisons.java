package matchc.frontend.expand;

import java.util.List;
import java.util.Objects;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Type.Constructed;
import matchc.target.Builtin;
import matchc.target.Comparison;
import matchc.target.Intrinsic;
import matchc.target.Specialization;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Label;
import ocse.ir.Role;
import ocse.ir.Test;
import ocse.ir.Type;

/** Expands a polymorphic comparison of two values into the one that {@link Specialization} chooses for their type. */
final class Comparisons {
    private static final String STRUCTURAL = "%poly.";

    private final Body body;
    private final Code code;
    private final Type type;
    private final boolean enumeration;
    private final Comparison.Domain structural;
    private final Atom left;
    private final Atom right;

    /** Takes whether a {@code char[]} within the operands may be a {@code char array}. */
    Comparisons(Body body, matchc.frontend.types.Type type, boolean charArrays, List<Atom> operands) {
        this.body = body;
        this.code = body.code;
        this.type = body.types.annotation(type);
        this.enumeration = isEnumeration(type);
        this.structural = charArrays ? Comparison.Domain.GENERIC : Comparison.Domain.STRUCTURE;
        this.left = code.boxes.unboxed(operands.get(0));
        this.right = code.boxes.unboxed(operands.get(1));
    }

    static boolean handles(String target) {
        return target.startsWith(STRUCTURAL) || target.equals("%same") || target.equals("%not.same");
    }

    private static boolean isEnumeration(matchc.frontend.types.Type type) {
        List<Constructor> constructors =
                type.expanded() instanceof Constructed use ? use.declaration().constructors() : List.of();
        return !constructors.isEmpty()
                && constructors.stream().allMatch(each -> each.arguments().isEmpty() && each.java() == null);
    }

    void expand(String target, Destination destination) {
        switch (target) {
            case "%same" -> equality(Comparison.SAME, true, destination);
            case "%not.same" -> equality(Comparison.SAME, false, destination);
            case "%poly.eq" -> equality(general(Role.Comparison.EQ), true, destination);
            case "%poly.ne" -> equality(general(Role.Comparison.EQ), false, destination);
            case "%poly.min" -> choose(Role.Comparison.LE, destination);
            case "%poly.max" -> choose(Role.Comparison.GE, destination);
            case "%poly.compare" -> compare(destination);
            default -> relate(relationOf(target), destination);
        }
    }

    private static Role.Comparison relationOf(String target) {
        return ((Comparison) Objects.requireNonNull(Intrinsic.named(target.substring(1)), target)).relation();
    }

    private Comparison general(Role.Comparison relation) {
        return new Comparison(structural, relation);
    }

    private Comparison specialized(Comparison general) {
        return Specialization.of(general, type, enumeration).narrow(general);
    }

    /** Equality with a constant constructor is the test that a pattern makes. Identity has no negation of its own. */
    private void equality(Comparison general, boolean equal, Destination destination) {
        Test test;
        if (right instanceof Constant.Nullary constant) {
            test = new Test.Is(left, new ocse.ir.Case.Tag(constant.constructor()));
        } else if (left instanceof Constant.Nullary constant) {
            test = new Test.Is(right, new ocse.ir.Case.Tag(constant.constructor()));
        } else if (specialized(general).equals(Comparison.SAME)) {
            test = new Test.Holds(body.primitives.of(Comparison.SAME), List.of(left, right));
        } else {
            relate(equal ? Role.Comparison.EQ : Role.Comparison.NE, destination);
            return;
        }
        Destination.Decide decision = code.decision(destination);
        code.branch(test, equal ? decision.yes() : decision.no(), equal ? decision.no() : decision.yes());
    }

    private void relate(Role.Comparison relation, Destination destination) {
        code.deliver(body.primitives.operation(specialized(general(relation)), left, right), Type.BOOL, destination);
    }

    private void choose(Role.Comparison relation, Destination destination) {
        relate(
                relation,
                new Destination.Decide(code.delivering(left, destination), code.delivering(right, destination)));
    }

    private void compare(Destination destination) {
        if (specialized(general(Role.Comparison.LT)).domain() != Comparison.Domain.ORDINAL) {
            Builtin compare = structural == Comparison.Domain.GENERIC ? Builtin.GENERIC_COMPARE : Builtin.COMPARE;
            code.deliver(body.primitives.operation(compare, left, right), Type.INT, destination);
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
