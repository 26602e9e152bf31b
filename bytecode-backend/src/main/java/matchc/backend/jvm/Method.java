package matchc.backend.jvm;

import java.util.ArrayList;
import java.util.List;

/**
 * Names a method.
 *
 * @param parameters may hold {@link JvmType#VOID}, which the descriptor leaves out
 */
public record Method(JvmType owner, String name, List<JvmType> parameters, JvmType result) {
    public Method {
        parameters = List.copyOf(parameters);
    }

    public static Method of(JvmType owner, String name, JvmType result, JvmType... parameters) {
        return new Method(owner, name, List.of(parameters), result);
    }

    public static Method constructor(JvmType owner, List<JvmType> parameters) {
        return new Method(owner, "<init>", parameters, JvmType.VOID);
    }

    /** Reads the form {@code java/lang/Math.abs(J)J}. */
    public static Method parse(String text) {
        int open = text.indexOf('(');
        int dot = text.lastIndexOf('.', open);
        List<JvmType> parameters = new ArrayList<>();
        for (org.objectweb.asm.Type parameter : org.objectweb.asm.Type.getArgumentTypes(text.substring(open))) {
            parameters.add(JvmType.of(parameter.getDescriptor()));
        }
        JvmType result = JvmType.of(text.substring(text.indexOf(')') + 1));
        return new Method(JvmType.ofClass(text.substring(0, dot)), text.substring(dot + 1, open), parameters, result);
    }

    public String descriptor() {
        StringBuilder text = new StringBuilder("(");
        for (JvmType parameter : parameters) {
            text.append(parameter.isVoid() ? "" : parameter.descriptor());
        }
        return text.append(')').append(result.descriptor()).toString();
    }

    public Method in(JvmType other) {
        return new Method(other, name, parameters, result);
    }

    @Override
    public String toString() {
        return owner.name() + "." + name + descriptor();
    }
}
