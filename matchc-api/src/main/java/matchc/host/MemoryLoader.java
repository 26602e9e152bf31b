package matchc.host;

import java.util.Map;

/** Defines classes from bytes in memory, which are keyed by binary name. */
public final class MemoryLoader extends ClassLoader {
    private final Map<String, byte[]> classes;

    public MemoryLoader(Map<String, byte[]> classes, ClassLoader parent) {
        super(parent);
        this.classes = Map.copyOf(classes);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }
}
