package matchc.backend.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Conversions;
import matchc.backend.layout.LambdaType;
import matchc.backend.layout.RuntimeTypes;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Writes the classes that let a closure pass for a functional interface, and an instance of such an interface for a closure.
 * Each holds the other object in a field, and has one method that calls it.
 */
public final class Adapters {
    private final Linker linker;
    private final Map<Method, Method> toInterfaces = new HashMap<>();
    private final Map<List<Method>, Method> toClosures = new HashMap<>();

    Adapters(Linker linker) {
        this.linker = linker;
    }

    /** The static method that makes an instance of the interface which has this abstract method. */
    public Method interfaceFactory(Method implemented) {
        Method factory = toInterfaces.get(implemented);
        if (factory == null) {
            JvmType type = linker.homes.library().claimHelper("Adapter");
            ClassFile file = new ClassFile(
                    Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC,
                    type,
                    JvmType.OBJECT,
                    null,
                    implemented.owner().name());
            JvmField function = new JvmField(type, "function", RuntimeTypes.CLOSURE);
            file.add(forwarder(
                    implemented.in(type), function, Closures.apply(RuntimeTypes.CLOSURE, arity(implemented)), null));
            factory = finish(file, function, implemented.owner(), 0);
            toInterfaces.put(implemented, factory);
        }
        return factory;
    }

    /** The static method that makes a closure of a lambda. */
    Method closureFactory(LambdaType lambda) {
        List<Method> key = new ArrayList<>();
        for (LambdaType level = lambda; level != null; level = level.rest()) {
            key.add(level.method());
        }
        Method factory = toClosures.get(key);
        if (factory == null) {
            Method rest = lambda.rest() == null ? null : closureFactory(lambda.rest());
            JvmType type = linker.homes.library().claimHelper("Lambda");
            ClassFile file = ClassFile.synthetic(type, RuntimeTypes.CLOSURE);
            JvmType held = lambda.method().owner();
            JvmField function = new JvmField(type, "function", held);
            file.add(forwarder(Closures.apply(type, arity(lambda.method())), function, lambda.method(), rest));
            factory = finish(file, function, RuntimeTypes.CLOSURE, arity(lambda.method()));
            toClosures.put(key, factory);
        }
        return factory;
    }

    /** A method without parameters is a function of {@code ()}. */
    private static int arity(Method method) {
        return Math.max(1, method.parameters().size());
    }

    /** Takes last a static method that the result goes through, or null. */
    private Code forwarder(Method method, JvmField function, Method callee, @Nullable Method wrapper) {
        Code code = new Code(Opcodes.ACC_PUBLIC, method);
        Conversions conversions = new Conversions(code, linker.layouts);
        code.loadThis();
        code.getField(function);
        // Past what a closure takes at once, the arguments are passed one by one.
        boolean isWide = callee.parameters().size() > RuntimeTypes.MAX_DIRECT_ARGUMENTS;
        Method last = isWide ? Closures.apply(RuntimeTypes.CLOSURE, 1) : callee;
        int slot = 1;
        for (int index = 0; index < callee.parameters().size(); index++) {
            JvmType parameter = method.parameters().isEmpty()
                    ? JvmType.VOID
                    : method.parameters().get(index);
            code.load(parameter, slot);
            conversions.convert(parameter, callee.parameters().get(index));
            slot += parameter.slots();
            if (isWide && index < callee.parameters().size() - 1) {
                code.invokeVirtual(last);
                code.cast(RuntimeTypes.CLOSURE);
            }
        }
        boolean onInterface = !callee.owner().equals(RuntimeTypes.CLOSURE);
        code.invoke(onInterface ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL, last, onInterface);
        conversions.convert(
                callee.result(),
                wrapper == null ? method.result() : wrapper.parameters().get(0));
        if (wrapper != null) {
            code.invokeStatic(wrapper);
        }
        code.returnValue();
        return code;
    }

    /**
     * Adds the field and the ways to make an instance, and gives the static one. The arity is 0 unless that is a
     * closure.
     */
    private Method finish(ClassFile file, JvmField function, JvmType result, int arity) {
        file.add(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, function, null);
        Code constructor = new Code(Opcodes.ACC_PRIVATE, Method.constructor(file.type(), List.of(function.type())));
        DataClasses.initialize(constructor, List.of(function));
        constructor.loadThis();
        if (arity > 0) {
            constructor.pushInt(arity);
        }
        constructor.invokeConstructor(
                arity > 0 ? result : JvmType.OBJECT, arity > 0 ? List.of(JvmType.INT) : List.of());
        constructor.returnValue();
        file.add(constructor);

        Code factory = new Code(Opcodes.ACC_STATIC, Method.of(file.type(), "mlOf", result, function.type()));
        factory.allocate(file.type());
        factory.load(function.type(), 0);
        factory.invokeConstructor(file.type(), List.of(function.type()));
        factory.returnValue();
        file.add(factory);
        linker.write(file);
        return factory.method();
    }
}
