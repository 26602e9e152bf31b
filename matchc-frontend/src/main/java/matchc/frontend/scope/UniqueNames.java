package matchc.frontend.scope;

import java.util.HashMap;
import java.util.Map;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Name;
import matchc.frontend.types.Constructor;

/**
 * The types, exceptions and modules that one {@code struct} has defined, none of which it may define or include again.
 * The top level of a file may, as it may under {@code ocaml}.
 */
public final class UniqueNames {
    private final boolean enforced;
    private final Map<String, Span> types = new HashMap<>();
    private final Map<String, Span> exceptions = new HashMap<>();
    private final Map<String, Span> modules = new HashMap<>();

    private final Map<String, Span> moduleTypes = new HashMap<>();

    public UniqueNames(boolean enforced) {
        this.enforced = enforced;
    }

    public void type(Name name) {
        add(types, "type", name);
    }

    public void moduleType(Name name) {
        add(moduleTypes, "module type", name);
    }

    public void exception(Name name) {
        add(exceptions, "exception", name);
    }

    public void module(Name name) {
        add(modules, "module", name);
    }

    /** What is included may be hidden later, but may not itself hide a definition. */
    public void include(MlModule module, Span span) {
        if (types.isEmpty() && exceptions.isEmpty() && modules.isEmpty() && moduleTypes.isEmpty()) {
            return;
        }
        for (Bindings.Entry entry : module.bindings().entries()) {
            if (entry.namespace() == Namespace.TYPES) {
                requireNew(types, "type", entry.name(), span);
            } else if (entry.namespace() == Namespace.MODULES) {
                requireNew(modules, "module", entry.name(), span);
            } else if (entry.namespace() == Namespace.MODULE_TYPES) {
                requireNew(moduleTypes, "module type", entry.name(), span);
            } else if (entry.meaning() instanceof Constructor constructor && constructor.isException()) {
                requireNew(exceptions, "exception", entry.name(), span);
            }
        }
    }

    private void add(Map<String, Span> defined, String noun, Name name) {
        if (enforced) {
            requireNew(defined, noun, name.text(), name.span());
            defined.put(name.text(), name.span());
        }
    }

    private static void requireNew(Map<String, Span> defined, String noun, String name, Span span) {
        Span earlier = defined.get(name);
        if (earlier != null) {
            throw new Rejection(new NameError.Duplicate(span, noun, name, earlier));
        }
    }
}
