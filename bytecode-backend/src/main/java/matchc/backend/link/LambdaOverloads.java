package matchc.backend.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Generics;
import matchc.backend.layout.LambdaType;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.RuntimeTypes;
import matchc.target.Attribute;
import matchc.target.GenericType;
import ocse.ir.Function;
import org.objectweb.asm.Opcodes;

/**
 * Writes the overloads of a public function that take lambdas where it takes closures. One takes {@code Function} and
 * its like. It ends in varargs that are never given, so that Java's compiler tries it last and it makes no call ambiguous.
 * If Java has interfaces for some of the primitives, another takes those.
 */
final class LambdaOverloads {
    private static final JvmType NOTHING = JvmType.ofClass("java/lang/Void").array();

    private LambdaOverloads() {}

    static List<Code> of(Linker linker, Function function, Code target) {
        List<GenericType> types = Attribute.GENERIC.in(function.header().attributes(), List.of());
        int slots =
                target.method().parameters().stream().mapToInt(JvmType::slots).sum();
        if (types.size() != target.method().parameters().size() + 1 || slots >= Layouts.MAX_PARAMETER_SLOTS) {
            return List.of();
        }
        Map<Integer, LambdaType> exact = lambdas(target.method(), types, false);
        if (exact.isEmpty()) {
            return List.of();
        }
        Map<Integer, LambdaType> boxed = lambdas(target.method(), types, true);
        Code last = overload(linker, target, types, boxed, true);
        return exact.equals(boxed) ? List.of(last) : List.of(overload(linker, target, types, exact, false), last);
    }

    private static Map<Integer, LambdaType> lambdas(Method method, List<GenericType> types, boolean boxed) {
        Map<Integer, LambdaType> lambdas = new HashMap<>();
        for (int index = 0; index < method.parameters().size(); index++) {
            if (LambdaType.isFunction(types.get(index))
                    && method.parameters().get(index).equals(RuntimeTypes.CLOSURE)) {
                lambdas.put(index, LambdaType.of(((GenericType.Applied) types.get(index)).arguments(), boxed));
            }
        }
        return lambdas;
    }

    private static Code overload(
            Linker linker, Code target, List<GenericType> types, Map<Integer, LambdaType> lambdas, boolean isLast) {
        Method callee = target.method();
        List<JvmType> parameters = new ArrayList<>(callee.parameters());
        lambdas.forEach((index, lambda) -> parameters.set(index, lambda.method().owner()));
        List<GenericType> generic = new ArrayList<>(types);
        List<String> names = new ArrayList<>(target.parameterNames());
        if (isLast) {
            generic.add(parameters.size(), GenericType.ANY);
            parameters.add(NOTHING);
            names.add("$none");
        }
        Method method = new Method(callee.owner(), callee.name(), parameters, callee.result());
        Code code = new Code(target.access() | (isLast ? Opcodes.ACC_VARARGS : 0), method);
        code.describe(Generics.ofMethod(linker.layouts, method, generic, lambdas), names);
        int slot = 0;
        for (int index = 0; index < callee.parameters().size(); index++) {
            code.load(parameters.get(index), slot);
            slot += parameters.get(index).slots();
            LambdaType lambda = lambdas.get(index);
            if (lambda != null) {
                code.invokeStatic(linker.adapters.closureFactory(lambda));
            }
        }
        code.invokeStatic(callee);
        code.returnValue();
        return code;
    }
}
