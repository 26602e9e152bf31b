package matchc.frontend.expand.declare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.TypeDeclaration;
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
            String name = type.name() + "." + constructor.name();
            if (java instanceof JavaCase.EnumConstant constant) {
                builder.constructor(
                        name,
                        List.of(),
                        Map.of("name", constructor.name(), "class", java.className(), "constant", constant.name()));
            } else if (java instanceof JavaCase.RecordClass record
                    && !record.components().isEmpty()) {
                builder.constructor(
                        name,
                        fields(constructor, record, types),
                        Map.of("name", constructor.name(), "class", java.className()));
            } else {
                // An empty record is a view too: the IR takes a constructor without fields to have one instance.
                builder.constructor(
                        name,
                        List.of(new Field("self", new Type("java:" + java.className()), false)),
                        Map.of("name", constructor.name(), "class", java.className(), "view", ""));
            }
        }
        return new DataType(
                type, builder.open().constructors(), Map.of("class", Objects.requireNonNull(declaration.javaClass())));
    }

    private static List<Field> fields(Constructor constructor, JavaCase.RecordClass record, DataTypes types) {
        List<Field> fields = new ArrayList<>();
        for (JavaCase.Component component : record.components()) {
            Type type = types.annotation(constructor.arguments().get(fields.size()));
            fields.add(new Field(
                    component.accessor(),
                    isBoxed(component.descriptor(), type) ? Type.ANY : type,
                    false,
                    Map.of("accessor", component.accessor(), "descriptor", component.descriptor())));
        }
        return fields;
    }
}
