package matchc.backend.link;

import java.util.ArrayList;
import java.util.List;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.jvm.Target;
import matchc.backend.layout.Conversions;
import matchc.backend.layout.Generics;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.Shape;
import matchc.target.Attribute;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Field;
import org.objectweb.asm.Opcodes;

/** Adds the fields and methods to the class of one constructor. */
final class ConstructorMembers {
    private final Layouts layouts;
    private final ClassFile file;
    private final Constructor constructor;
    private final List<String> variables;
    private final Shape shape;

    /** Takes the names of the class's type parameters last. */
    ConstructorMembers(Layouts layouts, ClassFile file, Constructor constructor, List<String> variables) {
        this.layouts = layouts;
        this.file = file;
        this.constructor = constructor;
        this.variables = variables;
        shape = layouts.shapeOf(constructor);
    }

    /** Adds the fields, their accessors and a constructor, which passes strings and small ints to its parent's. */
    void addFields(JvmType parent, List<Constant> toParent) {
        boolean packed = shape.kind() == Shape.Kind.PACKED;
        StringBuilder signature = new StringBuilder("(");
        List<String> names = new ArrayList<>();
        for (int index = 0; index < shape.fields().size(); index++) {
            JvmField field = shape.fields().get(index);
            Field declared = constructor.fields().get(index);
            String generic = Generics.ofField(layouts, field.type(), declared.attributes(), variables);
            boolean raw = generic.equals(field.type().descriptor());
            if (!packed) {
                file.add(
                        Opcodes.ACC_PUBLIC | (layouts.isAssignable(constructor, index) ? 0 : Opcodes.ACC_FINAL),
                        field,
                        raw ? null : generic);
            }
            Code accessor = method(field.name(), field.type());
            accessor.describe(raw ? null : "()" + generic, List.of());
            read(accessor, index, field.type());
            finish(accessor);
            signature.append(generic);
            names.add(field.name());
        }
        JvmField instance = shape.instance();
        int access = instance == null ? Opcodes.ACC_PUBLIC : Opcodes.ACC_PRIVATE;
        Code code = new Code(access, Method.constructor(shape.type(), shape.constructorParameters()));
        if (packed) {
            file.add(Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC, shape.pack(), null);
        } else {
            boolean raw =
                    (signature + ")V").equals(code.method().descriptor()) || signature.length() > Code.MAX_STRING_CHARS;
            code.describe(raw ? null : signature + ")V", names);
        }
        DataClasses.initialize(code, packed ? List.of(shape.pack()) : shape.fields());
        callParent(code, parent, toParent);
        finish(code);
        if (instance != null) {
            DataClasses.addInstance(file, Opcodes.ACC_PUBLIC, instance);
            addTypedInstance(instance);
        }
    }

    /** A field cannot be generic, so Java's code gets the one value of a generic class from a method. */
    private void addTypedInstance(JvmField instance) {
        if (!variables.isEmpty()) {
            Code code = new Code(
                    Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, Method.of(shape.type(), "instance", shape.type()));
            code.describe(Generics.ofFactory(variables, shape.type()), List.of());
            code.getStatic(instance);
            finish(code);
        }
    }

    /** Adds the methods that give a variant's constructor its name and OCaml's number for it. */
    void addIdentity(int tag) {
        Code name = method("mlName", JvmType.STRING);
        name.pushString((Attribute.HASH.isIn(constructor.attributes()) ? "`" : "") + Layouts.nameOf(constructor));
        finish(name);
        addNumber("mlTag", tag);
    }

    /** Makes the first field what tells a local exception from those of other evaluations of its declaration. */
    void addStamp() {
        Code code = method("mlIdentity", JvmType.OBJECT);
        read(code, 0, JvmType.OBJECT);
        finish(code);
    }

    /** Adds the methods through which generic code sees the fields, from the given one on. */
    void addGenericView(int first) {
        List<Field> fields =
                constructor.fields().subList(first, constructor.fields().size());
        if (fields.isEmpty()) {
            return;
        }
        addNumber("mlSize", fields.size());
        addFieldByIndex(first, fields.size());
        if (Layouts.isLabelled(fields.get(0))) {
            List<String> labels = new ArrayList<>();
            for (Field field : fields) {
                labels.add(field.name());
            }
            Code code = method("mlLabels", JvmType.STRING);
            code.pushString(String.join(" ", labels));
            finish(code);
        }
    }

    private void addFieldByIndex(int first, int count) {
        Code code = method("mlField", JvmType.OBJECT, JvmType.INT);
        if (shape.kind() == Shape.Kind.PACKED) {
            code.loadThis();
            code.getField(shape.pack());
            code.load(JvmType.INT, 1);
            code.pushInt(first);
            code.op(Opcodes.IADD);
            code.op(Opcodes.AALOAD);
            finish(code);
            return;
        }
        List<Target> targets = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            targets.add(new Target());
        }
        if (count > 1) {
            code.load(JvmType.INT, 1);
            code.tableSwitch(0, targets.subList(0, count - 1), targets.get(count - 1));
        }
        for (int index = 0; index < count; index++) {
            if (code.mark(targets.get(index))) {
                code.frame(new JvmType[] {shape.type()});
            }
            read(code, first + index, JvmType.OBJECT);
            code.returnValue();
        }
        file.add(code);
    }

    private static void callParent(Code code, JvmType parent, List<Constant> arguments) {
        List<JvmType> parameters = new ArrayList<>();
        code.loadThis();
        for (Constant argument : arguments) {
            if (argument instanceof Constant.Text text) {
                code.pushString(text.value());
                parameters.add(JvmType.STRING);
            } else {
                code.pushInt((int) ((Constant.Ordinal) argument).value());
                parameters.add(JvmType.INT);
            }
        }
        code.invokeConstructor(parent, parameters);
    }

    private void read(Code code, int index, JvmType wanted) {
        boolean packed = shape.kind() == Shape.Kind.PACKED;
        code.loadThis();
        code.getField(packed ? shape.pack() : shape.fields().get(index));
        if (packed) {
            code.pushInt(index);
            code.op(Opcodes.AALOAD);
        }
        new Conversions(code, layouts)
                .convert(packed ? JvmType.OBJECT : shape.fields().get(index).type(), wanted);
    }

    /** Adds a method that gives a number, unless that is the 0 which the inherited one gives. */
    private void addNumber(String name, int value) {
        if (value != 0) {
            Code code = method(name, JvmType.INT);
            code.pushInt(value);
            finish(code);
        }
    }

    private Code method(String name, JvmType result, JvmType... parameters) {
        return new Code(Opcodes.ACC_PUBLIC, Method.of(shape.type(), name, result, parameters));
    }

    private void finish(Code code) {
        code.returnValue();
        file.add(code);
    }
}
