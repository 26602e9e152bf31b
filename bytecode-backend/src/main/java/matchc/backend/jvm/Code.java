package matchc.backend.jvm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/**
 * The instructions of one method, kept until it is known which class has room for them. It counts their bytes, and
 * drops or inverts a jump where control can fall through. The caller supplies the stack map frames.
 */
public final class Code {
    /** A string constant takes at most 65,535 bytes, and a char at most 3. */
    public static final int MAX_STRING_CHARS = 65_535 / 3;

    private static final int MAX_LINE = 65_535;

    final MethodNode node;
    private final Method method;
    private int size;
    private int line;
    private int writtenLine;
    private boolean reachable = true;
    private @Nullable List<Object> frameLocals;
    private Object[] frameStack = {};

    // The last jumps are held back until it is known what follows them.
    private int heldCondition;
    private @Nullable Target heldBranch;
    private @Nullable Target heldGoto;

    public Code(int access, Method method) {
        this.method = method;
        node = new MethodNode(Opcodes.ASM9, access, method.name(), method.descriptor(), null, null);
    }

    public static Code classInitializer(JvmType owner) {
        return new Code(Opcodes.ACC_STATIC, Method.of(owner, "<clinit>", JvmType.VOID));
    }

    public Method method() {
        return method;
    }

    public int access() {
        return node.access;
    }

    public boolean isPublic() {
        return (node.access & Opcodes.ACC_PUBLIC) != 0;
    }

    /** Gives Java's compiler the generic signature, if there is one, and the names of the parameters. */
    public void describe(@Nullable String signature, List<String> parameterNames) {
        node.signature = signature;
        for (String name : parameterNames) {
            node.visitParameter(name, 0);
        }
    }

    /** The names that {@link #describe} was given. */
    public List<String> parameterNames() {
        return node.parameters == null
                ? List.of()
                : node.parameters.stream().map(parameter -> parameter.name).toList();
    }

    /** Takes the description of another method. */
    public void describeAs(Code other) {
        node.signature = other.node.signature;
        node.parameters = other.node.parameters;
    }

    /** An upper bound on the bytes so far, as long as no jump spans more than 32 KB. */
    public int size() {
        release();
        return size;
    }

    public int line() {
        return line;
    }

    /** Sets the line of the instructions that follow. 0 leaves it as it is, and one that a class file cannot hold becomes 0. */
    public void line(int number) {
        if (number > 0) {
            line = number <= MAX_LINE ? number : 0;
        }
    }

    /** Makes sure that the present line has an instruction here, on which a debugger can stop. */
    public void occupyLine() {
        if (line != writtenLine) {
            op(Opcodes.NOP);
        }
    }

    /** Tells a debugger which variable a slot holds between two marked targets. */
    public void variable(String name, JvmType type, int slot, Target start, Target end) {
        node.visitLocalVariable(name, type.descriptor(), null, start.label, end.label, slot);
    }

    public void op(int opcode) {
        begin(1).visitInsn(opcode);
        reachable = opcode != Opcodes.ATHROW && (opcode < Opcodes.IRETURN || opcode > Opcodes.RETURN);
    }

    public void load(JvmType type, int slot) {
        local(type, Opcodes.ILOAD, slot);
    }

    public void store(JvmType type, int slot) {
        local(type, Opcodes.ISTORE, slot);
    }

    public void loadThis() {
        load(JvmType.OBJECT, 0);
    }

    public void returnValue() {
        op(method.result().opcode(Opcodes.IRETURN));
    }

    public void pop(JvmType type) {
        if (!type.isVoid()) {
            op(type.slots() == 2 ? Opcodes.POP2 : Opcodes.POP);
        }
    }

    public void pushInt(int value) {
        if (value >= -1 && value <= 5) {
            op(Opcodes.ICONST_0 + value);
        } else if (value == (byte) value) {
            begin(2).visitIntInsn(Opcodes.BIPUSH, value);
        } else if (value == (short) value) {
            begin(3).visitIntInsn(Opcodes.SIPUSH, value);
        } else {
            begin(3).visitLdcInsn(value);
        }
    }

    public void pushLong(long value) {
        if (value == 0 || value == 1) {
            op(Opcodes.LCONST_0 + (int) value);
        } else if (value == (byte) value) {
            pushInt((int) value);
            op(Opcodes.I2L);
        } else {
            begin(3).visitLdcInsn(value);
        }
    }

    public void pushDouble(double value) {
        begin(3).visitLdcInsn(value);
    }

    public void pushClass(JvmType type) {
        begin(3).visitLdcInsn(org.objectweb.asm.Type.getType(type.descriptor()));
    }

    /** A string of any length. One too long for a constant is joined from pieces each time. */
    public void pushString(String value) {
        begin(3).visitLdcInsn(value.substring(0, Math.min(value.length(), MAX_STRING_CHARS)));
        for (int start = MAX_STRING_CHARS; start < value.length(); start += MAX_STRING_CHARS) {
            begin(3).visitLdcInsn(value.substring(start, Math.min(value.length(), start + MAX_STRING_CHARS)));
            invokeVirtual(Method.of(JvmType.STRING, "concat", JvmType.STRING, JvmType.STRING));
        }
    }

    /** Zero, null, or for {@code void} nothing. */
    public void pushDefault(JvmType type) {
        switch (type.descriptor()) {
            case "V" -> {}
            case "J" -> op(Opcodes.LCONST_0);
            case "D" -> op(Opcodes.DCONST_0);
            case "F" -> op(Opcodes.FCONST_0);
            default -> op(type.isReference() ? Opcodes.ACONST_NULL : Opcodes.ICONST_0);
        }
    }

    /** Allocates an object and duplicates it, ready for the arguments of its constructor. */
    public void allocate(JvmType type) {
        begin(3).visitTypeInsn(Opcodes.NEW, type.name());
        op(Opcodes.DUP);
    }

    /** Does the same below the arguments, which are on the stack already and take at most two slots. */
    public void allocateUnder(JvmType type, int slots) {
        begin(3).visitTypeInsn(Opcodes.NEW, type.name());
        if (slots == 0) {
            op(Opcodes.DUP);
        } else if (slots == 1) {
            op(Opcodes.DUP_X1);
            op(Opcodes.SWAP);
        } else {
            op(Opcodes.DUP_X2);
            op(Opcodes.DUP_X2);
            op(Opcodes.POP);
        }
    }

    public void newArray(JvmType element) {
        if (element.isReference()) {
            begin(3).visitTypeInsn(Opcodes.ANEWARRAY, element.name());
        } else {
            begin(2).visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_BOOLEAN + "ZCFDBSIJ".indexOf(element.descriptor()));
        }
    }

    public void cast(JvmType type) {
        begin(3).visitTypeInsn(Opcodes.CHECKCAST, type.name());
    }

    public void instanceOf(JvmType type) {
        begin(3).visitTypeInsn(Opcodes.INSTANCEOF, type.name());
    }

    public void getStatic(JvmField field) {
        field(Opcodes.GETSTATIC, field);
    }

    public void putStatic(JvmField field) {
        field(Opcodes.PUTSTATIC, field);
    }

    public void getField(JvmField field) {
        field(Opcodes.GETFIELD, field);
    }

    public void putField(JvmField field) {
        field(Opcodes.PUTFIELD, field);
    }

    public void invokeStatic(Method callee) {
        invoke(Opcodes.INVOKESTATIC, callee, false);
    }

    public void invokeVirtual(Method callee) {
        invoke(Opcodes.INVOKEVIRTUAL, callee, false);
    }

    public void invokeConstructor(JvmType owner, List<JvmType> parameters) {
        invoke(Opcodes.INVOKESPECIAL, Method.constructor(owner, parameters), false);
    }

    public void invoke(int opcode, Method callee, boolean onInterface) {
        begin(opcode == Opcodes.INVOKEINTERFACE ? 5 : 3)
                .visitMethodInsn(opcode, callee.owner().name(), callee.name(), callee.descriptor(), onInterface);
    }

    public void jumpIf(int condition, Target target) {
        begin(0);
        heldCondition = condition;
        heldBranch = target;
    }

    public void goTo(Target target) {
        heldGoto = target;
        reachable = false;
    }

    public void tableSwitch(int low, List<Target> targets, Target otherwise) {
        begin(16 + 4 * targets.size())
                .visitTableSwitchInsn(low, low + targets.size() - 1, use(otherwise), use(targets));
        reachable = false;
    }

    public void lookupSwitch(int[] keys, List<Target> targets, Target otherwise) {
        begin(12 + 8 * keys.length).visitLookupSwitchInsn(use(otherwise), keys, use(targets));
        reachable = false;
    }

    /** Places a target here, and tells whether it needs a {@linkplain #frame frame}. */
    public boolean mark(Target target) {
        if (target == heldGoto) {
            heldGoto = null;
            reachable = true;
        } else if (target == heldBranch && heldGoto != null) {
            heldCondition = negate(heldCondition);
            heldBranch = heldGoto;
            heldGoto = null;
            reachable = true;
        }
        release();
        node.visitLabel(target.label);
        boolean needsFrame = target.used || !reachable;
        reachable = true;
        return needsFrame;
    }

    /** Sends what is thrown between two marked targets to a third, if it has the given class or that is null. */
    public void handle(Target start, Target end, Target handler, @Nullable JvmType thrown) {
        node.visitTryCatchBlock(start.label, end.label, use(handler), thrown == null ? null : thrown.name());
    }

    /** Leaves what is thrown to the handlers that take anything. The code of the others stays, and never runs. */
    public void dropHandlersByClass() {
        node.tryCatchBlocks.removeIf(block -> block.type != null);
    }

    /** States the types here: one for each slot, or null where nothing is live, then those on the stack. */
    public void frame(@Nullable JvmType[] locals, JvmType... stack) {
        List<Object> entries = new ArrayList<>();
        int live = 0;
        for (int slot = 0; slot < locals.length; ) {
            JvmType type = locals[slot];
            entries.add(type == null ? Opcodes.TOP : type.inFrame());
            slot += type == null ? 1 : type.slots();
            live = type == null ? live : entries.size();
        }
        frameLocals = entries.subList(0, live);
        frameStack = new Object[stack.length];
        for (int index = 0; index < stack.length; index++) {
            frameStack[index] = stack[index].inFrame();
        }
    }

    /** The jump that is taken exactly when the given one is not. */
    public static int negate(int condition) {
        return condition >= Opcodes.IFNULL ? condition ^ 1 : ((condition + 1) ^ 1) - 1;
    }

    private void local(JvmType type, int onInts, int slot) {
        if (!type.isVoid()) {
            begin(slot < 4 ? 1 : slot < 256 ? 2 : 4).visitVarInsn(type.opcode(onInts), slot);
        }
    }

    private void field(int opcode, JvmField field) {
        begin(3).visitFieldInsn(
                        opcode, field.owner().name(), field.name(), field.type().descriptor());
    }

    private MethodNode begin(int bytes) {
        release();
        writeFrame();
        if (line != writtenLine) {
            org.objectweb.asm.Label here = new org.objectweb.asm.Label();
            node.visitLabel(here);
            node.visitLineNumber(line, here);
            writtenLine = line;
        }
        size += bytes;
        return node;
    }

    /** Of several frames with no instruction between them, only the last is written. */
    private void writeFrame() {
        if (frameLocals != null) {
            node.visitFrame(Opcodes.F_NEW, frameLocals.size(), frameLocals.toArray(), frameStack.length, frameStack);
            frameLocals = null;
        }
    }

    private void release() {
        if (heldBranch != null) {
            node.visitJumpInsn(heldCondition, use(heldBranch));
            heldBranch = null;
            size += 3;
        }
        if (heldGoto != null) {
            writeFrame();
            node.visitJumpInsn(Opcodes.GOTO, use(heldGoto));
            heldGoto = null;
            size += 3;
        }
    }

    private static org.objectweb.asm.Label use(Target target) {
        target.used = true;
        return target.label;
    }

    private static org.objectweb.asm.Label[] use(List<Target> targets) {
        org.objectweb.asm.Label[] labels = new org.objectweb.asm.Label[targets.size()];
        for (int index = 0; index < labels.length; index++) {
            labels[index] = use(targets.get(index));
        }
        return labels;
    }
}
