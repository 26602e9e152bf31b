package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Bindings;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.JavaWorld;
import matchc.frontend.scope.Modules;
import matchc.frontend.scope.NameError;
import matchc.frontend.scope.Names;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Signature;
import matchc.frontend.scope.Slot;
import matchc.frontend.syntax.SyntaxTree;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.unify.Mismatch;
import matchc.frontend.unify.TypeBudget;
import org.jspecify.annotations.Nullable;

/** Checks one file, and holds what its definitions share. */
public final class FileChecker {
    /** After this many errors in a file the rest are unlikely to be read. */
    private static final int MAX_ERRORS = 20;

    private final String name;
    private final SyntaxTree tree;
    private final boolean library;
    private final Modules modules;
    private final TypeBudget budget;
    private final Names names;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private @Nullable Signature signature;

    /**
     * Prepares to check {@code tree} as the module {@code name}. The values of a {@code library} module wait until
     * they are named.
     */
    public FileChecker(String name, SyntaxTree tree, boolean library, Modules modules, TypeBudget budget) {
        this.name = name;
        this.tree = tree;
        this.library = library;
        this.modules = modules;
        this.budget = budget;
        this.names = new Names(modules);
    }

    /** Checks the file. Gives what it offers to others, or null if an error stopped the check before the end. */
    public @Nullable Signature check() {
        try {
            Environment env = Environment.predefined(library);
            Signature stdlib = modules.findInLibrary(Predefined.STDLIB);
            env = stdlib == null ? env : env.open(stdlib);
            signature = new StructureChecker(this, null, env, List.of(name), slots).check(tree.items());
        } catch (Rejection rejection) {
            rejection.reportTo(errors);
        }
        return signature;
    }

    /** The errors found so far. */
    public List<Diagnostic> errors() {
        return List.copyOf(errors);
    }

    /**
     * The typed tree of a file without errors. Ask for it when the whole program is checked, since later files name
     * more of the library and may solve this one's weak type variables.
     */
    public Outcome<TypedModule> result(List<String> needs) {
        List<Item> items = new ArrayList<>();
        try {
            for (Slot slot : slots) {
                Statement statement = slot.statement();
                if (statement != null) {
                    items.add(item(statement, slot.modulePath()));
                }
            }
        } catch (Rejection rejection) {
            rejection.reportTo(errors);
            return Outcome.failure(errors);
        }
        return Outcome.success(new TypedModule(name, tree.file(), library, needs, items));
    }

    private Item item(Statement statement, List<String> modulePath) {
        Bindings exports = exportsOf(modulePath);
        Set<Named> shadowed = new HashSet<>();
        for (Named declared : statement.declared()) {
            if (declared instanceof Binder binder) {
                budget.require(binder.type(), binder.span());
            }
            if (!isExported(declared, exports)) {
                shadowed.add(declared);
            }
        }
        return new Item(statement, modulePath, shadowed);
    }

    private Bindings exportsOf(List<String> modulePath) {
        Bindings exports = Objects.requireNonNull(signature).bindings();
        for (String inner : modulePath.subList(1, modulePath.size())) {
            Bindings.Entry entry = exports.find(Namespace.MODULES, inner);
            exports = entry == null
                    ? Bindings.EMPTY
                    : Namespace.MODULES.cast(entry.meaning()).bindings();
        }
        return exports;
    }

    private static boolean isExported(Named declared, Bindings exports) {
        if (declared instanceof Value) {
            Bindings.Entry entry = exports.find(Namespace.VALUES, declared.name());
            return entry != null && Namespace.VALUES.cast(entry.meaning()).is(declared);
        }
        Bindings.Entry entry = exports.find(
                declared instanceof Constructor ? Namespace.CONSTRUCTORS : Namespace.TYPES, declared.name());
        return entry != null && entry.meaning().equals(declared);
    }

    Names names() {
        return names;
    }

    JavaWorld java() {
        return modules.java();
    }

    TypeBudget budget() {
        return budget;
    }

    boolean defersValues() {
        return library;
    }

    /** Whether {@code Stdlib} offers this value under its own name. */
    boolean isStandard(Value value) {
        Signature stdlib = modules.findInLibrary(Predefined.STDLIB);
        return stdlib != null && isExported(value, stdlib.bindings());
    }

    /** Notes an error, and tells whether to check the next definition. */
    boolean reportAndGoOn(Rejection rejection) {
        rejection.reportTo(errors);
        Diagnostic error = rejection.error();
        // After any other error, such as a cycle of files or a type too large, more checking would repeat it or cost
        // time.
        boolean local =
                error == null || error instanceof TypeError || error instanceof Mismatch || error instanceof NameError;
        return local && errors.size() < MAX_ERRORS;
    }
}
