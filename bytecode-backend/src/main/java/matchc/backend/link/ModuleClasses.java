package matchc.backend.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.ConstantPool;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Generics;
import matchc.backend.layout.Home;
import matchc.backend.layout.Members;
import ocse.ir.DataType;
import ocse.ir.Function;
import org.objectweb.asm.Opcodes;

/**
 * Places the methods in the classes of their modules, then writes those and all the other classes. When a constant
 * pool is full, further methods go into further classes; a public one leaves a method behind that calls it. When
 * even those are too many, the module's class inherits the rest.
 */
public final class ModuleClasses {
    /** Of the 65,535 entries. The rest is for {@code main} and for the names of attributes. */
    private static final int POOL_ENTRIES = 60_000;

    /** The entries that a method may need when its code is elsewhere: a name, two types and two references. */
    private static final int FORWARDING_ENTRIES = 5;

    /** As many public methods as leave a third of a pool for their generic signatures and for member classes. */
    private static final int PUBLIC_METHODS_PER_CLASS = 8_000;

    /** The entries that record a member class. */
    private static final int NESTED_ENTRIES = 3;

    /** No instruction needs more than this many entries for each of its bytes. */
    private static final int ENTRIES_PER_BYTE = 3;

    /** One method of a function, where it ended up. */
    public record Placed(Method method, int bytes) {}

    private record Body(String function, Code code) {}

    private final Linker linker;
    private final TopLevels topLevels;
    private final Map<Home, List<Body>> bodies = new LinkedHashMap<>();
    private final Map<Home, String> sources = new HashMap<>();
    private final Map<String, JvmType> moved = new HashMap<>();

    public ModuleClasses(Linker linker, TopLevels topLevels) {
        this.linker = linker;
        this.topLevels = topLevels;
        for (Home home : linker.homes.all()) {
            bodies.put(home, new ArrayList<>());
        }
    }

    /** Adds a method that holds all or part of a function. */
    public void add(Function function, Code code) {
        Home home = linker.homes.of(function.header().attributes());
        bodiesOf(home).add(new Body(function.name(), code));
        String source = function.header().source();
        if (!source.isEmpty() && !home.isLibrary()) {
            sources.putIfAbsent(
                    home, source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1));
        }
    }

    /** Writes every class of the program, and tells where the methods of each function are. */
    public Map<String, List<Placed>> write() {
        writeGlobals();
        Map<Home, ClassFile> modules = new LinkedHashMap<>();
        Map<JvmType, ClassFile> files = new LinkedHashMap<>();
        Map<Home, List<ClassFile>> facades = new HashMap<>();
        for (Home home : linker.homes.all()) {
            List<ClassFile> facade = facadeOf(home);
            facades.put(home, facade);
            for (ClassFile part : facade) {
                files.put(part.type(), part);
            }
            ClassFile file = facade.get(0);
            modules.put(home, file);
            if (sources.containsKey(home)) {
                file.source(sources.get(home));
            }
            place(home, files);
        }
        new DataClasses(linker).write(modules);
        Map<String, List<Placed>> placed = new LinkedHashMap<>();
        for (Map.Entry<Home, ClassFile> module : modules.entrySet()) {
            List<ClassFile> facade = Objects.requireNonNull(facades.get(module.getKey()));
            int published = 0;
            for (Body body : bodiesOf(module.getKey())) {
                Code code = body.code();
                JvmType owner = moved.getOrDefault(keyOf(code), module.getKey().type());
                int bytes = Objects.requireNonNull(files.get(owner)).add(code, moved);
                if (!body.function().isEmpty()) {
                    placed.computeIfAbsent(body.function(), unused -> new ArrayList<>())
                            .add(new Placed(code.method().in(owner), bytes));
                }
                if (isPublic(code)) {
                    ClassFile part = facade.get(published++ / PUBLIC_METHODS_PER_CLASS);
                    recordForeignTypes(code.method(), part);
                    if (moved.containsKey(keyOf(code))) {
                        part.add(forwarder(code), moved);
                    }
                }
            }
            if (!module.getKey().isLibrary()) {
                module.getValue().add(topLevels.main(module.getKey()));
            }
        }
        for (ClassFile file : files.values()) {
            linker.write(file);
        }
        linker.closures.write(moved);
        linker.counts.write();
        topLevels.write(moved);
        return placed;
    }

    private List<Body> bodiesOf(Home home) {
        return Objects.requireNonNull(bodies.get(home));
    }

    /** The class of a module, and after it as many superclasses as its public methods need. */
    private List<ClassFile> facadeOf(Home home) {
        int methods = 0;
        for (Body body : bodiesOf(home)) {
            methods += isPublic(body.code()) ? 1 : 0;
        }
        List<ClassFile> facade = new ArrayList<>();
        JvmType parent = JvmType.OBJECT;
        for (; methods > PUBLIC_METHODS_PER_CLASS; methods -= PUBLIC_METHODS_PER_CLASS) {
            JvmType type = home.claimHelper("Inherited");
            facade.add(0, new ClassFile(Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, type, parent, null));
            parent = type;
        }
        facade.add(0, new ClassFile(Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, home.type(), parent, null));
        return facade;
    }

    private void writeGlobals() {
        Map<JvmType, ClassFile> files = new LinkedHashMap<>();
        for (Members.Global global : linker.members.globals()) {
            JvmField field = global.field();
            if (!files.containsKey(field.owner())) {
                files.put(field.owner(), ClassFile.synthetic(field.owner(), JvmType.OBJECT));
            }
            Objects.requireNonNull(files.get(field.owner())).add(Opcodes.ACC_STATIC, field, null);
            Method accessor = global.accessor();
            if (accessor != null) {
                Map<String, String> attributes = global.getter().attributes();
                Home home = linker.homes.of(attributes);
                Code code = new Code(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, accessor);
                code.describe(Generics.ofMethod(linker.layouts, accessor, attributes.get("generic")), List.of());
                code.invokeStatic(topLevels.guardOf(home));
                code.getStatic(field);
                code.returnValue();
                bodiesOf(home).add(new Body("", code));
            }
        }
        for (ClassFile file : files.values()) {
            linker.write(file);
        }
    }

    /** Fills the module's class with its public methods first, and opens further classes as needed. */
    private void place(Home home, Map<JvmType, ClassFile> files) {
        List<Code> ordered = new ArrayList<>();
        List<Code> hidden = new ArrayList<>();
        long bound = 0;
        for (Body body : bodiesOf(home)) {
            (isPublic(body.code()) ? ordered : hidden).add(body.code());
            bound += (long) ENTRIES_PER_BYTE * body.code().size()
                    + FORWARDING_ENTRIES
                    + body.code().method().parameters().size();
        }
        int nested = linker.layouts.generatedTypes().size()
                + linker.layouts.generatedExceptions().size();
        int forwarders = Math.min(ordered.size(), PUBLIC_METHODS_PER_CLASS);
        boolean inherits = forwarders < ordered.size();
        if (!inherits && bound + (long) NESTED_ENTRIES * nested < POOL_ENTRIES) {
            return;
        }
        ordered.addAll(hidden);
        JvmType owner = home.type();
        ConstantPool pool = new ConstantPool();
        for (Code code : ordered) {
            pool.add(code);
            forwarders--;
            int reserved = owner.equals(home.type())
                    ? NESTED_ENTRIES * nested + FORWARDING_ENTRIES * Math.max(0, forwarders)
                    : 0;
            boolean isInherited = inherits && forwarders == -1 && owner.equals(home.type());
            if (isInherited || pool.entries() + reserved > POOL_ENTRIES) {
                owner = home.claimHelper("Code");
                ClassFile file = ClassFile.synthetic(owner, JvmType.OBJECT);
                if (sources.containsKey(home)) {
                    file.source(sources.get(home));
                }
                files.put(owner, file);
                pool = new ConstantPool();
                pool.add(code);
            }
            if (!owner.equals(home.type())) {
                moved.put(keyOf(code), owner);
            }
        }
    }

    /** Java's compiler learns that a class in a signature is a member of another only from the class that names it. */
    private void recordForeignTypes(Method method, ClassFile file) {
        List<JvmType> mentioned = new ArrayList<>(method.parameters());
        mentioned.add(method.result());
        for (JvmType name : mentioned) {
            DataType type = linker.layouts.generatedTypes().get(name);
            if (type != null) {
                file.nest(name, linker.homes.of(type.attributes()).type(), DataClasses.accessOf(type));
            }
        }
    }

    private static Code forwarder(Code target) {
        Code code = new Code(target.access(), target.method());
        code.describeAs(target);
        int slot = 0;
        for (JvmType parameter : target.method().parameters()) {
            code.load(parameter, slot);
            slot += parameter.slots();
        }
        code.invokeStatic(target.method());
        code.returnValue();
        return code;
    }

    private static boolean isPublic(Code code) {
        return (code.access() & Opcodes.ACC_PUBLIC) != 0;
    }

    private static String keyOf(Code code) {
        return code.method().owner().name() + "." + code.method().name();
    }
}
