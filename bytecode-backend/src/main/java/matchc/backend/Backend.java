package matchc.backend;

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
     * @param outline whether to keep every method small enough for the JIT; if not, a function is split only where the
     *     JVM would refuse it
     * @param tables whether a dense switch whose arms mostly yield constants reads them from a table, with a branch for
     *     the other arms, in place of a jump table
     */
    public record Options(String javaPackage, boolean outline, boolean tables) {
        /**
         * The options for a program that has been through these passes. Unoptimized code is left in one piece, as
         * other compilers leave it, and tables go with the pass that makes them.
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
        return compile(
                options.tables() ? Tabulate.runWithEscapes(program) : program,
                options.javaPackage(),
                options.outline() ? JIT_LIMIT : ClassFile.MAX_CODE_BYTES + 1);
    }

    /** Keeps each method under {@code methodLimit} bytes. */
    static Classes compile(Program original, String javaPackage, int methodLimit) {
        Homes homes = new Homes(original, javaPackage);
        Layouts layouts = new Layouts(original, homes);
        Program program = PackArguments.run(NumberJavaCases.run(original, layouts), layouts);
        Members members = new Members(program, homes, layouts);
        Linker linker = new Linker(program, homes, layouts, members);
        TopLevels topLevels = new TopLevels(linker);
        ModuleClasses modules = new ModuleClasses(linker, topLevels);
        for (Function function : program.functions().values()) {
            try {
                for (Code code : new FunctionCompiler(linker, topLevels, methodLimit, Math.min(methodLimit, JIT_LIMIT))
                        .compile(function)) {
                    modules.add(function, code);
                }
            } catch (RuntimeException failure) {
                throw new FunctionFailure(function.name(), failure);
            }
        }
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
}
