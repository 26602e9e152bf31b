package matchc.frontend.expand.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.TypeDeclaration;
import matchc.target.Attribute;
import matchc.target.Representation;
import ocse.ir.DataType;
import ocse.ir.Field;
import ocse.ir.Type;

/** Declares one of Java's types in the IR. It is open, so that null and later subtypes match no constructor. */
public final class JavaDataTypes {
    private JavaDataTypes() {}

    /** Whether Java gives a value of this ML type, under this descriptor, in a box. */
    public static boolean isBoxed(String descriptor, Type type) {
        return descriptor.startsWith("L") && type.isScalar();
    }

    public static DataType declare(TypeDeclaration declaration, Type type, DataTypes types) {
        DataType.Builder builder = DataType.named(type.name());
        for (Constructor constructor : declaration.constructors()) {
            JavaCase java = Objects.requireNonNull(constructor.java());
            Map<String, String> attributes = new HashMap<>();
            Attribute.NAME.put(attributes, constructor.name());
            Attribute.CLASS.put(attributes, java.className());
            List<Field> fields = List.of();
            if (java instanceof JavaCase.EnumConstant constant) {
                Attribute.CONSTANT.put(attributes, constant.name());
            } else if (java instanceof JavaCase.RecordClass record
                    && !record.components().isEmpty()) {
                fields = fields(constructor, record, types);
            } else {
                // An empty record is a view too: the IR takes a constructor without fields to have one instance.
                Attribute.VIEW.put(attributes);
                fields = List.of(new Field("self", new Representation.JavaClass(java.className()).annotation(), false));
            }
            builder.constructor(type.name() + "." + constructor.name(), fields, attributes);
        }
        return new DataType(
                type,
                builder.open().constructors(),
                Attribute.CLASS.of(Objects.requireNonNull(declaration.javaClass())));
    }

    private static List<Field> fields(Constructor constructor, JavaCase.RecordClass record, DataTypes types) {
        List<Field> fields = new ArrayList<>();
        for (JavaCase.Component component : record.components()) {
            Type type = types.annotation(constructor.arguments().get(fields.size()));
            Map<String, String> attributes = new HashMap<>();
            Attribute.ACCESSOR.put(attributes, component.accessor());
            Attribute.DESCRIPTOR.put(attributes, component.descriptor());
            fields.add(new Field(
                    component.accessor(), isBoxed(component.descriptor(), type) ? Type.ANY : type, false, attributes));
        }
        return fields;
    }
}
