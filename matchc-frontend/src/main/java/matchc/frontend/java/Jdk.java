package matchc.frontend.java;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import org.jspecify.annotations.Nullable;

/** The modules and classes of Java itself, as javac shows them to code on the class path. */
interface Jdk extends Closeable {
    /** The JDK that runs the compiler, or its record of an earlier release. */
    static Jdk of(int release) throws IOException {
        return release == JavaPaths.RUNNING_RELEASE ? new RunningJdk() : new EarlierJdk(release);
    }

    /** The module of this name, or null. */
    @Nullable
    ModuleDescriptor module(String name);

    /** The module that has this package, or null. */
    @Nullable
    ModuleDescriptor moduleOf(String packageName);

    /** The class file with this internal name, or null. */
    @Nullable
    InputStream open(String className) throws IOException;

    /** Whether code on the class path may use a package of a module. */
    default boolean exports(ModuleDescriptor module, String packageName) {
        for (ModuleDescriptor.Exports exported : module.exports()) {
            if (!exported.isQualified() && exported.source().equals(packageName)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a program has this module only if Java is started with {@code --add-modules}. */
    static boolean isIncubating(String moduleName) {
        return moduleName.startsWith("jdk.incubator.");
    }
}
