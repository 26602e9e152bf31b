package matchc.backend.jvm;

import java.util.ArrayList;
import java.util.List;
import matchc.target.MethodName;
import org.jspecify.annotations.Nullable;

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

    public static Method of(MethodName method) {
        List<JvmType> parameters = new ArrayList<>();
        for (org.objectweb.asm.Type parameter : org.objectweb.asm.Type.getArgumentTypes(method.descriptor())) {
            parameters.add(JvmType.of(parameter.getDescriptor()));
        }
        JvmType result = JvmType.of(
                org.objectweb.asm.Type.getReturnType(method.descriptor()).getDescriptor());
        return new Method(JvmType.ofClass(method.owner()), method.name(), parameters, result);
    }

    public MethodName toName() {
        return new MethodName(owner.name(), name, descriptor());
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
        return toName().toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Method that
                && owner.equals(that.owner)
                && name.equals(that.name)
                && parameters.equals(that.parameters)
                && result.equals(that.result);
    }

    @Override
    public int hashCode() {
        return 31 * owner.hashCode() + name.hashCode();
    }
}
