package matchc.backend.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Conversions;
import matchc.backend.layout.RuntimeTypes;
import org.objectweb.asm.Opcodes;

/** Writes a subclass of {@code Closure} for each function and number of captured values, with typed fields. */
public final class Closures {
    private final Linker linker;
    private final Map<String, JvmType> classes = new HashMap<>();
    private final List<Wanted> wanted = new ArrayList<>();

    private record Wanted(JvmType type, Method function, int captured) {}

    Closures(Linker linker) {
        this.linker = linker;
    }

    /** Where the only instance is kept, if nothing is captured. */
    public static JvmField instance(JvmType type) {
        return new JvmField(type, "INSTANCE", RuntimeTypes.CLOSURE);
    }

    public static Method apply(JvmType owner, int arguments) {
        return new Method(owner, "apply" + arguments, Collections.nCopies(arguments, JvmType.OBJECT), JvmType.OBJECT);
    }

    public JvmType classOf(String function, int captured) {
        JvmType type = classes.get(captured + " " + function);
        if (type == null) {
            Method method = linker.members.methodOf(function);
            type = linker.homes
                    .of(linker.program.function(function).header().attributes())
                    .claimHelper(method.name());
            classes.put(captured + " " + function, type);
            wanted.add(new Wanted(type, method, captured));
        }
        return type;
    }

    /** Takes the methods that did not fit in their module's class. */
    void write(Map<String, JvmType> moved) {
        for (Wanted closure : wanted) {
            ClassFile file = ClassFile.synthetic(closure.type(), RuntimeTypes.CLOSURE);
            List<JvmField> fields = new ArrayList<>();
            for (JvmType type : closure.function().parameters().subList(0, closure.captured())) {
                fields.add(new JvmField(closure.type(), "captured" + fields.size(), type));
            }
            file.add(constructor(closure, fields, file));
            file.add(body(closure, fields), moved);
            if (fields.isEmpty()) {
                DataClasses.addInstance(file, Opcodes.ACC_SYNTHETIC, instance(closure.type()));
            }
            linker.write(file);
        }
    }

    private static Code constructor(Wanted closure, List<JvmField> fields, ClassFile file) {
        List<JvmType> parameters = closure.function().parameters();
        Code code = new Code(0, Method.constructor(closure.type(), parameters.subList(0, fields.size())));
        for (JvmField field : fields) {
            if (!field.type().isVoid()) {
                file.add(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, field, null);
            }
        }
        DataClasses.initialize(code, fields);
        code.loadThis();
        code.pushInt(parameters.size() - fields.size());
        code.invokeConstructor(RuntimeTypes.CLOSURE, List.of(JvmType.INT));
        code.returnValue();
        return code;
    }

    private Code body(Wanted closure, List<JvmField> fields) {
        List<JvmType> parameters = closure.function().parameters();
        int arity = parameters.size() - fields.size();
        boolean direct = arity <= RuntimeTypes.MAX_DIRECT_ARGUMENTS;
        Method method = direct
                ? apply(closure.type(), arity)
                : Method.of(closure.type(), "invoke", JvmType.OBJECT, JvmType.OBJECTS);
        Code code = new Code(Opcodes.ACC_PUBLIC, method);
        Conversions conversions = new Conversions(code, linker.layouts);
        for (JvmField field : fields) {
            if (!field.type().isVoid()) {
                code.loadThis();
                code.getField(field);
            }
        }
        for (int index = 0; index < arity; index++) {
            JvmType parameter = parameters.get(fields.size() + index);
            if (parameter.isVoid()) {
                continue;
            }
            code.load(JvmType.OBJECT, direct ? 1 + index : 1);
            if (!direct) {
                code.pushInt(index);
                code.op(Opcodes.AALOAD);
            }
            conversions.convert(JvmType.OBJECT, parameter);
        }
        code.invokeStatic(closure.function());
        conversions.convert(closure.function().result(), JvmType.OBJECT);
        code.returnValue();
        return code;
    }
}
