package matchc.backend;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ocse.ir.Program;
import org.objectweb.asm.ClassReader;

/** A compiled program, loaded with the JVM's verifier on. */
final class Compiled {
    static final int JIT_LIMIT = 8000;
    static final int JVM_LIMIT = 65_536;

    final Classes classes;
    final ClassLoader loader;

    Compiled(Program program, int methodLimit) {
        this(compile(program, "", methodLimit));
    }

    Compiled(Classes classes) {
        this.classes = classes;
        loader = classes.loader(Compiled.class.getClassLoader());
    }

    /** Optimizes unless the limit is the JVM's own, and makes no tables. */
    static Classes compile(Program program, String javaPackage, int methodLimit) {
        return Backend.compile(program, new Backend.Options(javaPackage, methodLimit < JVM_LIMIT, false), methodLimit);
    }

    Class<?> load(String name) {
        try {
            return Class.forName(name, true, loader);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    /** Calls a static method, and gives its result or what it throws. */
    Object call(String className, String name, Object... arguments) {
        Method method = Arrays.stream(load(className).getDeclaredMethods())
                .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow();
        method.setAccessible(true);
        try {
            return method.invoke(null, arguments);
        } catch (InvocationTargetException e) {
            return e.getCause();
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    /** The bytes of code of every method, read from the class files. */
    List<Integer> methodSizes() {
        List<Integer> sizes = new ArrayList<>();
        for (byte[] file : classes.files().values()) {
            ClassReader reader = new ClassReader(file);
            char[] buffer = new char[reader.getMaxStringLength()];
            int offset = reader.header + 8 + 2 * reader.readUnsignedShort(reader.header + 6);
            for (int fieldsThenMethods = 0; fieldsThenMethods < 2; fieldsThenMethods++) {
                int members = reader.readUnsignedShort(offset);
                for (offset += 2; members > 0; members--) {
                    int attributes = reader.readUnsignedShort(offset + 6);
                    for (offset += 8; attributes > 0; attributes--) {
                        if (reader.readUTF8(offset, buffer).equals("Code")) {
                            sizes.add(reader.readInt(offset + 10));
                        }
                        offset += 6 + reader.readInt(offset + 2);
                    }
                }
            }
        }
        return sizes;
    }
}
