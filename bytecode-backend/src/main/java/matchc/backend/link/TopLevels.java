package matchc.backend.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.jvm.Target;
import matchc.backend.layout.Home;
import matchc.backend.layout.Members;
import matchc.backend.layout.RuntimeTypes;
import matchc.target.Operator;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Primitive;
import ocse.ir.Term;
import ocse.ir.Test;
import org.objectweb.asm.Opcodes;

/**
 * Gets each module's top level run once, by either of two ways. {@code main} runs it as an ordinary method, since the
 * JIT compiles poorly while a class is being initialized. A call from Java runs it in the initializer of a holder
 * class, which makes other threads wait for it and afterwards costs nothing.
 */
public final class TopLevels {
    private static final JvmType RUNNABLE = JvmType.ofClass("java/lang/Runnable");

    private final Linker linker;
    private final Map<Home, JvmType> runners = new LinkedHashMap<>();
    private final Map<Home, Method> guards = new LinkedHashMap<>();
    private final Set<String> readingGlobals = new HashSet<>();

    public TopLevels(Linker linker) {
        this.linker = linker;
        for (Home home : linker.homes.all()) {
            runners.put(home, home.claimHelper("TopLevel"));
        }
        findReadersOfGlobals();
    }

    /** The {@code Runnable} classes that run the top levels of the whole program, in order. */
    public List<String> runners() {
        List<String> names = new ArrayList<>();
        for (JvmType runner : runners.values()) {
            names.add(runner.name());
        }
        return names;
    }

    /** Makes sure that the top level has run, if Java may call the function and it may read a global. */
    public void guard(Code code, Function function) {
        if (Members.isPublic(function) && readingGlobals.contains(function.name())) {
            code.invokeStatic(guardOf(linker.homes.of(function.header().attributes())));
        }
    }

    Method guardOf(Home home) {
        Method guard = guards.get(home);
        if (guard == null) {
            for (Home needed : linker.homes.neededBy(home)) {
                guardOf(needed);
            }
            guard = Method.of(home.claimHelper("Ready"), "ensure", JvmType.VOID);
            guards.put(home, guard);
        }
        return guard;
    }

    Code main(Home home) {
        JvmType strings = JvmType.STRING.array();
        Code code = new Code(
                Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, Method.of(home.type(), "main", JvmType.VOID, strings));
        List<Home> steps = new ArrayList<>(linker.homes.neededBy(home));
        steps.add(home);
        code.pushInt(steps.size());
        code.newArray(RUNNABLE);
        for (int index = 0; index < steps.size(); index++) {
            code.op(Opcodes.DUP);
            code.pushInt(index);
            newRunner(code, steps.get(index));
            code.op(Opcodes.AASTORE);
        }
        code.pushString(home.type().name().replace('/', '.'));
        code.load(strings, 0);
        code.invokeStatic(Method.of(
                RuntimeTypes.LAUNCHER, "launchAndExit", JvmType.VOID, RUNNABLE.array(), JvmType.STRING, strings));
        code.returnValue();
        return code;
    }

    /** Takes the methods that did not fit in their module's class. */
    void write(Map<String, JvmType> moved) {
        Map<Home, List<Function>> functions = new HashMap<>();
        for (Function function : linker.program.functions().values()) {
            Home home = linker.homes.of(function.header().attributes());
            if (!functions.containsKey(home)) {
                functions.put(home, new ArrayList<>());
            }
            Objects.requireNonNull(functions.get(home)).add(function);
        }
        for (Map.Entry<Home, JvmType> runner : runners.entrySet()) {
            writeRunner(runner.getKey(), runner.getValue(), functions.getOrDefault(runner.getKey(), List.of()), moved);
        }
        for (Map.Entry<Home, Method> guard : guards.entrySet()) {
            writeHolder(guard.getKey(), guard.getValue());
        }
    }

    private void writeRunner(Home home, JvmType type, List<Function> functions, Map<String, JvmType> moved) {
        ClassFile file = new ClassFile(
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC,
                type,
                JvmType.OBJECT,
                null,
                RUNNABLE.name());
        Code constructor = new Code(Opcodes.ACC_PUBLIC, Method.constructor(type, List.of()));
        constructor.loadThis();
        constructor.invokeConstructor(JvmType.OBJECT, List.of());
        constructor.returnValue();
        file.add(constructor);

        JvmField started = new JvmField(type, "started", JvmType.BOOLEAN);
        file.add(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_VOLATILE, started, null);
        Code run = new Code(Opcodes.ACC_PUBLIC, Method.of(type, "run", JvmType.VOID));
        Target done = new Target();
        run.getStatic(started);
        run.jumpIf(Opcodes.IFNE, done);
        run.pushInt(1);
        run.putStatic(started);
        JvmField counts = home.isLibrary() ? linker.counts.array() : null;
        if (counts != null) {
            run.getStatic(counts);
            run.pop(counts.type());
        }
        HandlerClasses.load(linker, run, functions);
        Function topLevel = linker.homes.topLevel(home);
        if (topLevel != null) {
            Method method = linker.members.methodOf(topLevel.name());
            run.invokeStatic(method);
            run.pop(method.result());
        }
        run.mark(done);
        run.frame(new JvmType[0]);
        run.returnValue();
        file.add(run, moved);
        linker.write(file);
    }

    private void writeHolder(Home home, Method guard) {
        ClassFile file = ClassFile.synthetic(guard.owner(), JvmType.OBJECT);
        Code initializer = Code.classInitializer(guard.owner());
        // Going through the other holders takes their locks in one order, so threads cannot deadlock.
        for (Home needed : linker.homes.neededBy(home)) {
            initializer.invokeStatic(guardOf(needed));
        }
        initializer.invokeVirtual(Method.of(newRunner(initializer, home), "run", JvmType.VOID));
        initializer.returnValue();
        file.add(initializer);
        Code empty = new Code(Opcodes.ACC_STATIC, guard);
        empty.returnValue();
        file.add(empty);
        linker.write(file);
    }

    private JvmType newRunner(Code code, Home home) {
        JvmType type = Objects.requireNonNull(runners.get(home));
        code.allocate(type);
        code.invokeConstructor(type, List.of());
        return type;
    }

    private void findReadersOfGlobals() {
        Map<String, List<String>> users = new HashMap<>();
        Deque<String> pending = new ArrayDeque<>();
        for (Function function : linker.program.functions().values()) {
            for (Cont cont : function.conts().values()) {
                Expr expr = cont.term() instanceof Term.Continue step ? step.expr() : null;
                String used = expr instanceof Expr.Call call
                        ? call.function()
                        : expr instanceof Expr.Closure closure ? closure.function() : null;
                Primitive primitive = expr instanceof Expr.Operation operation
                        ? operation.primitive()
                        : cont.term() instanceof Term.Branch branch && branch.test() instanceof Test.Holds holds
                                ? holds.predicate()
                                : null;
                if (used != null) {
                    users.computeIfAbsent(used, unused -> new ArrayList<>()).add(function.name());
                } else if (primitive != null && Operator.of(primitive) instanceof Operator.GetGlobal) {
                    pending.add(function.name());
                }
            }
        }
        while (!pending.isEmpty()) {
            String function = pending.remove();
            if (readingGlobals.add(function)) {
                pending.addAll(users.getOrDefault(function, List.of()));
            }
        }
    }
}
