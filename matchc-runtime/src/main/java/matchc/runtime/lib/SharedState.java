package matchc.runtime.lib;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;

/**
 * Lets programs that were compiled apart have one {@code Format.std_formatter}, and so for all the state that the standard
 * library keeps in ML. Programs in different class loaders have different classes for its types, and so share nothing.
 */
public final class SharedState {
    private SharedState() {}

    /** The first value that was offered under a name. {@code caller} is an object of one of the program's own classes. */
    public static Object first(Object caller, String name, Object value) {
        Map<ClassLoader, Map<String, WeakReference<Object>>> all = Program.current().sharedState;
        synchronized (all) {
            ClassLoader loader = caller.getClass().getClassLoader();
            Map<String, WeakReference<Object>> values = all.get(loader);
            if (values == null) {
                values = new HashMap<>();
                all.put(loader, values);
            }
            // A global of the program that offered it keeps it alive.
            WeakReference<Object> known = values.get(name);
            Object earlier = known == null ? null : known.get();
            if (earlier != null) {
                return earlier;
            }
            values.put(name, new WeakReference<>(value));
            return value;
        }
    }
}
