package matchc.backend.layout;

import matchc.backend.jvm.JvmType;
import org.objectweb.asm.Opcodes;

/**
 * The class of a variant, a record, a wide tuple or an exception, as a member of its module's class.
 *
 * @param isFinal false for a variant, whose class is abstract
 */
public record MemberClass(JvmType type, JvmType outer, boolean isFinal) {
    public int access() {
        return Opcodes.ACC_PUBLIC | (isFinal ? Opcodes.ACC_FINAL : Opcodes.ACC_ABSTRACT);
    }
}
