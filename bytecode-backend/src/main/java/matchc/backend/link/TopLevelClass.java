package matchc.backend.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.jvm.Target;
import matchc.backend.layout.Home;
import matchc.backend.layout.RuntimeTypes;
import ocse.ir.Function;
import org.objectweb.asm.Opcodes;

/** Writes one module's subclass of the runtime's {@code TopLevel}. Step 0 loads classes, and the others are its functions. */
final class TopLevelClass {
    private static final JvmType CLASS = JvmType.ofClass("java/lang/Class");

    /** They must fit in one method, with the switch. Any further ones are initialized when they are used. */
    private static final int MAX_CLASSES = 4000;

    private final Linker linker;
    private final Dependencies dependencies;
    private final Home home;
    private final JvmField instance;
    private final JvmType type;
    private final List<Function> steps;

    TopLevelClass(Linker linker, Dependencies dependencies, Home home, JvmField instance) {
        this.linker = linker;
        this.dependencies = dependencies;
        this.home = home;
        this.instance = instance;
        type = instance.owner();
        steps = linker.homes.topLevel(home);
    }

    /** An empty method, for the caller to fill and to pass to {@link #write}. */
    Code requireOthers() {
        return new Code(Opcodes.ACC_PROTECTED, Method.of(type, "requireOthers", JvmType.VOID));
    }

    /** Takes all the module's functions, and the methods that did not fit in their module's class. */
    void write(Code requireOthers, List<Function> functions, Map<String, JvmType> moved) {
        ClassFile file = new ClassFile(
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC, type, RuntimeTypes.TOP_LEVEL, null);
        DataClasses.addInstance(file, Opcodes.ACC_PUBLIC, instance);
        file.addConstant(LibraryStart.build(type), linker.homes.linkage().build());
        file.add(constructor());
        requireOthers.returnValue();
        file.add(requireOthers);
        file.add(classesOf());
        file.add(runStep(functions), moved);
        linker.write(file);
    }

    private Code constructor() {
        Code code = new Code(Opcodes.ACC_PRIVATE, Method.constructor(type, List.of()));
        code.loadThis();
        code.pushString(home.module());
        code.pushInt(1 + steps.size());
        code.pushInt(dependencies.callsJava(home) ? 1 : 0);
        code.invokeConstructor(RuntimeTypes.TOP_LEVEL, List.of(JvmType.STRING, JvmType.INT, JvmType.BOOLEAN));
        code.returnValue();
        return code;
    }

    private Code classesOf() {
        Code code = new Code(Opcodes.ACC_PROTECTED, Method.of(type, "classesOf", CLASS.array(), JvmType.INT));
        List<Target> targets = switchOnStep(code);
        int room = MAX_CLASSES;
        for (int step = 0; step < targets.size(); step++) {
            List<JvmType> classes = step == 0 ? List.of() : dependencies.classesFirstUsedBy(steps.get(step - 1));
            int count = Math.min(room, classes.size());
            room -= count;
            enter(code, targets.get(step));
            code.pushInt(count);
            code.newArray(CLASS);
            for (int index = 0; index < count; index++) {
                code.op(Opcodes.DUP);
                code.pushInt(index);
                code.pushClass(classes.get(index));
                code.op(Opcodes.AASTORE);
            }
            code.returnValue();
        }
        return code;
    }

    private Code runStep(List<Function> functions) {
        Code code = new Code(Opcodes.ACC_PROTECTED, Method.of(type, "runStep", JvmType.VOID, JvmType.INT));
        List<Target> targets = switchOnStep(code);
        enter(code, targets.get(0));
        if (home.isLibrary()) {
            LibraryStart.write(linker, code);
        }
        JvmField counts = home.isLibrary() ? linker.counts.array() : null;
        if (counts != null) {
            code.getStatic(counts);
            code.pop(counts.type());
        }
        HandlerClasses.load(linker, code, functions);
        code.returnValue();
        for (int step = 1; step < targets.size(); step++) {
            Method method = linker.members.methodOf(steps.get(step - 1).name());
            enter(code, targets.get(step));
            code.invokeStatic(method);
            code.pop(method.result());
            code.returnValue();
        }
        return code;
    }

    /** Gives a target for each step. */
    private List<Target> switchOnStep(Code code) {
        List<Target> targets = new ArrayList<>();
        for (int step = 0; step <= steps.size(); step++) {
            targets.add(new Target());
        }
        code.load(JvmType.INT, 1);
        code.tableSwitch(0, targets, targets.get(0));
        return targets;
    }

    private static void enter(Code code, Target target) {
        code.mark(target);
        code.frame(new JvmType[0]);
    }
}
