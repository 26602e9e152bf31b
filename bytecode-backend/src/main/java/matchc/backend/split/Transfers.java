package matchc.backend.split;

import java.util.ArrayList;
import java.util.List;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Synthetic;
import matchc.backend.lower.Steps;
import matchc.target.Representation;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.FunctionBuilder;
import ocse.ir.Type;
import ocse.ir.Var;

/** Builds the steps that use the runtime's {@code Transfer} to jump back into a method further up the stack. */
final class Transfers {
    /** What is pending when no jump is. No loop begins at the entry, whose number this is. */
    static final int NONE = 0;

    private static final JvmType TRANSFER = RuntimeTypes.TRANSFER;
    private static final Type ANNOTATION = new Representation.JavaClass(TRANSFER.name()).annotation();

    private final Layouts layouts;

    Transfers(Layouts layouts) {
        this.layouts = layouts;
    }

    static Var variable(FunctionBuilder builder) {
        return builder.variable("transfer", ANNOTATION);
    }

    /** Binds a {@link #variable} to the thread's own. */
    void find(Steps steps, Var transfer) {
        steps.bind(
                List.of(transfer),
                Steps.operation(Synthetic.call(Method.of(TRANSFER, "current", TRANSFER), ANNOTATION)));
    }

    Var pending(Steps steps, Var transfer) {
        Method method = Method.of(TRANSFER, "pending", JvmType.INT, TRANSFER);
        return steps.bind(Type.INT, Steps.operation(Synthetic.call(method, Type.INT), transfer));
    }

    /** Leaves the values, and makes a jump to the head pending. */
    void put(Steps steps, Var transfer, int head, List<Var> values) {
        for (int index = 0; index < values.size(); index++) {
            JvmType type = carrier(values.get(index).type());
            Method method = Method.of(TRANSFER, "put", JvmType.VOID, TRANSFER, JvmType.INT, type);
            steps.run(Synthetic.call(method, Type.UNIT), transfer, Constant.of(index), values.get(index));
        }
        setPending(steps, transfer, head);
    }

    /** Takes values of these types, and ends the pending jump. */
    List<Atom> take(Steps steps, Var transfer, List<Type> annotations) {
        setPending(steps, transfer, NONE);
        List<Atom> values = new ArrayList<>();
        for (Type annotation : annotations) {
            JvmType type = carrier(annotation);
            Method method = Method.of(
                    TRANSFER, type.isPrimitive() ? "take" + type.descriptor() : "take", type, TRANSFER, JvmType.INT);
            values.add(steps.bind(
                    annotation,
                    Steps.operation(Synthetic.call(method, annotation), transfer, Constant.of(values.size()))));
        }
        return values;
    }

    private static void setPending(Steps steps, Var transfer, int head) {
        Method method = Method.of(TRANSFER, "setPending", JvmType.VOID, TRANSFER, JvmType.INT);
        steps.run(Synthetic.call(method, Type.UNIT), transfer, Constant.of(head));
    }

    private JvmType carrier(Type annotation) {
        return layouts.typeOf(annotation).isPrimitive() ? layouts.typeOf(annotation) : JvmType.OBJECT;
    }
}
