package matchc.backend.link;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.RuntimeTypes;
import matchc.target.Operator;
import ocse.ir.Primitive;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The counters of {@code --count}: two for each function, in one array. */
public final class Counts {
    private final Linker linker;
    private final Map<String, Integer> functions = new LinkedHashMap<>();
    private @Nullable JvmField array;

    Counts(Linker linker) {
        this.linker = linker;
    }

    /** The field that holds the counters, if the program has any. Reading it has them printed at exit. */
    @Nullable
    JvmField array() {
        if (array == null) {
            for (Primitive primitive : linker.program.primitives()) {
                if (Operator.of(primitive) instanceof Operator.Count count) {
                    functions.putIfAbsent(count.function(), functions.size());
                }
            }
            if (!functions.isEmpty()) {
                array = new JvmField(linker.homes.library().claimHelper("Counts"), "COUNTS", JvmType.LONG.array());
            }
        }
        return array;
    }

    public void increment(Code code, Operator.Count count) {
        code.getStatic(Objects.requireNonNull(array()));
        int first = 2 * Objects.requireNonNull(functions.get(count.function()));
        code.pushInt(count.isDispatch() ? first + 1 : first);
        code.invokeStatic(
                Method.of(RuntimeTypes.COUNTERS, "increment", JvmType.VOID, JvmType.LONG.array(), JvmType.INT));
    }

    void write() {
        JvmField field = array();
        if (field != null) {
            ClassFile file = ClassFile.synthetic(field.owner(), JvmType.OBJECT);
            Code code = Code.classInitializer(field.owner());
            file.add(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field, null);
            code.pushString(String.join("\n", functions.keySet()));
            code.invokeStatic(Method.of(RuntimeTypes.COUNTERS, "start", field.type(), JvmType.STRING));
            code.putStatic(field);
            code.returnValue();
            file.add(code);
            linker.write(file);
        }
    }
}
