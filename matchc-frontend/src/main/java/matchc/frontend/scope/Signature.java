package matchc.frontend.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The components of a structure, in the order of their declarations. It grows while the structure is checked. */
public final class Signature implements Shape {
    private final List<Component> components = new ArrayList<>();
    private final Set<Component> visible = new LinkedHashSet<>();
    private final Map<Namespace<?>, Map<String, Component>> byName = new HashMap<>();
    private Bindings bindings = Bindings.EMPTY;

    /** How many of the components are in {@link #bindings}. */
    private int bound;

    public void add(Component component) {
        components.add(component);
        Map<String, Component> named = byName.get(component.namespace());
        if (named == null) {
            named = new HashMap<>();
            byName.put(component.namespace(), named);
        }
        visible.remove(named.put(component.name(), component));
        visible.add(component);
    }

    /** The components that have a name outside the module. */
    public List<Component> visible() {
        return List.copyOf(visible);
    }

    public @Nullable Component find(Namespace<?> namespace, String name) {
        return byName.getOrDefault(namespace, Map.of()).get(name);
    }

    Bindings bindings() {
        for (; bound < components.size(); bound++) {
            bindings = components.get(bound).addTo(bindings);
        }
        return bindings;
    }
}
