package matchc.frontend.expand;

import java.util.List;
import matchc.frontend.expand.declare.DataTypes;
import matchc.frontend.expand.lift.Definitions;
import matchc.frontend.expand.lift.FunctionValue;
import matchc.frontend.typed.Binder;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Type;
import ocse.ir.Var;

/** Makes and reads each {@link FunctionValue}. One that its own {@code let rec} uses is captured in a cell. */
final class FunctionValues {
    private final Body body;
    private final Definitions definitions;

    FunctionValues(Body body) {
        this.body = body;
        this.definitions = body.definitions;
    }

    /** Makes the closures of functions that were defined together, once all that they capture has a value. */
    void define(List<FunctionValue> values) {
        for (FunctionValue value : values) {
            if (definitions.isInCell(value)) {
                body.bind(value, body.construct(body.types.ref(), List.of(Constant.UNIT)));
            }
        }
        for (FunctionValue value : values) {
            Binder function = value.function();
            Var closure = body.code.compute(new Applications(body).closure(function), value.name(), DataTypes.CLOSURE);
            if (definitions.isInCell(value)) {
                body.code.perform(new Expr.Store(body.types.ref(), 0, body.local(value), closure));
            } else {
                body.bind(value, closure);
            }
        }
    }

    /** The type in which the closure is captured. */
    Type type(FunctionValue value) {
        return definitions.isInCell(value) ? body.types.ref().type() : DataTypes.CLOSURE;
    }

    Atom read(FunctionValue value) {
        Atom held = body.local(value);
        return definitions.isInCell(value)
                ? body.code.compute(new Expr.Load(body.types.ref(), 0, held), value.name(), DataTypes.CLOSURE)
                : held;
    }
}
