package matchc.backend.emit;

import java.util.ArrayList;
import java.util.List;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.target.Access;
import matchc.target.Operator;
import ocse.ir.Atom;
import org.objectweb.asm.Opcodes;

/** Writes each use of one of Java's classes that is not the call of a static method or of a constructor. */
final class JavaMembers {
    private JavaMembers() {}

    /** Gives the type that is left on the stack. */
    static JvmType use(Operands operands, Operator.Call call, List<Atom> arguments) {
        Code code = operands.code;
        Method member = Method.of(call.method());
        if (call.access() == Access.CLASS) {
            String owner = call.method().owner();
            code.pushClass(owner.startsWith("[") ? JvmType.of(owner) : member.owner());
            return member.result();
        }
        if (call.access() == Access.IMPLEMENT) {
            Method factory = operands.linker.adapters.interfaceFactory(member);
            operands.push(arguments, factory.parameters());
            code.invokeStatic(factory);
            return factory.result();
        }
        List<JvmType> wanted = new ArrayList<>(call.access().hasReceiver() ? List.of(member.owner()) : List.of());
        wanted.addAll(member.parameters());
        operands.push(arguments, wanted);
        switch (call.access()) {
            case VIRTUAL ->
                code.invoke(
                        call.inInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL,
                        member,
                        call.inInterface());
            case INSTANCE_OF -> code.instanceOf(member.owner());

            default -> field(code, member, call.access() == Access.STATIC_FIELD);
        }
        return member.result();
    }

    private static void field(Code code, Method member, boolean isStatic) {
        boolean reads = member.parameters().isEmpty();
        JvmField field = new JvmField(
                member.owner(),
                member.name(),
                reads ? member.result() : member.parameters().get(0));
        if (isStatic && reads) {
            code.getStatic(field);
        } else if (isStatic) {
            code.putStatic(field);
        } else if (reads) {
            code.getField(field);
        } else {
            code.putField(field);
        }
    }
}
