package matchc.backend.layout;

import java.util.Optional;
import matchc.backend.jvm.JvmType;
import matchc.target.Representation;
import matchc.target.Standard;
import ocse.ir.Type;

/** The JVM type of each representation that has the same one in every program. */
final class FixedTypes implements Representation.Visitor<Optional<JvmType>> {
    private FixedTypes() {}

    /** Empty if the type depends on the program's declarations. */
    static Optional<JvmType> of(Type annotation) {
        return Representation.of(annotation).accept(new FixedTypes());
    }

    @Override
    public Optional<JvmType> standard(Standard standard) {
        JvmType type =
                switch (standard) {
                    case ANY -> JvmType.OBJECT;
                    case INT -> JvmType.LONG;
                    case FLOAT -> JvmType.DOUBLE;
                    case CHAR -> JvmType.CHAR;
                    case BOOL -> JvmType.BOOLEAN;
                    case UNIT -> JvmType.VOID;
                    case STRING -> JvmType.STRING;
                    case INT_ARRAY -> JvmType.LONG.array();
                    case FLOAT_ARRAY -> JvmType.DOUBLE.array();
                    case CHAR_ARRAY, BYTES -> JvmType.CHAR.array();
                    case BOOL_ARRAY -> JvmType.BOOLEAN.array();
                    case OBJECT_ARRAY -> JvmType.OBJECTS;
                    case FUNCTION -> RuntimeTypes.CLOSURE;
                    case EXCEPTION -> JvmType.THROWABLE;
                    case LIST -> RuntimeTypes.LIST;
                    case OPTION -> RuntimeTypes.OPTION;
                    case RESULT -> RuntimeTypes.RESULT;
                    case REF -> RuntimeTypes.REF;
                };
        return Optional.of(type);
    }

    @Override
    public Optional<JvmType> tuple(Representation.Tuple tuple) {
        return tuple.width() <= RuntimeTypes.MAX_TUPLE
                ? Optional.of(RuntimeTypes.named("Tuple" + tuple.width()))
                : Optional.empty();
    }

    @Override
    public Optional<JvmType> javaClass(Representation.JavaClass java) {
        return Optional.of(java.isArray() ? JvmType.of(java.name()) : JvmType.ofClass(java.name()));
    }

    @Override
    public Optional<JvmType> declared(Representation.Declared declared) {
        return Optional.empty();
    }
}
