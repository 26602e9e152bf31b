package matchc.frontend.java;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Recognizes the code that javac writes for a record's accessor: it loads {@code this}, reads a field and returns. The
 * instructions that are not looked at, such as constants and jumps, neither raise nor write.
 */
final class PlainAccessor extends MethodVisitor {
    private final Runnable recognized;
    private final List<Integer> opcodes = new ArrayList<>();

    PlainAccessor(Runnable recognized) {
        super(Opcodes.ASM9);
        this.recognized = recognized;
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
        opcodes.add(opcode);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        opcodes.add(opcode);
    }

    @Override
    public void visitInsn(int opcode) {
        opcodes.add(opcode >= Opcodes.IRETURN && opcode <= Opcodes.ARETURN ? Opcodes.RETURN : opcode);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        opcodes.add(opcode);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean inInterface) {
        opcodes.add(opcode);
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        opcodes.add(Opcodes.INVOKEDYNAMIC);
    }

    @Override
    public void visitEnd() {
        if (opcodes.equals(List.of(Opcodes.ALOAD, Opcodes.GETFIELD, Opcodes.RETURN))) {
            recognized.run();
        }
    }
}
