package matchc.runtime;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The cases of one switch by name, as stored classes may have them: {@code demo.Lit demo.Op#PLUS}. A tool that moves
 * classes leaves these names behind.
 */
final class NamedCases extends JavaCases {
    private final String[] names;
    private final Map<String, Object> found = new HashMap<>();
    private final Set<String> missing = new HashSet<>();

    NamedCases(ClassLoader loader, String cases) {
        names = cases.split(" ", -1);
        for (String name : names) {
            if (!found.containsKey(classOf(name)) && !missing.contains(classOf(name))) {
                find(classOf(name), loader);
            }
        }
    }

    private static String classOf(String name) {
        return name.split("#", -1)[0];
    }

    private void find(String className, ClassLoader loader) {
        try {
            Class<?> type = Class.forName(className, false, loader);
            found.put(className, type);
            for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
                found.put(className + "#" + ((Enum<?>) constant).name(), constant);
            }
        } catch (ClassNotFoundException absent) {
            missing.add(className);
        }
    }

    int[] tags() {
        int[] tags = new int[names.length];
        for (int tag = 0; tag < tags.length; tag++) {
            tags[tag] = tag;
        }
        return tags;
    }

    @Override
    protected Object withTag(int tag) {
        Object key = found.get(names[tag]);
        if (key != null) {
            return key;
        }
        String className = classOf(names[tag]);
        throw missing.contains(className)
                ? new NoClassDefFoundError(className + "; if it was moved or renamed, compile the ML again")
                : new NoSuchFieldError(names[tag]);
    }

    /** The missing classes were removed, and not moved, if others kept their names and the value is of their package. */
    @Override
    boolean accountsFor(Object value) {
        for (String className : missing) {
            String itsPackage = className.substring(0, Math.max(0, className.lastIndexOf('.')));
            if (!itsPackage.equals(value.getClass().getPackageName())) {
                return false;
            }
        }
        return !found.isEmpty();
    }
}
