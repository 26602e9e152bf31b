package matchc.backend.link;

import java.util.List;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.layout.Conversions;
import matchc.backend.layout.Shape;
import ocse.ir.Constant;

/** Pushes constants. */
public final class Constants implements Constant.Visitor<JvmType> {
    private final Code code;
    private final Linker linker;
    private final JvmType wanted;

    private Constants(Code code, Linker linker, JvmType wanted) {
        this.code = code;
        this.linker = linker;
        this.wanted = wanted;
    }

    public static void push(Code code, Linker linker, Constant constant, JvmType wanted) {
        if (!wanted.isVoid()) {
            new Conversions(code, linker.layouts).convert(constant.accept(new Constants(code, linker, wanted)), wanted);
        }
    }

    @Override
    public JvmType ordinal(Constant.Ordinal constant) {
        JvmType type = wanted.equals(JvmType.INT) ? wanted : linker.layouts.typeOf(constant.type());
        if (type.equals(JvmType.LONG)) {
            code.pushLong(constant.value());
        } else {
            code.pushInt((int) constant.value());
        }
        return type;
    }

    @Override
    public JvmType real(Constant.Real constant) {
        code.pushDouble(constant.value());
        return JvmType.DOUBLE;
    }

    @Override
    public JvmType text(Constant.Text constant) {
        if (constant.value().length() > Code.MAX_STRING_CHARS) {
            code.getStatic(linker.tables.longString(constant.value()));
        } else {
            code.pushString(constant.value());
        }
        return JvmType.STRING;
    }

    @Override
    public JvmType nullary(Constant.Nullary constant) {
        Shape shape = linker.layouts.shapeOf(constant.constructor());
        JvmField instance = shape.instance();
        if (instance != null) {
            code.getStatic(instance);
        } else {
            code.allocate(shape.type());
            code.invokeConstructor(shape.type(), List.of());
        }
        return shape.type();
    }

    @Override
    public JvmType unit(Constant.Unit constant) {
        return JvmType.VOID;
    }

    @Override
    public JvmType undefined(Constant.Undefined constant) {
        // An undefined scalar may pass through a box and be unboxed again.
        JvmType own = linker.layouts.typeOf(constant.type());
        JvmType type = own.isPrimitive() && wanted.equals(JvmType.OBJECT) ? own : wanted;
        code.pushDefault(type);
        return type;
    }
}
