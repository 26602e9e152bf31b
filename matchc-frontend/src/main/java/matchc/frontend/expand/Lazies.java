package matchc.frontend.expand;

import java.util.List;
import matchc.frontend.expand.declare.DataTypes;
import matchc.frontend.expand.lift.Delayed;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type.Arrow;
import ocse.ir.Atom;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Type;

/** Makes and forces lazy values through the runtime's class. */
final class Lazies {
    private static final String CLASS = "Lmatchc/runtime/lib/Lazy;";
    private static final String OF_FUNCTION = "lib/Lazy.ofFunction(Lmatchc/runtime/Closure;)" + CLASS;
    private static final String OF_VALUE = "lib/Lazy.ofValue(Ljava/lang/Object;)" + CLASS;
    private static final String FORCE = "lib/Lazy.force(" + CLASS + ")Ljava/lang/Object;";

    private final Body body;

    Lazies(Body body) {
        this.body = body;
    }

    Expr delay(TypedExpr.Lazy expression) {
        TypedExpr delayed = expression.body();
        if (Delayed.isReady(expression)) {
            Boxes boxes = body.code.boxes;
            List<Atom> value = List.of(boxes.widened(body.value(delayed)));
            return boxes.taking(body.primitives.method(OF_VALUE, DataTypes.LAZY, Effects.ALLOCATES, value));
        }
        Span span = expression.span();
        Case only = new Case(new TypedPattern.Any(Predefined.UNIT.of(), span), null, delayed, span);
        Arrow type = new Arrow(Predefined.UNIT.of(), delayed.type());
        return ofFunction(body.value(new TypedExpr.Function(List.of(only), type, span)));
    }

    Expr ofFunction(Atom function) {
        return body.primitives.method(OF_FUNCTION, DataTypes.LAZY, Effects.ALLOCATES, List.of(function));
    }

    Expr force(Atom lazy) {
        return body.primitives.method(FORCE, Type.ANY, Effects.UNKNOWN, List.of(lazy));
    }
}
