package matchc.bench.timing;

import java.io.File;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** A contender's class {@code Bench}, in a loader that sees nothing else but the JDK. */
final class Compiled {
    private final Class<?> bench;

    Compiled(String classPath) throws MalformedURLException, ClassNotFoundException {
        String[] entries = classPath.split(File.pathSeparator, -1);
        URL[] urls = new URL[entries.length];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = Path.of(entries[i]).toUri().toURL();
        }
        bench = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader()).loadClass("Bench");
    }

    /** A static method, whose parameter types differ between contenders. */
    MethodHandle method(String name) throws ReflectiveOperationException {
        for (Method method : bench.getMethods()) {
            if (method.getName().equals(name)) {
                return MethodHandles.publicLookup().unreflect(method);
            }
        }
        throw new NoSuchMethodException("Bench." + name);
    }
}
