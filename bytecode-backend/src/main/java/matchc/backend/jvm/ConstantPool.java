package matchc.backend.jvm;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** An upper bound on the entries in a class's constant pool, to decide which methods still fit in. */
public final class ConstantPool {
    private final Set<Object> constants = new HashSet<>();
    private int entries;

    public int entries() {
        return entries;
    }

    /** Counts what a method declares and refers to. */
    public void add(Code code) {
        addMember(code.method().owner().name(), code.node.name, code.node.desc);
        if (code.node.signature != null) {
            add(code.node.signature, 1);
        }
        for (int index = 0; code.node.parameters != null && index < code.node.parameters.size(); index++) {
            add(code.node.parameters.get(index).name, 1);
        }
        for (AbstractInsnNode instruction : code.node.instructions) {
            if (instruction instanceof MethodInsnNode call) {
                addMember(call.owner, call.name, call.desc);
            } else if (instruction instanceof FieldInsnNode field) {
                addMember(field.owner, field.name, field.desc);
            } else if (instruction instanceof TypeInsnNode use) {
                addClass(use.desc);
            } else if (instruction instanceof LdcInsnNode constant) {
                add(List.of(constant.cst), 2);
            } else if (instruction instanceof FrameNode frame) {
                for (Object local : frame.local) {
                    if (local instanceof String name) {
                        addClass(name);
                    }
                }
            }
        }
    }

    private void addMember(String owner, String name, String descriptor) {
        addClass(owner);
        add(name, 1);
        add(descriptor, 1);
        add(List.of(owner, name, descriptor), 2);
    }

    private void addClass(String name) {
        add(List.of(name, "class"), 2);
    }

    private void add(Object constant, int size) {
        entries += constants.add(constant) ? size : 0;
    }
}
