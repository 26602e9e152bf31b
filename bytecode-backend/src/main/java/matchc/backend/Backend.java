package matchc.backend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.emit.FunctionCompiler;
import matchc.backend.jvm.ClassFile;
import matchc.backend.jvm.Code;
import matchc.backend.layout.Home;
import matchc.backend.layout.Homes;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.Members;
import matchc.backend.layout.Scope;
import matchc.backend.link.Linker;
import matchc.backend.link.ModuleClasses;
import matchc.backend.link.TopLevels;
import matchc.backend.lower.NumberJavaCases;
import matchc.backend.lower.PackArguments;
import matchc.backend.lower.ShareValues;
import ocse.Pass;
import ocse.Pipeline;
import ocse.ir.Function;
import ocse.ir.FunctionFailure;
import ocse.ir.Program;
import ocse.switches.Tabulate;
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
     *     not, a function is split only where the JVM would refuse it
     * @param tables whether a dense switch whose arms mostly yield constants reads them from a table, with a branch for
     *     the other arms, in place of a jump table
     */
    public record Options(String javaPackage, boolean optimizes, boolean tables) {
        /**
         * The options for a program that has been through these passes. The back end optimizes if they do, and tables go
         * with the pass that makes them.
         */
        public static Options after(List<Pass> passes, String javaPackage) {
            boolean tables = false;
            for (Pass pass : passes) {
                tables |= pass.name().equals("tabulate");
            }
            return new Options(javaPackage, !Pipeline.level(0).passes().containsAll(passes), tables);
        }
    }

    private Backend() {}

    /** Whether classes can be put into a package of this name. */
    public static boolean isPackageName(String name) {
        return Scope.isPackageName(name);
    }

    /** A bug in the back end comes out as a {@link FunctionFailure} where one function is to blame. */
    public static Classes compile(Program program, Options options) {
        return compile(program, options, options.optimizes() ? JIT_LIMIT : ClassFile.MAX_CODE_BYTES + 1);
    }

    /** Keeps each method under {@code methodLimit} bytes. */
    static Classes compile(Program original, Options options, int methodLimit) {
        Homes homes = new Homes(original, options.javaPackage());
        Layouts layouts = new Layouts(original, homes);
        Program tabulated = options.tables() ? Tabulate.runWithEscapes(original) : original;
        ShareValues.Outcome shared = options.optimizes()
                ? ShareValues.run(tabulated, layouts)
                : new ShareValues.Outcome(tabulated, List.of());
        Program program = PackArguments.run(NumberJavaCases.run(shared.program(), layouts), layouts);
        Linker linker = new Linker(program, homes, layouts, new Members(program, homes, layouts), shared.values());
        TopLevels topLevels = new TopLevels(linker);
        ModuleClasses modules = new ModuleClasses(linker, topLevels);
        emit(linker, topLevels, modules, methodLimit);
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
        return new Classes(linker.files(), classNames, methods, topLevels.runners());
    }

    private static void emit(Linker linker, TopLevels topLevels, ModuleClasses modules, int methodLimit) {
        List<Code> methods = new ArrayList<>();
        boolean jumpsBack = false;
        for (Function function : linker.program.functions().values()) {
            FunctionCompiler compiler =
                    new FunctionCompiler(linker, topLevels, methodLimit, Math.min(methodLimit, JIT_LIMIT));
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
