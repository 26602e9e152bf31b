package matchc.backend.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmType;
import ocse.ir.Atom;

/**
 * Writes the making of one object. Operands that take work are computed first, where javac would allocate first. If
 * nothing that can allocate, call or fail comes between an allocation and the stores to its fields, HotSpot neither
 * clears the fields nor runs the collector's barriers on them.
 */
final class Allocation {
    /** The JVM's instructions can put a new object under this many slots of the stack. */
    private static final int MAX_SLOTS_ON_STACK = 2;

    private final Operands operands;
    private final Code code;
    private final List<Atom> arguments;
    private final List<JvmType> parameters;

    Allocation(Operands operands, List<Atom> arguments, List<JvmType> parameters) {
        this.operands = operands;
        this.arguments = arguments;
        this.parameters = parameters;
        code = operands.code;
    }

    void emit(JvmType type) {
        List<Integer> early = new ArrayList<>();
        int slots = 0;
        for (int index = 0; index < arguments.size(); index++) {
            slots += parameters.get(index).slots();
            if (takesWork(arguments.get(index), parameters.get(index))) {
                early.add(index);
            }
        }
        if (!early.isEmpty() && slots <= MAX_SLOTS_ON_STACK) {
            operands.push(arguments, parameters);
            code.allocateUnder(type, slots);
        } else {
            throughLocals(type, early);
        }
        code.invokeConstructor(type, parameters);
    }

    /** All the early operands are computed before one is stored, so an allocation among them can use the same slots. */
    private void throughLocals(JvmType type, List<Integer> early) {
        Map<Integer, Integer> slots = new HashMap<>();
        for (int index : early) {
            operands.push(arguments.get(index), parameters.get(index));
        }
        int free = operands.locals.size();
        for (int position = early.size() - 1; position >= 0; position--) {
            JvmType parameter = parameters.get(early.get(position));
            code.store(parameter, free);
            slots.put(early.get(position), free);
            free += parameter.slots();
        }
        code.allocate(type);
        for (int index = 0; index < arguments.size(); index++) {
            Integer slot = slots.get(index);
            if (slot == null) {
                operands.push(arguments.get(index), parameters.get(index));
            } else {
                code.load(parameters.get(index), slot);
            }
        }
    }

    /** Whether pushing a value as this type runs an expression, or needs a box or a cast. */
    private boolean takesWork(Atom atom, JvmType wanted) {
        return operands.nested(atom) != null || !operands.linker.layouts.isSubtype(operands.types.of(atom), wanted);
    }
}
