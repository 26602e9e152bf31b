package matchc.backend.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Home;
import matchc.backend.layout.MemberClass;
import matchc.backend.layout.Members;
import matchc.target.Attribute;
import ocse.ir.Function;
import org.objectweb.asm.Opcodes;

/** Collects the methods of each module, and then writes its classes and all the others. */
public final class ModuleClasses {
    /** One method of a function, where it ended up. */
    public record Placed(Method method, int bytes) {}

    private final Linker linker;
    private final Map<Home, Contents> modules = new LinkedHashMap<>();
    private final Map<Code, String> functionOf = new HashMap<>();
    private final Map<String, List<Placed>> placed = new LinkedHashMap<>();

    /** The class of each method that is not in the one that its callers name, as {@link ClassFile#add} takes it. */
    private final Map<String, JvmType> moved = new HashMap<>();

    private final Map<String, LibraryFile> libraryFiles = new LinkedHashMap<>();

    private record LibraryFile(JvmType type, List<Code> methods) {}

    private static final class Contents {
        final List<Code> methods = new ArrayList<>();
        final List<Code> mains = new ArrayList<>();
        final Map<JvmType, ClassFile> files = new LinkedHashMap<>();

        ClassFile file(JvmType type) {
            return Objects.requireNonNull(files.get(type));
        }
    }

    public ModuleClasses(Linker linker) {
        this.linker = linker;
        for (Home home : linker.homes.all()) {
            modules.put(home, new Contents());
        }
    }

    /** Adds a method that holds all or part of a function. */
    public void add(Function function, Code code) {
        Home home = linker.homes.of(function.header().attributes());
        functionOf.put(code, Attribute.VARIANT_OF.in(function.header().attributes(), function.name()));
        String source = function.header().source();
        if (home.isLibrary() && source.startsWith("<")) {
            addToLibrary(source.substring(1, source.length() - 1), code);
        } else {
            moduleOf(home).methods.add(code);
            if (code.isPublic()) {
                moduleOf(home).methods.addAll(LambdaOverloads.of(linker, function, code));
            }
        }
    }

    /** A class names one source, so each file of the library has a class of its own. */
    private void addToLibrary(String source, Code code) {
        LibraryFile file = libraryFiles.get(source);
        if (file == null) {
            JvmType type = linker.homes.library().claimHelper("File_" + source.replace(".ml", ""));
            file = new LibraryFile(type, new ArrayList<>());
            libraryFiles.put(source, file);
        }
        file.methods().add(code);
        moved.put(code.method().toString(), file.type());
    }

    /** Writes every class of the program, and tells where the methods of each function are. */
    public Map<String, List<Placed>> write() {
        addAccessors();
        // Any method may call one that has moved, so all are placed before the first is written.
        Map<Home, Placement> placements = new LinkedHashMap<>();
        for (Home home : modules.keySet()) {
            placements.put(home, place(home));
        }
        for (Map.Entry<Home, Placement> placement : placements.entrySet()) {
            write(placement.getKey(), placement.getValue());
        }
        for (Map.Entry<String, LibraryFile> source : libraryFiles.entrySet()) {
            ClassFile file = ClassFile.synthetic(source.getValue().type(), JvmType.OBJECT);
            for (Code code : source.getValue().methods()) {
                add(code, file);
            }
            linker.write(file, source.getKey());
        }
        Globals.writeFields(linker);
        new DataClasses(linker).write();
        linker.topLevels.write(moved);
        linker.closures.write(moved);
        linker.sharedValues.write();
        linker.counts.write();
        return placed;
    }

    private Contents moduleOf(Home home) {
        return Objects.requireNonNull(modules.get(home));
    }

    private void addAccessors() {
        for (Members.Global global : linker.members.globals()) {
            Method accessor = global.accessor();
            if (accessor != null) {
                Home home = linker.homes.of(global.getter().attributes());
                moduleOf(home).methods.add(Globals.accessor(linker, global, accessor));
            }
        }
    }

    private Placement place(Home home) {
        Contents module = moduleOf(home);
        if (!home.isLibrary()) {
            module.mains.add(linker.topLevels.main(home));
        }
        Placement placement = new Placement(linker, home, module.methods, module.mains);
        for (Code code : module.methods) {
            if (!placement.ownerOf(code).equals(home.type())) {
                moved.put(code.method().in(home.type()).toString(), placement.ownerOf(code));
            }
        }
        return placement;
    }

    private void write(Home home, Placement placement) {
        Contents module = moduleOf(home);
        open(home, placement);
        for (Code code : module.methods) {
            JvmType owner = placement.ownerOf(code);
            add(code, module.file(owner));
            if (code.isPublic()) {
                publish(code, module.file(placement.publisherOf(code)), owner);
            }
        }
        for (Code main : module.mains) {
            module.file(home.type()).add(main);
        }
        for (ClassFile file : module.files.values()) {
            linker.write(file);
        }
    }

    private void add(Code code, ClassFile file) {
        int bytes = file.add(code, moved);
        String function = functionOf.get(code);
        if (function != null) {
            placed.computeIfAbsent(function, unused -> new ArrayList<>())
                    .add(new Placed(code.method().in(file.type()), bytes));
        }
    }

    private void open(Home home, Placement placement) {
        Map<JvmType, ClassFile> files = moduleOf(home).files;
        JvmType parent = JvmType.OBJECT;
        for (JvmType ancestor : placement.ancestors()) {
            files.put(ancestor, new ClassFile(Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, ancestor, parent, null));
            parent = ancestor;
        }
        ClassFile own = new ClassFile(Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, home.type(), parent, null);
        files.put(home.type(), own);
        for (MemberClass member : linker.layouts.memberClasses().values()) {
            if (member.outer().equals(home.type())) {
                own.nest(member.type(), member.outer(), member.access());
            }
        }
        for (JvmType overflow : placement.overflows()) {
            files.put(overflow, ClassFile.synthetic(overflow, JvmType.OBJECT));
        }
    }

    private void publish(Code code, ClassFile file, JvmType owner) {
        // Java's compiler learns that a class in a signature is a member of another only from the class that names it.
        for (MemberClass member : linker.layouts.memberClassesIn(code.method())) {
            file.nest(member.type(), member.outer(), member.access());
        }
        if (!owner.equals(file.type())) {
            file.add(Placement.forwarder(code), moved);
        }
    }
}
