package matchc.backend;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;

/** Loads a program from memory. It defines the runtime's classes anew, so that no two runs share their state. */
final class ProgramLoader extends URLClassLoader {
    private final Map<String, byte[]> files;

    ProgramLoader(Map<String, byte[]> files, List<URL> classPath, ClassLoader parent) {
        super(classPath.toArray(new URL[0]), parent);
        this.files = files;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            String internalName = name.replace('.', '/');
            byte[] bytes = files.containsKey(internalName) ? files.get(internalName) : RuntimeFiles.read(internalName);
            return bytes == null ? super.loadClass(name, resolve) : defineClass(name, bytes, 0, bytes.length);
        }
    }
}
