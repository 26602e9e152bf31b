package matchc.backend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.backend.emit.FunctionCompiler;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.layout.Addresses;
import matchc.backend.layout.Home;
import matchc.backend.layout.Homes;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.Members;
import matchc.backend.layout.Scope;
import matchc.backend.link.Linker;
import matchc.backend.link.ModuleClasses;
import matchc.backend.lower.Lowering;
import matchc.backend.lower.OpenChains;
import matchc.backend.lower.SharedGroup;
import matchc.target.Linkage;
import matchc.target.Symbol;
import ocse.Pass;
import ocse.Pipeline;
import ocse.ir.Function;
import ocse.ir.FunctionFailure;
import ocse.ir.Program;
import org.objectweb.asm.ClassTooLargeException;

/** Compiles a program in CPS soup to class files. {@code docs/jvm-target.md} says what it expects of the program. */
public final class Backend {
    /** HotSpot never compiles a method of this many bytes. */
    private static final int JIT_LIMIT = 8000;

    /**
     * How to compile.
     *
     * @param javaPackage the package of the classes, such as {@code demo.rules}, or empty
     * @param optimizes whether to build constant data only once and to keep every method small enough for the JIT; if
     *     not, a function is split only where the JVM would refuse it, and its variables and lines are kept for a debugger
     * @param tables whether a dense switch whose arms mostly yield constants reads them from a table, with a branch for
     *     the other arms, in place of a jump table
     */
    public record Options(String javaPackage, boolean optimizes, boolean tables) {
        /** The options that go with a level of the optimizer. */
        public static Options at(int level, String javaPackage) {
            return new Options(javaPackage, level >= 1, level >= 2);
        }

        public Options withoutTables() {
            return new Options(javaPackage, optimizes, false);
        }

        /** The back end's own passes, which a program goes through before {@link #emit}. */
        public Pipeline lowering() {
            return Lowering.of(optimizes, tables);
        }
    }

    private Backend() {}

    /** Whether classes can be put into a package of this name. */
    public static boolean isPackageName(String name) {
        return Scope.isPackageName(name);
    }

    /** Those of the back end's passes that a user may leave out. */
    public static List<Pass> optionalPasses() {
        return Lowering.OPTIONAL;
    }

    /** Lowers and emits a program. */
    public static Classes compile(Program program, Options options) {
        return emit(options.lowering().run(program), options);
    }

    /** Takes a lowered program. A bug comes out as a {@link FunctionFailure} where one function is to blame. */
    public static Classes emit(Program lowered, Options options) {
        return emit(lowered, options, Linkage.NONE);
    }

    /** The same, for a program that may use libraries and be one. */
    public static Classes emit(Program lowered, Options options, Linkage linkage) {
        return emit(lowered, options, linkage, options.optimizes() ? JIT_LIMIT : ClassFile.MAX_CODE_BYTES + 1);
    }

    /** The functions of a program that its clients must not call, since tail calls through them would take stack. */
    public static Set<String> uncallable(Program program) {
        return OpenChains.of(program);
    }

    /** Keeps each method under {@code methodLimit} bytes. */
    static Classes compile(Program program, Options options, int methodLimit) {
        return emit(options.lowering().run(program), options, Linkage.NONE, methodLimit);
    }

    private static Classes emit(Program lowered, Options options, Linkage linkage, int methodLimit) {
        List<Function> functions = new ArrayList<>();
        List<Function> groups = new ArrayList<>();
        for (Function function : lowered.functions().values()) {
            (SharedGroup.isBuilder(function) ? groups : functions).add(function);
        }
        Program program = lowered.withFunctions(functions);
        Homes homes = new Homes(program, options.javaPackage(), linkage);
        Layouts layouts = new Layouts(program, homes);
        Linker linker = new Linker(program, homes, layouts, new Members(program, homes, layouts), groups);
        ModuleClasses modules = new ModuleClasses(linker);
        emitMethods(linker, modules, !options.optimizes(), methodLimit);
        Map<String, List<ModuleClasses.Placed>> methods;
        try {
            methods = modules.write();
        } catch (ClassTooLargeException full) {
            throw new ClassTooLarge(full.getClassName().replace('/', '.'), full);
        }
        Map<String, String> classNames = new LinkedHashMap<>();
        for (Home home : homes.modules()) {
            classNames.put(home.module(), home.type().name());
        }
        Map<Symbol, String> addresses = Addresses.of(program, layouts, linker.members);
        addresses.putAll(linker.topLevels.addresses());
        return new Classes(linker.files(), classNames, methods, linker.topLevels.runners(), addresses);
    }

    private static void emitMethods(Linker linker, ModuleClasses modules, boolean debuggable, int methodLimit) {
        List<Code> methods = new ArrayList<>();
        boolean jumpsBack = false;
        for (Function function : linker.program.functions().values()) {
            FunctionCompiler compiler =
                    new FunctionCompiler(linker, debuggable, methodLimit, Math.min(methodLimit, JIT_LIMIT));
            try {
                for (Code code : compiler.compile(function)) {
                    modules.add(function, code);
                    methods.add(code);
                }
            } catch (RuntimeException failure) {
                throw new FunctionFailure(function.name(), failure);
            }
            jumpsBack |= compiler.jumpsBack();
        }
        if (jumpsBack) {
            // An overflow may strike while a jump between methods is pending, so every handler must ask the runtime.
            for (Code code : methods) {
                code.dropHandlersByClass();
            }
        }
    }
}
