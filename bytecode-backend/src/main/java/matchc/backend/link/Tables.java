package matchc.backend.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import ocse.ir.Expr;
import org.objectweb.asm.Opcodes;

/** The constants that need a class to hold them: tables of values, and strings too long for a constant pool. */
public final class Tables {
    private final Linker linker;
    private final Map<List<Object>, Table> tables = new HashMap<>();
    private final Map<String, JvmField> strings = new HashMap<>();

    Tables(Linker linker) {
        this.linker = linker;
    }

    public Table of(Expr.Lookup lookup) {
        List<Object> key = new ArrayList<>();
        key.add(lookup.cells());
        for (Expr.Lookup.Axis axis : lookup.axes()) {
            key.add(axis.cases());
        }
        Table table = tables.get(key);
        if (table == null) {
            table = new Table(linker, lookup);
            tables.put(key, table);
        }
        return table;
    }

    JvmField longString(String value) {
        JvmField field = strings.get(value);
        if (field == null) {
            field = new JvmField(linker.homes.library().claimHelper("Text"), "VALUE", JvmType.STRING);
            strings.put(value, field);
            Code initializer = Code.classInitializer(field.owner());
            initializer.pushString(value);
            write(field, initializer);
        }
        return field;
    }

    /** Writes the class of a field, given the code that pushes its value. */
    void write(JvmField field, Code initializer) {
        ClassFile file = ClassFile.synthetic(field.owner(), JvmType.OBJECT);
        file.add(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field, null);
        initializer.putStatic(field);
        initializer.returnValue();
        file.add(initializer);
        linker.write(file);
    }
}
