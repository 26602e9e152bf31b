package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.inclusion.Inclusion;
import matchc.frontend.inclusion.Schemes;
import matchc.frontend.inclusion.SignatureMismatch;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.JavaWorld;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Modules;
import matchc.frontend.scope.NameError;
import matchc.frontend.scope.Names;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Shape;
import matchc.frontend.scope.Slot;
import matchc.frontend.scope.ValueEntry;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.SyntaxError;
import matchc.frontend.syntax.SyntaxTree;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.unify.Mismatch;
import matchc.frontend.unify.TypeBudget;
import org.jspecify.annotations.Nullable;

/** Checks one file with its interface, and holds what its definitions share. */
public final class FileChecker {
    /** After this many errors in a file the rest are unlikely to be read. */
    private static final int MAX_ERRORS = 20;

    private final String name;
    private final @Nullable SyntaxTree implementation;
    private final @Nullable SyntaxTree specification;
    private final boolean library;
    private final Modules modules;
    private final TypeBudget budget;
    private final Names names;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private final Schemes schemes;
    private final MlModule structure;

    private boolean amongOutlines;

    /**
     * Prepares to check the module {@code name}, which has an {@code .ml} file, an {@code .mli} file or both. The values of
     * a {@code library} module wait until they are named.
     */
    public FileChecker(
            String name,
            @Nullable SyntaxTree implementation,
            @Nullable SyntaxTree specification,
            boolean library,
            Modules modules,
            TypeBudget budget) {
        this.name = name;
        this.implementation = implementation;
        this.specification = specification;
        this.library = library;
        this.modules = modules;
        this.budget = budget;
        this.names = new Names(modules, this::applyInPath);
        this.schemes = new Schemes(budget);
        this.structure = MlModule.file(name, library);
    }

    /** Checks the file. Gives what it offers to others, or null if an error stopped the check before the end. */
    public @Nullable MlModule check() {
        try {
            Environment env = Environment.predefined(library);
            MlModule stdlib = modules.findInLibrary(Predefined.STDLIB);
            env = stdlib == null ? env : env.open(stdlib);
            for (MlModule module : modules.opened()) {
                env = env.open(module);
            }
            Site site = new Site(this, null, slots, false);
            MlModule offered = structure;
            if (specification != null) {
                offered = MlModule.file(name, library);
                new SpecificationChecker(site, env, offered, false).check(specification.specifications());
            }
            new StructureChecker(site, env, structure, null, false)
                    .check(implementation == null ? List.of() : implementation.items());
            if (implementation != null && specification != null) {
                requireInterface(offered, implementation.file().span(0, 0));
            }
            return offered;
        } catch (Rejection rejection) {
            reportAndGoOn(rejection);
            return null;
        }
    }

    private void requireInterface(MlModule offered, Span start) {
        try {
            new Inclusion(schemes, List.of(name)).require(structure, offered, start);
        } catch (TypeBudget.Exceeded exceeded) {
            throw exceeded.at(start);
        }
        offered.setImplementation(structure);
    }

    /** Whether the recursive modules in scope are only outlines, which cannot be expected to suit a functor. */
    boolean isAmongOutlines() {
        return amongOutlines;
    }

    void setAmongOutlines(boolean outlines) {
        amongOutlines = outlines;
    }

    private MlModule applyInPath(MlModule functor, MlModule argument, Span span) {
        if (!(functor.shape() instanceof Shape.Functor shape) || shape.parameter() == null) {
            throw (functor.shape() instanceof Shape.Functor
                            ? TypeError.Misplaced.What.GENERATIVE_ARGUMENT
                            : TypeError.Misplaced.What.NOT_A_FUNCTOR)
                    .at(span);
        }
        if (!amongOutlines) {
            new Inclusion(schemes, List.of(name)).require(argument, shape.parameter(), span);
        }
        List<String> shown = new ArrayList<>(functor.names());
        shown.add(shown.remove(shown.size() - 1) + "(" + span.text() + ")");
        return functor.appliedTo(argument, shown);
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
        SourceFile source = Objects.requireNonNull(implementation != null ? implementation : specification)
                .file();
        return Outcome.success(new TypedModule(name, source, library, needs, items, structure));
    }

    private Item item(Statement statement, List<String> modulePath) {
        for (Named declared : statement.declared()) {
            if (declared instanceof Binder binder) {
                budget.require(binder.type(), binder.span());
            }
        }
        return new Item(statement, modulePath);
    }

    Schemes schemes() {
        return schemes;
    }

    /** A value of the library, if it has that. */
    Optional<Value> libraryValue(String module, String value) {
        return Optional.ofNullable(modules.findInLibrary(module))
                .map(found -> found.find(Namespace.VALUES, value))
                .map(ValueEntry::value);
    }

    Names names() {
        return names;
    }

    /** Whether the program has named any of Java's classes so far. */
    boolean hasJava() {
        return modules.hasJava();
    }

    JavaWorld java() {
        return modules.java();
    }

    TypeBudget budget() {
        return budget;
    }

    boolean isLibrary() {
        return library;
    }

    /** Whether {@code Stdlib} offers this value under its own name. */
    boolean isStandard(Value value) {
        MlModule stdlib = modules.findInLibrary(Predefined.STDLIB);
        ValueEntry entry = stdlib == null ? null : stdlib.find(Namespace.VALUES, value.name());
        return entry != null && entry.is(value);
    }

    /** Notes an error, and tells whether to check the next definition. */
    boolean reportAndGoOn(Rejection rejection) {
        Diagnostic error = rejection.error();
        rejection.reportTo(errors);
        // After any other error, such as a cycle of files or a type too large, more checking would repeat it or cost
        // time.
        boolean local = error == null
                || error instanceof TypeError
                || error instanceof Mismatch
                || error instanceof NameError
                || error instanceof SignatureMismatch
                || error instanceof SyntaxError.Unsupported;
        return local && errors.size() < MAX_ERRORS;
    }
}
