package matchc.backend.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.jvm.Target;
import matchc.backend.layout.Conversions;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Synthetic;
import matchc.target.Attribute;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Primitive;
import ocse.ir.Term;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Writes a subclass of {@code Closure} for each function and number of captured values, with typed fields. */
public final class Closures {
    private static final List<BiFunction<JvmType, Integer, Method>> WAYS_TO_APPLY =
            List.of(Closures::apply, Synthetic::tailMethod);

    private final Linker linker;
    private final Map<String, JvmType> classes = new HashMap<>();
    private final List<Wanted> wanted = new ArrayList<>();

    /** The names of the methods by which the program applies closures, among those of its primitives. */
    private @Nullable Set<String> called;

    private record Wanted(
            JvmType type,
            Method function,
            int captured,
            @Nullable Method tailEntry) {}

    Closures(Linker linker) {
        this.linker = linker;
    }

    /** Where the only instance is kept, if nothing is captured. */
    public static JvmField instance(JvmType type) {
        return new JvmField(type, "INSTANCE", RuntimeTypes.CLOSURE);
    }

    public static Method apply(JvmType owner, int arguments) {
        return new Method(owner, "apply" + arguments, Collections.nCopies(arguments, JvmType.OBJECT), JvmType.OBJECT);
    }

    public JvmType classOf(String function, int captured) {
        JvmType type = classes.get(captured + " " + function);
        if (type == null) {
            Method method = linker.members.methodOf(function);
            Map<String, String> attributes =
                    linker.program.function(function).header().attributes();
            type = linker.homes.of(attributes).claimHelper(method.name());
            classes.put(captured + " " + function, type);
            String entry = Attribute.TAIL_ENTRY.in(attributes);
            Method tail = entry == null ? null : linker.members.methodOf(entry);
            boolean isPacked = tail != null
                    && tail.parameters().size() < method.parameters().size();
            wanted.add(new Wanted(type, method, captured, isPacked ? null : tail));
        }
        return type;
    }

    /** Takes the methods that did not fit in their module's class. */
    void write(Map<String, JvmType> moved) {
        for (Wanted closure : wanted) {
            ClassFile file = ClassFile.synthetic(closure.type(), RuntimeTypes.CLOSURE);
            List<JvmField> fields = new ArrayList<>();
            for (JvmType type : closure.function().parameters().subList(0, closure.captured())) {
                fields.add(new JvmField(closure.type(), "captured" + fields.size(), type));
            }
            file.add(constructor(closure, fields, file));
            file.add(body(closure, fields), moved);
            if (closure.tailEntry() != null) {
                file.add(tailBody(closure, closure.tailEntry(), fields), moved);
            }
            addOverApplications(file, closure);
            if (fields.isEmpty()) {
                DataClasses.addInstance(file, Opcodes.ACC_SYNTHETIC, instance(closure.type()));
            }
            linker.write(file);
        }
    }

    /**
     * A closure that gives a function gets its own copy of each inherited method for too many arguments, if the program
     * calls that. In the copy HotSpot knows both functions, and need not make the closure between them.
     */
    private void addOverApplications(ClassFile file, Wanted closure) {
        if (!closure.function().result().equals(RuntimeTypes.CLOSURE)) {
            return;
        }
        int arity = closure.function().parameters().size() - closure.captured();
        for (int count = arity + 1; count <= RuntimeTypes.MAX_DIRECT_ARGUMENTS; count++) {
            for (BiFunction<JvmType, Integer, Method> kind : WAYS_TO_APPLY) {
                if (isCalled(kind.apply(RuntimeTypes.CLOSURE, count))) {
                    Code code = new Code(Opcodes.ACC_PUBLIC, kind.apply(closure.type(), count));
                    code.loadThis();
                    List<JvmType> parameters = code.method().parameters();
                    for (int index = 0; index < parameters.size(); index++) {
                        if (index == arity) {
                            code.invokeVirtual(apply(closure.type(), arity));
                            code.cast(RuntimeTypes.CLOSURE);
                        }
                        code.load(parameters.get(index), 1 + index);
                    }
                    code.invokeVirtual(kind.apply(RuntimeTypes.CLOSURE, count - arity));
                    code.returnValue();
                    file.add(code);
                }
            }
        }
    }

    private boolean isCalled(Method method) {
        if (called == null) {
            called = new HashSet<>();
            for (Function function : linker.program.functions().values()) {
                for (Cont cont : function.conts().values()) {
                    if (cont.term() instanceof Term.Continue step && step.expr() instanceof Expr.Apply apply) {
                        called.add(apply(RuntimeTypes.CLOSURE, apply.arguments().size())
                                .toString());
                    }
                }
            }
            linker.program.primitives().stream().map(Primitive::name).forEach(called::add);
        }
        return called.contains(method.toString());
    }

    private static Code constructor(Wanted closure, List<JvmField> fields, ClassFile file) {
        List<JvmType> parameters = closure.function().parameters();
        Code code = new Code(0, Method.constructor(closure.type(), parameters.subList(0, fields.size())));
        for (JvmField field : fields) {
            if (!field.type().isVoid()) {
                file.add(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, field, null);
            }
        }
        DataClasses.initialize(code, fields);
        code.loadThis();
        code.pushInt(parameters.size() - fields.size());
        code.invokeConstructor(RuntimeTypes.CLOSURE, List.of(JvmType.INT));
        code.returnValue();
        return code;
    }

    private Code body(Wanted closure, List<JvmField> fields) {
        int arity = closure.function().parameters().size() - fields.size();
        Method method = arity <= RuntimeTypes.MAX_DIRECT_ARGUMENTS
                ? apply(closure.type(), arity)
                : Method.of(closure.type(), "invoke", JvmType.OBJECT, JvmType.OBJECTS);
        Code code = new Code(Opcodes.ACC_PUBLIC, method);
        pushArguments(code, closure, fields);
        callAndReturn(code, closure.function());
        return code;
    }

    /** An entry that takes the length of the chain of tail calls is not called once that is too long. */
    private Code tailBody(Wanted closure, Method entry, List<JvmField> fields) {
        int arity = closure.function().parameters().size() - fields.size();
        boolean direct = arity <= RuntimeTypes.MAX_DIRECT_ARGUMENTS;
        Method method = direct
                ? Synthetic.tailMethod(closure.type(), arity)
                : Method.of(closure.type(), "mlTailInvoke", JvmType.OBJECT, JvmType.OBJECTS, JvmType.LONG);
        Code code = new Code(Opcodes.ACC_PUBLIC, method);
        int depthSlot = method.parameters().size();
        boolean counts =
                entry.parameters().size() > closure.function().parameters().size();
        Target tooDeep = new Target();
        if (counts) {
            code.load(JvmType.LONG, depthSlot);
            code.pushLong(RuntimeTypes.MAX_TAIL_DEPTH);
            code.op(Opcodes.LCMP);
            code.jumpIf(Opcodes.IFGT, tooDeep);
        }
        pushArguments(code, closure, fields);
        if (counts) {
            code.load(JvmType.LONG, depthSlot);
        }
        callAndReturn(code, entry);
        if (counts) {
            List<JvmType> locals = new ArrayList<>(List.of(closure.type()));
            locals.addAll(method.parameters().subList(0, depthSlot - 1));
            code.mark(tooDeep);
            code.frame(locals.toArray(new JvmType[0]));
            bounce(code, direct ? arity : -1);
        }
        return code;
    }

    /** Takes the number of arguments, or -1 if they are in an array already. */
    private static void bounce(Code code, int arguments) {
        code.allocate(RuntimeTypes.BOUNCE);
        code.loadThis();
        if (arguments < 0) {
            code.load(JvmType.OBJECTS, 1);
        } else {
            code.pushInt(arguments);
            code.newArray(JvmType.OBJECT);
        }
        for (int index = 0; index < arguments; index++) {
            code.op(Opcodes.DUP);
            code.pushInt(index);
            code.load(JvmType.OBJECT, 1 + index);
            code.op(Opcodes.AASTORE);
        }
        code.invokeConstructor(RuntimeTypes.BOUNCE, List.of(RuntimeTypes.CLOSURE, JvmType.OBJECTS));
        code.returnValue();
    }

    /** What has been captured, and then the method's own arguments. */
    private void pushArguments(Code code, Wanted closure, List<JvmField> fields) {
        List<JvmType> parameters = closure.function().parameters();
        int arity = parameters.size() - fields.size();
        boolean direct = arity <= RuntimeTypes.MAX_DIRECT_ARGUMENTS;
        for (JvmField field : fields) {
            if (!field.type().isVoid()) {
                code.loadThis();
                code.getField(field);
            }
        }
        for (int index = 0; index < arity; index++) {
            JvmType parameter = parameters.get(fields.size() + index);
            if (parameter.isVoid()) {
                continue;
            }
            code.load(JvmType.OBJECT, direct ? 1 + index : 1);
            if (!direct) {
                code.pushInt(index);
                code.op(Opcodes.AALOAD);
            }
            new Conversions(code, linker.layouts).convert(JvmType.OBJECT, parameter);
        }
    }

    private void callAndReturn(Code code, Method function) {
        code.invokeStatic(function);
        new Conversions(code, linker.layouts).convert(function.result(), JvmType.OBJECT);
        code.returnValue();
    }
}
