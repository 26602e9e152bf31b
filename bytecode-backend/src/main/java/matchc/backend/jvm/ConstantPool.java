package matchc.backend.jvm;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** An upper bound on the entries in a class's constant pool, to decide which methods still fit in. */
public final class ConstantPool {
    /** Each begins with a letter for its kind. As strings, they are found quickly also when their hashes collide. */
    private final Set<String> constants = new HashSet<>();

    private int entries;

    public int entries() {
        return entries;
    }

    /** Counts what a method declares and refers to. */
    public void add(Code code) {
        addMember(code.method().owner().name(), code.node.name, code.node.desc);
        if (code.node.signature != null) {
            addText(code.node.signature);
        }
        for (int index = 0; code.node.parameters != null && index < code.node.parameters.size(); index++) {
            addText(code.node.parameters.get(index).name);
        }
        for (AbstractInsnNode instruction : code.node.instructions) {
            if (instruction instanceof MethodInsnNode call) {
                addMember(call.owner, call.name, call.desc);
            } else if (instruction instanceof FieldInsnNode field) {
                addMember(field.owner, field.name, field.desc);
            } else if (instruction instanceof TypeInsnNode use) {
                addClass(use.desc);
            } else if (instruction instanceof LdcInsnNode constant) {
                add("K" + constant.cst.getClass().getSimpleName() + " " + constant.cst, 2);
            } else if (instruction instanceof FrameNode frame) {
                for (Object local : frame.local) {
                    if (local instanceof String name) {
                        addClass(name);
                    }
                }
            }
        }
    }

    /** Counts the record that one class is a member of another. */
    public void addNesting(JvmType inner, JvmType outer) {
        addClass(inner.name());
        addClass(outer.name());
        addText(inner.name().substring(outer.name().length() + 1));
    }

    private void addMember(String owner, String name, String descriptor) {
        addClass(owner);
        addText(name);
        addText(descriptor);
        add("M" + owner + "." + name + " " + descriptor, 2);
    }

    private void addClass(String name) {
        add("C" + name, 2);
    }

    private void addText(String text) {
        add("T" + text, 1);
    }

    private void add(String constant, int size) {
        entries += constants.add(constant) ? size : 0;
    }
}
