package matchc.backend.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Home;
import matchc.backend.layout.Members;
import matchc.backend.layout.RuntimeTypes;
import matchc.target.Attribute;
import matchc.target.Operator;
import matchc.target.Symbol;
import ocse.ir.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Gets each module's top level run before its values are read, through an instance of the runtime's {@code TopLevel}.
 * {@code main} runs it, and a method that Java may call requires it first.
 *
 * <p>A top level that calls no Java code cannot be called back. It is required from the initializer of a holder class,
 * which afterwards costs nothing. Any other is asked at each call, since the JVM would let a call on the same thread pass
 * the holder, and would hold one on another thread where nothing can release it.
 */
public final class TopLevels {
    private static final JvmType RUNNABLE = JvmType.ofClass("java/lang/Runnable");
    private static final Method REQUIRE =
            Method.of(RuntimeTypes.TOP_LEVEL, "require", JvmType.VOID, JvmType.INT, JvmType.STRING);
    private static final Method DEFINE = Method.of(RuntimeTypes.TOP_LEVEL, "define", JvmType.VOID, JvmType.INT);

    private final Linker linker;
    private final Dependencies dependencies;
    private final Map<Home, JvmField> instances = new LinkedHashMap<>();
    private final Map<Home, Method> holders = new LinkedHashMap<>();

    TopLevels(Linker linker) {
        this.linker = linker;
        dependencies = new Dependencies(linker.program, linker.homes, linker.layouts);
        for (Home home : linker.homes.all()) {
            JvmType type = home.claimHelper("TopLevel");
            instances.put(home, new JvmField(type, "INSTANCE", type));
        }
    }

    /** The classes whose {@code INSTANCE} runs each top level of the whole program, in order. */
    public List<String> runners() {
        List<String> names = new ArrayList<>();
        for (JvmField instance : withLibraries(linker.homes.all())) {
            names.add(instance.owner().name());
        }
        return names;
    }

    /** The class that runs each module's top level. */
    public Map<Symbol, String> addresses() {
        Map<Symbol, String> addresses = new HashMap<>();
        for (Home home : instances.keySet()) {
            addresses.put(
                    new Symbol(Symbol.Kind.MODULE, home.module()),
                    instanceOf(home).owner().name());
        }
        return addresses;
    }

    /** The top levels of some modules, each after those that it needs of libraries. */
    private List<JvmField> withLibraries(List<Home> homes) {
        Set<JvmField> all = new LinkedHashSet<>();
        for (Home home : homes) {
            all.addAll(LibraryStart.instances(linker, home));
            if (home.isLibrary()) {
                all.add(instanceOf(home));
            }
        }
        for (Home home : homes) {
            all.add(instanceOf(home));
        }
        return List.copyOf(all);
    }

    /** Makes sure that the values which a function may read are defined, unless only ML calls it. */
    public void guard(Code code, Function function) {
        boolean isPublic = Members.isPublic(function);
        // What a library's function reads is not known, and the library's build must be checked in any case.
        if (!(dependencies.readsGlobals(function) || linker.homes.linkage().usesLibraries())
                || !(isPublic || Attribute.INIT.isIn(function.header().attributes()))) {
            return;
        }
        Home home = linker.homes.of(function.header().attributes());
        Dependencies.Value own = null;
        for (Dependencies.Value value : dependencies.lastValuesReadBy(function)) {
            if (value.home().equals(home)) {
                own = value;
            } else {
                // That top level may be under way, and have called this module through Java.
                require(code, value.home(), value);
            }
        }
        if (isPublic) {
            require(code, home, own);
        }
    }

    void guard(Code code, Members.Global global) {
        Home home = linker.homes.of(global.getter().attributes());
        require(code, home, dependencies.value(((Operator.GetGlobal) Operator.of(global.getter())).global()));
    }

    /** Follows the store of a global. */
    public void noteDefined(Code code, String global) {
        Dependencies.Value value = dependencies.value(global);
        if (value != null) {
            code.getStatic(instanceOf(value.home()));
            code.pushInt(value.count());
            code.invokeVirtual(DEFINE);
        }
    }

    Code main(Home home) {
        JvmType strings = JvmType.STRING.array();
        Code code = new Code(
                Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, Method.of(home.type(), "main", JvmType.VOID, strings));
        List<Home> homes = new ArrayList<>(linker.homes.neededBy(home));
        homes.add(home);
        List<JvmField> steps = withLibraries(homes);
        code.pushInt(steps.size());
        code.newArray(RUNNABLE);
        for (int index = 0; index < steps.size(); index++) {
            code.op(Opcodes.DUP);
            code.pushInt(index);
            code.getStatic(steps.get(index));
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
        for (Home home : instances.keySet()) {
            functions.put(home, new ArrayList<>());
        }
        for (Function function : linker.program.functions().values()) {
            Objects.requireNonNull(
                            functions.get(linker.homes.of(function.header().attributes())))
                    .add(function);
        }
        for (Home home : instances.keySet()) {
            TopLevelClass file = new TopLevelClass(linker, dependencies, home, instanceOf(home));
            Code others = file.requireOthers();
            List<Home> needed = linker.homes.neededBy(home);
            int standard = Math.min(1, needed.size());
            for (Home other : needed.subList(0, standard)) {
                require(others, other, null);
            }
            for (JvmField ofLibrary : LibraryStart.instances(linker, home)) {
                ask(others, ofLibrary, null);
            }
            for (Home other : needed.subList(standard, needed.size())) {
                require(others, other, null);
            }
            file.write(others, Objects.requireNonNull(functions.get(home)), moved);
        }
        for (Map.Entry<Home, Method> holder : holders.entrySet()) {
            writeHolder(holder.getKey(), holder.getValue());
        }
    }

    private void require(Code code, Home home, Dependencies.@Nullable Value value) {
        if (dependencies.callsJava(home)) {
            ask(code, instanceOf(home), value);
            return;
        }
        if (!holders.containsKey(home)) {
            holders.put(home, Method.of(home.claimHelper("Ready"), "ensure", JvmType.VOID));
        }
        code.invokeStatic(Objects.requireNonNull(holders.get(home)));
    }

    private static void ask(Code code, JvmField topLevel, Dependencies.@Nullable Value value) {
        code.getStatic(topLevel);
        code.pushInt(value == null ? 0 : value.count());
        code.pushString(value == null ? "" : value.name());
        code.invokeVirtual(REQUIRE);
    }

    private void writeHolder(Home home, Method ensure) {
        ClassFile file = ClassFile.synthetic(ensure.owner(), JvmType.OBJECT);
        Code initializer = Code.classInitializer(ensure.owner());
        ask(initializer, instanceOf(home), null);
        initializer.returnValue();
        file.add(initializer);
        Code empty = new Code(Opcodes.ACC_STATIC, ensure);
        empty.returnValue();
        file.add(empty);
        linker.write(file);
    }

    private JvmField instanceOf(Home home) {
        return Objects.requireNonNull(instances.get(home));
    }
}
