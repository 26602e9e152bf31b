package matchc.backend.link;

import java.util.List;
import java.util.Map;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Generics;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.MemberClass;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Shape;
import matchc.target.Attribute;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.DataType;
import org.objectweb.asm.Opcodes;

/** Writes the classes of a program's variants, records, wide tuples and exceptions. See {@code docs/classes.md}. */
final class DataClasses {
    private static final int FINAL_CLASS = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL;
    private static final int SEALED_CLASS = Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT;

    /** The program's exceptions are numbered from here, after those of the runtime. */
    private static final int FIRST_EXCEPTION = 16;

    private final Linker linker;
    private final Layouts layouts;
    private final boolean compares;

    DataClasses(Linker linker) {
        this.linker = linker;
        layouts = linker.layouts;
        compares = CompareMethods.areWanted(linker.program);
    }

    /** Adds a static field that holds the result of the constructor without parameters. */
    static void addInstance(ClassFile file, int access, JvmField instance) {
        file.add(access | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, instance, null);
        Code code = Code.classInitializer(file.type());
        code.allocate(file.type());
        code.invokeConstructor(file.type(), List.of());
        code.putStatic(instance);
        code.returnValue();
        file.add(code);
    }

    /**
     * Stores a constructor's parameters in the fields. That comes before the call of the parent's constructor, which
     * ends in a barrier for its final fields: HotSpot merges no later store with the allocation.
     */
    static void initialize(Code constructor, List<JvmField> fields) {
        int slot = 1;
        for (JvmField field : fields) {
            if (!field.type().isVoid()) {
                constructor.loadThis();
                constructor.load(field.type(), slot);
                constructor.putField(field);
                slot += field.type().slots();
            }
        }
    }

    void write() {
        for (Map.Entry<JvmType, DataType> entry : layouts.generatedTypes().entrySet()) {
            DataType type = entry.getValue();
            if (Layouts.isProduct(type)) {
                writeProduct(type);
            } else {
                writeVariant(type, entry.getKey());
            }
        }
        for (Constructor exception : layouts.generatedExceptions()) {
            writeException(exception);
        }
    }

    private void writeProduct(DataType type) {
        Constructor constructor = type.constructors().get(0);
        JvmType name = layouts.shapeOf(constructor).type();
        List<String> variables = Generics.variablesOf(type);
        ClassFile file = new ClassFile(
                FINAL_CLASS, name, RuntimeTypes.DATA, Generics.ofClass(variables, RuntimeTypes.DATA, false));
        nestIfMember(file, name);
        ConstructorMembers members = new ConstructorMembers(layouts, file, constructor, variables);
        members.addFields(RuntimeTypes.DATA, List.of());
        members.addGenericView(0);
        addCompare(file, constructor);
        linker.write(file);
    }

    /** A class that all programs share is a member of none. */
    private void nestIfMember(ClassFile file, JvmType type) {
        MemberClass member = layouts.memberClasses().get(type);
        if (member != null) {
            file.nest(type, member.outer(), member.access());
        }
    }

    private void addCompare(ClassFile file, Constructor constructor) {
        Shape shape = layouts.shapeOf(constructor);
        // A shared class must be the same, whichever program writes it.
        if (compares && layouts.memberClasses().containsKey(shape.base()) && CompareMethods.suits(shape)) {
            file.add(CompareMethods.of(shape, layouts));
        }
    }

    private void writeVariant(DataType type, JvmType base) {
        List<String> variables = Generics.variablesOf(type);
        TagConversion tags = layouts.holdsTags(base) ? new TagConversion(layouts, type) : null;
        JvmType parent = tags != null ? RuntimeTypes.TAG : RuntimeTypes.DATA;
        ClassFile file = new ClassFile(SEALED_CLASS, base, parent, Generics.ofClass(variables, parent, false));
        nestIfMember(file, base);
        JvmField tag = Shape.tagIn(base);
        file.add(Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, tag, null);
        Code code = new Code(0, Method.constructor(base, List.of(JvmType.INT)));
        initialize(code, List.of(tag));
        code.loadThis();
        code.invokeConstructor(parent, List.of());
        code.returnValue();
        file.add(code);

        int constants = 0;
        int others = 0;
        for (Constructor constructor : type.constructors()) {
            JvmType name = layouts.shapeOf(constructor).type();
            file.permit(name);
            file.nest(name, base, FINAL_CLASS);
            ClassFile subclass = new ClassFile(FINAL_CLASS, name, base, Generics.ofClass(variables, base, true));
            nestIfMember(subclass, base);
            subclass.nest(name, base, FINAL_CLASS);
            ConstructorMembers members = new ConstructorMembers(layouts, subclass, constructor, variables);
            members.addFields(base, List.of(Constant.of(constructor.tag())));
            int number = constructor.fields().isEmpty() ? constants++ : others++;
            if (tags != null && constructor.tag() == type.constructors().size() - 1) {
                subclass.add(tags.original());
                tags.addTo(file);
            } else {
                members.addIdentity(Attribute.HASH.in(constructor.attributes(), number));
                members.addGenericView(0);
                addCompare(subclass, constructor);
            }
            linker.write(subclass);
        }
        linker.write(file);
    }

    private void writeException(Constructor exception) {
        JvmType name = layouts.shapeOf(exception).type();
        ClassFile file = new ClassFile(FINAL_CLASS, name, RuntimeTypes.EXCEPTION, null);
        nestIfMember(file, name);
        ConstructorMembers members = new ConstructorMembers(layouts, file, exception, List.of());
        String printed = Attribute.PRINTED.in(exception.attributes(), exception.name());
        int order = FIRST_EXCEPTION + (layouts.memberClasses().containsKey(name) ? exception.tag() : 0);
        members.addFields(RuntimeTypes.EXCEPTION, List.of(new Constant.Text(printed), Constant.of(order)));
        boolean local = Attribute.LOCAL.isIn(exception.attributes());
        if (local) {
            members.addStamp();
        }
        members.addGenericView(local ? 1 : 0);
        linker.write(file);
    }
}
