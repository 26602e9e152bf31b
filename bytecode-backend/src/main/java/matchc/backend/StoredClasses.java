package matchc.backend;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import matchc.backend.layout.RuntimeTypes;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/** What must be known of the class files that an output directory already holds. */
public final class StoredClasses {
    /** The folder of the runtime's classes, which ends in a slash. */
    public static final String RUNTIME_FOLDER = RuntimeTypes.PREFIX;

    private StoredClasses() {}

    /** The source file that a class file names, or empty if it names none or is no class file. */
    public static String sourceFile(byte[] classFile) {
        StringBuilder name = new StringBuilder();
        ClassVisitor finder = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public void visitSource(String source, String debug) {
                name.append(source == null ? "" : source);
            }
        };
        try {
            new ClassReader(classFile).accept(finder, ClassReader.SKIP_CODE);
        } catch (RuntimeException malformed) {
            return "";
        }
        return name.toString();
    }

    /** This runtime's classes of those internal names that it has, with all that they need. */
    public static Map<String, byte[]> currentRuntime(Collection<String> names) {
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : names) {
            byte[] file = RuntimeFiles.read(name);
            if (file != null) {
                files.put(name, file);
            }
        }
        files.putAll(RuntimeFiles.neededBy(files.values()));
        return files;
    }
}
