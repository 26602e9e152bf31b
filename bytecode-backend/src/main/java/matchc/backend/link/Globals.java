package matchc.backend.link;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Conversions;
import matchc.backend.layout.Generics;
import matchc.backend.layout.Members;
import org.objectweb.asm.Opcodes;

/** The top-level values that are no functions: static fields of helper classes, and public methods that read them. */
final class Globals {
    /** The fields are public for the program's clients, which may hold copies of code that reads them. */
    private static final int HOLDER = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC;

    private Globals() {}

    static void writeFields(Linker linker) {
        Map<JvmType, ClassFile> files = new LinkedHashMap<>();
        for (Members.Global global : linker.members.globals()) {
            JvmField field = global.field();
            if (!files.containsKey(field.owner())) {
                files.put(field.owner(), new ClassFile(HOLDER, field.owner(), JvmType.OBJECT, null));
            }
            Objects.requireNonNull(files.get(field.owner())).add(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, field, null);
        }
        for (ClassFile file : files.values()) {
            linker.write(file);
        }
    }

    /** The code of a global's accessor, which first makes sure that it is defined. */
    static Code accessor(Linker linker, Members.Global global, Method accessor) {
        Code code = new Code(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, accessor);
        code.describe(
                Generics.ofMethod(linker.layouts, accessor, global.getter().attributes()), List.of());
        linker.topLevels.guard(code, global);
        code.getStatic(global.field());
        new Conversions(code, linker.layouts).convert(global.field().type(), accessor.result());
        code.returnValue();
        return code;
    }
}
