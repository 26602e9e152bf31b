package matchc.backend.jvm;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** One class being written. */
public final class ClassFile {
    /** The most bytes of code that the JVM accepts in a method. */
    public static final int MAX_CODE_BYTES = 65_535;

    private final JvmType type;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);

    public ClassFile(int access, JvmType type, JvmType parent, @Nullable String signature, String... interfaces) {
        this.type = type;
        // ASM's own limits are for classes from strangers. They would refuse to widen the jumps of a legal method with
        // hundreds of locals, and the size of a method bounds that work anyway.
        writer.setComputeLimits(Integer.MAX_VALUE, Long.MAX_VALUE);
        writer.visit(Opcodes.V17, access | Opcodes.ACC_SUPER, type.name(), signature, parent.name(), interfaces);
    }

    /** A class that only generated code in the same package uses. */
    public static ClassFile synthetic(JvmType type, JvmType parent) {
        return new ClassFile(Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC, type, parent, null);
    }

    /** Whether the JVM accepts this much code, once its long jumps are widened. */
    public static boolean fits(Code code) {
        if (code.size() <= Short.MAX_VALUE || code.size() > MAX_CODE_BYTES) {
            return code.size() <= MAX_CODE_BYTES;
        }
        ClassFile trial = synthetic(code.method().owner(), JvmType.OBJECT);
        // In the real class, constants may lie beyond the reach of the short form of ldc.
        for (int filler = 0; filler < 256; filler++) {
            trial.writer.newUTF8(Integer.toString(filler));
        }
        trial.add(code);
        try {
            trial.bytes();
            return true;
        } catch (MethodTooLargeException e) {
            return false;
        }
    }

    public JvmType type() {
        return type;
    }

    /** Names the source, of which a class file holds the last part. It also tells generated classes from those of javac. */
    public void source(String path) {
        writer.visitSource(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1), null);
    }

    public void permit(JvmType subclass) {
        writer.visitPermittedSubclass(subclass.name());
    }

    /** Records that one class is a static member of another, whose name is a prefix of its own. */
    public void nest(JvmType inner, JvmType outer, int access) {
        String simpleName = inner.name().substring(outer.name().length() + 1);
        writer.visitInnerClass(inner.name(), outer.name(), simpleName, access | Opcodes.ACC_STATIC);
    }

    public void add(int access, JvmField field, @Nullable String signature) {
        writer.visitField(access, field.name(), field.type().descriptor(), signature, null)
                .visitEnd();
    }

    /** Adds a public static field that holds a text. */
    public void addConstant(JvmField field, String value) {
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
        writer.visitField(access, field.name(), field.type().descriptor(), null, value)
                .visitEnd();
    }

    /** Adds a method, and gives the bytes of its code. */
    public int add(Code code) {
        return add(code, Map.of());
    }

    /**
     * Adds a method, and gives the bytes of its code.
     *
     * @param moved the class that holds each method which is not in the one that callers name, by the text of its {@link Method}
     */
    public int add(Code code, Map<String, JvmType> moved) {
        int bound = code.size();
        MethodNode node = code.node;
        if (!moved.isEmpty()) {
            for (AbstractInsnNode instruction : node.instructions) {
                if (instruction instanceof MethodInsnNode call) {
                    JvmType home = moved.get(call.owner + "." + call.name + call.desc);
                    call.owner = home == null ? call.owner : home.name();
                }
            }
        }
        LabelNode end = new LabelNode();
        node.instructions.add(end);
        node.accept(writer);
        return Math.min(bound, end.getLabel().getOffset());
    }

    public byte[] bytes() {
        return writer.toByteArray();
    }
}
