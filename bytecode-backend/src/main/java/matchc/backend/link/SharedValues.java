package matchc.backend.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.layout.Conversions;
import matchc.backend.layout.Shape;
import matchc.backend.layout.SharedValue;
import matchc.backend.layout.Synthetic;
import org.objectweb.asm.Opcodes;

/** Writes a class for each group of {@link SharedValue}s, which builds them when the first is needed. */
public final class SharedValues {
    private final Linker linker;
    private final List<SharedValue> values;
    private final List<JvmField> fields = new ArrayList<>();

    SharedValues(Linker linker, List<SharedValue> values) {
        this.linker = linker;
        this.values = values;
        Map<Integer, JvmType> holders = new HashMap<>();
        for (SharedValue value : values) {
            JvmType holder = holders.get(value.group());
            if (holder == null) {
                holder = linker.homes.library().claimHelper("Values");
                holders.put(value.group(), holder);
            }
            JvmType type = linker.layouts.shapeOf(value.constructor()).type();
            fields.add(new JvmField(holder, "VALUE" + fields.size(), type));
        }
    }

    /** The field that a primitive reads, given its name. */
    public JvmField fieldOf(String primitive) {
        return fields.get(Integer.parseInt(primitive.substring(Synthetic.SHARED.length())));
    }

    void write() {
        int number = 0;
        while (number < values.size()) {
            JvmType holder = fields.get(number).owner();
            ClassFile file = ClassFile.synthetic(holder, JvmType.OBJECT);
            Code initializer = Code.classInitializer(holder);
            for (; number < values.size() && fields.get(number).owner().equals(holder); number++) {
                file.add(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, fields.get(number), null);
                build(initializer, values.get(number));
                initializer.putStatic(fields.get(number));
            }
            initializer.returnValue();
            file.add(initializer);
            linker.write(file);
        }
    }

    private void build(Code code, SharedValue value) {
        Shape shape = linker.layouts.shapeOf(value.constructor());
        List<JvmType> parameters = shape.constructorParameters();
        code.allocate(shape.type());
        for (int index = 0; index < parameters.size(); index++) {
            SharedValue.Part part = value.parts().get(index);
            if (part instanceof SharedValue.Plain plain) {
                Constants.push(code, linker, plain.constant(), parameters.get(index));
            } else {
                JvmField earlier = fields.get(((SharedValue.Earlier) part).number());
                code.getStatic(earlier);
                new Conversions(code, linker.layouts).convert(earlier.type(), parameters.get(index));
            }
        }
        code.invokeConstructor(shape.type(), parameters);
    }
}
