package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.Predefined;
import matchc.target.Builtin;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** Evaluates the parts of a variant, a record, a list or an array, and gives the expression that builds it. */
final class Aggregates {
    /** The back end builds an array from at most this many operands. */
    private static final int MAX_ARRAY_OPERANDS = 16;

    private final Body body;

    Aggregates(Body body) {
        this.body = body;
    }

    Expr variant(TypedExpr.Construct expression) {
        Constructor constructor = expression.constructor();
        if (constructor.java() != null) {
            return new JavaInterop(body).construct(expression);
        }
        return new Expr.Construct(
                body.types.constructor(constructor), stamped(constructor, body.values(expression.arguments())));
    }

    /** The base comes first. Then the fields go from last to first, the copied ones among the others. */
    Expr record(TypedExpr.NewRecord expression) {
        List<Field> fields = expression.declaration().fields();
        ocse.ir.Constructor holder = body.types.holder(expression.declaration());
        Atom base = expression.base() == null ? null : body.value(expression.base());
        Atom[] values = new Atom[fields.size()];
        int given = expression.fields().size() - 1;
        for (int i = values.length - 1; i >= 0; i--) {
            Field field = fields.get(i);
            if (given >= 0 && expression.fields().get(given).field().index() == i) {
                values[i] = body.value(expression.fields().get(given--).value());
            } else {
                Expr.Load copy = new Expr.Load(holder, body.types.index(field), Objects.requireNonNull(base));
                values[i] = body.code.compute(copy, field.name(), copy.field().type());
            }
        }
        return new Expr.Construct(holder, stamped(expression.declaration().inlinedIn(), List.of(values)));
    }

    private List<Atom> stamped(@Nullable Constructor constructor, List<Atom> fields) {
        if (constructor == null || !body.types.isLocal(constructor)) {
            return fields;
        }
        List<Atom> all = new ArrayList<>(List.of(body.local(constructor)));
        all.addAll(fields);
        return all;
    }

    /** Each cell is built as soon as its element is known, so few values are live at once. */
    Expr list(TypedExpr.NewList expression) {
        ocse.ir.Constructor cons = body.types.constructor(Predefined.CONS);
        List<TypedExpr> elements = expression.elements();
        Atom tail = body.value(expression.tail());
        for (int i = elements.size() - 1; i > 0; i--) {
            tail = body.construct(cons, List.of(body.value(elements.get(i)), tail));
        }
        return new Expr.Construct(cons, List.of(body.value(elements.get(0)), tail));
    }

    /** A long array starts full of its last element, and each of the others is stored as soon as it is known. */
    Expr array(TypedExpr.NewArray expression) {
        List<TypedExpr> elements = expression.elements();
        if (elements.size() <= MAX_ARRAY_OPERANDS) {
            return body.primitives.arrayOf(body.values(elements));
        }
        Atom last = body.value(elements.get(elements.size() - 1));
        Expr make = body.primitives.operation(Builtin.ARRAY_MAKE, Constant.of(elements.size()), last);
        Var array = body.code.compute(make, "", body.type(expression));
        for (int i = elements.size() - 2; i >= 0; i--) {
            Atom element = body.value(elements.get(i));
            body.code.perform(body.primitives.operation(Builtin.ARRAY_SET, array, Constant.of(i), element));
        }
        return Expr.values(array);
    }
}
