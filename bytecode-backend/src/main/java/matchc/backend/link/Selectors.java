package matchc.backend.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.jvm.Target;
import matchc.backend.layout.Lowered;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Shape;
import ocse.ir.Constructor;
import ocse.ir.Type;
import org.objectweb.asm.Opcodes;

/**
 * Writes a class that holds the runtime's {@code Selector} for each wide switch on Java's values, and a subclass of
 * {@code JavaCases} for each type that they switch on. That subclass names the classes and the enum constants in
 * instructions, never in strings, so that a tool that moves or renames them rewrites it too.
 */
public final class Selectors {
    /** A case takes 8 bytes of code, and a method must stay under the JIT's limit. */
    private static final int CASES_PER_CLASS = 900;

    private final Linker linker;
    private final Map<String, JvmField> selectors = new HashMap<>();
    private final Map<Type, JvmType> caseLists = new HashMap<>();

    Selectors(Linker linker) {
        this.linker = linker;
    }

    /** The field that holds the selector of an operator of the kind {@link Lowered.Kind#SELECT}. */
    public JvmField of(Lowered select) {
        String key = select.primitive().name();
        JvmField field = selectors.get(key);
        if (field == null) {
            field = new JvmField(linker.homes.library().claimHelper("Selector"), "VALUE", RuntimeTypes.SELECTOR);
            selectors.put(key, field);
            List<Long> tags = new ArrayList<>();
            for (int tag : select.numbers()) {
                tags.add((long) tag);
            }
            JvmType cases = casesOf(select.type());
            Code initializer = Code.classInitializer(field.owner());
            initializer.allocate(RuntimeTypes.SELECTOR);
            initializer.allocate(cases);
            initializer.invokeConstructor(cases, List.of());
            initializer.pushString(matchc.runtime.Tables.encode(tags));
            initializer.invokeConstructor(RuntimeTypes.SELECTOR, List.of(RuntimeTypes.JAVA_CASES, JvmType.STRING));
            linker.tables.write(field, initializer);
        }
        return field;
    }

    private JvmType casesOf(Type type) {
        JvmType name = caseLists.get(type);
        if (name == null) {
            // A long list is a chain of subclasses, each of which leaves the earlier tags to its parent.
            List<Constructor> all = linker.layouts.declarationOf(type).constructors();
            name = RuntimeTypes.JAVA_CASES;
            for (int start = 0; start < all.size(); start += CASES_PER_CLASS) {
                name = writeCases(name, all, start);
            }
            caseLists.put(type, name);
        }
        return name;
    }

    private JvmType writeCases(JvmType parent, List<Constructor> all, int start) {
        JvmType type = linker.homes.library().claimHelper("Cases");
        ClassFile file = new ClassFile(Opcodes.ACC_SYNTHETIC, type, parent, null);
        Code constructor = new Code(0, Method.constructor(type, List.of()));
        constructor.loadThis();
        constructor.invokeConstructor(parent, List.of());
        constructor.returnValue();
        file.add(constructor);

        List<Constructor> own = all.subList(start, Math.min(all.size(), start + CASES_PER_CLASS));
        List<Target> targets = new ArrayList<>();
        while (targets.size() < own.size()) {
            targets.add(new Target());
        }
        Target inherited = new Target();
        JvmType[] locals = {type, JvmType.INT};
        Code code = new Code(Opcodes.ACC_PROTECTED, Method.of(type, "withTag", JvmType.OBJECT, JvmType.INT));
        code.load(JvmType.INT, 1);
        code.tableSwitch(start, targets, inherited);
        for (int index = 0; index < own.size(); index++) {
            code.mark(targets.get(index));
            code.frame(locals);
            push(code, linker.layouts.shapeOf(own.get(index)));
            code.returnValue();
        }
        code.mark(inherited);
        code.frame(locals);
        code.loadThis();
        code.load(JvmType.INT, 1);
        code.invoke(Opcodes.INVOKESPECIAL, code.method().in(parent), false);
        code.returnValue();
        file.add(code);
        linker.write(file);
        return type;
    }

    private static void push(Code code, Shape shape) {
        JvmField constant = shape.instance();
        if (constant == null) {
            code.pushClass(shape.type());
        } else {
            code.getStatic(constant);
        }
    }
}
