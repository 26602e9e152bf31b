package matchc.frontend.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.infer.FileChecker;
import matchc.frontend.java.JavaDeclarations;
import matchc.frontend.java.JavaPaths;
import matchc.frontend.parse.Parser;
import matchc.frontend.scope.JavaWorld;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Modules;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Shape;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.SyntaxTree;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.unify.TypeBudget;
import org.jspecify.annotations.Nullable;

/**
 * Type-checks a program. The files may come in any order: one is checked when another first names it, and so are the
 * modules of the library. A user's file hides the library's module of the same name, except from itself.
 */
public final class ProgramChecker {
    private final Map<String, Unit> files = new LinkedHashMap<>();
    private final Map<String, Unit> library = new LinkedHashMap<>();

    private final TypeBudget budget;
    private final JavaPaths javaPaths;
    private @Nullable JavaDeclarations java;

    /** The user's files that are being checked, each named by the one before it. */
    private final List<Unit> open = new ArrayList<>();

    /** The modules that {@link Linking#opened} names, once they have been checked. */
    private final List<MlModule> openedModules = new ArrayList<>();

    private final List<Unit> openedUnits = new ArrayList<>();
    private final Linking linking;
    private final boolean exact;

    private ProgramChecker(long characters, JavaPaths javaPaths, Linking linking, boolean exact) {
        this.linking = linking;
        this.exact = exact;
        this.javaPaths = javaPaths;

        this.budget = new TypeBudget(characters);
    }

    /** Checks the user's files and as much of the library as they name. Java's declarations are sought on the paths. */
    public static Outcome<TypedProgram> check(List<SyntaxTree> trees, JavaPaths javaPaths) {
        return check(trees, javaPaths, Linking.PLAIN);
    }

    /** The same, for files that are put together in another way than the plain one. */
    public static Outcome<TypedProgram> check(List<SyntaxTree> trees, JavaPaths javaPaths, Linking linking) {
        long characters = 0;
        for (SyntaxTree tree : trees) {
            characters += tree.file().text().length();
        }
        ProgramChecker program = new ProgramChecker(
                characters, javaPaths, linking, trees.get(0).file().isExact());
        Map<String, SyntaxTree> implementations = new HashMap<>();
        Map<String, SyntaxTree> interfaces = new HashMap<>();
        for (SyntaxTree tree : trees) {
            String name = ModuleNames.of(tree.file().name());
            SyntaxTree earlier = (SyntaxTree.isInterface(tree.file()) ? interfaces : implementations).put(name, tree);
            if (earlier != null) {
                return Outcome.failure(new ModuleError.SameModule(
                        tree.file().span(0, 0), name, earlier.file().name()));
            }
            program.files.put(name, program.new Unit(name, implementations.get(name), interfaces.get(name), false));
        }
        try {
            for (String path : linking.opened()) {
                if (!program.openEverywhere(path)) {
                    return Outcome.failure(new ModuleError.NotToOpen(
                            new SourceFile(trees.get(0).file().name(), "").span(0, 0), path));
                }
            }
            for (Unit file : program.files.values()) {
                file.check();
            }
        } finally {
            if (program.java != null) {
                program.java.close();
            }
        }
        return program.result();
    }

    /** Checks a module, and those it needs, before it is opened in the rest. Tells whether there is such a structure. */
    private boolean openEverywhere(String path) {
        String[] names = path.split("\\.", -1);
        Unit unit = files.containsKey(names[0]) ? files.get(names[0]) : libraryUnit(names[0]);
        if (unit == null) {
            return false;
        }
        unit.check();
        MlModule module = unit.signature;
        for (int index = 1; index < names.length && module != null; index++) {
            module = module.find(Namespace.MODULES, names[index]);
        }
        if (module == null || module.shape() instanceof Shape.Functor) {
            return !unit.checker.errors().isEmpty();
        }
        openedUnits.add(unit);
        openedModules.add(module);
        return true;
    }

    private @Nullable Unit libraryUnit(String name) {
        Unit unit = library.get(name);
        SourceFile source = unit == null ? Library.source(name, exact) : null;
        if (source != null) {
            Outcome<SyntaxTree> parsed = Parser.parse(source);
            if (parsed.value().isEmpty()) {
                Diagnostic error = parsed.diagnostics().get(0);
                throw new IllegalStateException("the library does not parse: " + error.span() + ": " + error.message());
            }
            unit = new Unit(name, parsed.value().get(), null, true);
            library.put(name, unit);
            unit.check();
        }
        return unit;
    }

    private Outcome<TypedProgram> result() {
        Set<Unit> ordered = new LinkedHashSet<>();
        Set<Unit> seen = new HashSet<>();
        List<Unit> all = new ArrayList<>(library.values());
        all.addAll(files.values());
        for (Unit unit : all) {
            unit.addAfterDependencies(seen, ordered);
        }
        List<Diagnostic> errors = new ArrayList<>();
        for (Unit unit : ordered) {
            errors.addAll(unit.checker.errors());
        }
        if (!errors.isEmpty()) {
            return Outcome.failure(errors);
        }
        List<TypedModule> modules = new ArrayList<>();
        for (Unit unit : ordered) {
            if (linking.whole() && modules.size() == ordered.size() - 1) {
                unit.dependencies.addAll(List.copyOf(ordered).subList(0, modules.size()));
            }
            Outcome<TypedModule> module = unit.checker.result(unit.needs());
            if (module.value().isEmpty()) {
                return Outcome.failure(module.diagnostics());
            }
            modules.add(module.value().get());
        }
        return Outcome.success(new TypedProgram(modules), java == null ? List.of() : java.warnings());
    }

    /** A file, and the other modules as it sees them. */
    private final class Unit implements Modules {
        private final String name;
        private final SourceFile source;
        private final boolean user;
        private final FileChecker checker;
        private final Set<Unit> dependencies = new LinkedHashSet<>();
        private boolean started;
        private @Nullable MlModule signature;

        /** Where this file named the one that is being checked on its behalf. */
        private @Nullable Span lastUse;

        Unit(String name, @Nullable SyntaxTree implementation, @Nullable SyntaxTree specification, boolean inLibrary) {
            this.name = name;
            this.source = Objects.requireNonNull(implementation != null ? implementation : specification)
                    .file();
            this.user = !inLibrary;
            this.checker = new FileChecker(name, implementation, specification, inLibrary, this, budget);
        }

        void check() {
            if (!started) {
                started = true;
                open.add(this);
                signature = checker.check();
                open.remove(open.size() - 1);
            }
        }

        @Override
        public @Nullable MlModule find(String module, Span use) {
            Unit file = user && !module.equals(name) ? files.get(module) : null;
            if (file == null) {
                return findInLibrary(module);
            }
            if (file.signature == null && open.contains(file)) {
                throw new Rejection(cycle(file, use));
            }
            lastUse = use;
            return signatureOf(file);
        }

        @Override
        public @Nullable MlModule findInLibrary(String module) {
            boolean hidden = user ? Library.INTERNAL.contains(module) : module.equals(name);
            Unit unit = hidden ? null : libraryUnit(module);
            return unit == null ? null : signatureOf(unit);
        }

        private MlModule signatureOf(Unit unit) {
            unit.check();
            dependencies.add(unit);
            if (unit.signature == null) {
                throw Rejection.alreadyReported();
            }
            return unit.signature;
        }

        private ModuleError cycle(Unit first, Span use) {
            List<String> names = new ArrayList<>();
            List<Diagnostic.Label> labels = new ArrayList<>();
            for (int i = open.indexOf(first); i < open.size(); i++) {
                Unit unit = open.get(i);
                names.add(unit.name);
                if (unit != this && unit.lastUse != null) {
                    labels.add(new Diagnostic.Label(
                            unit.lastUse, "`" + unit.name + "` needs `" + open.get(i + 1).name + "` here"));
                }
            }
            return new ModuleError.Cycle(use, names, labels);
        }

        @Override
        public List<MlModule> opened() {
            dependencies.addAll(user ? openedUnits : List.of());
            return user ? List.copyOf(openedModules) : List.of();
        }

        @Override
        public JavaWorld java() {
            if (java == null) {
                java = new JavaDeclarations(javaPaths);
            }
            return java;
        }

        @Override
        public boolean isInLibrary(TypeDeclaration type) {
            Unit unit = type.modulePath().isEmpty()
                    ? null
                    : library.get(type.modulePath().get(0));
            Span span = type.span();
            return unit != null && span != null && span.file().equals(unit.source);
        }

        @Override
        public List<String> names() {
            List<String> names = new ArrayList<>(files.keySet());
            names.addAll(Library.modules());
            return names;
        }

        List<String> needs() {
            List<String> needs = new ArrayList<>();
            for (Unit dependency : dependencies) {
                if (dependency.user) {
                    needs.add(dependency.name);
                }
            }
            return needs;
        }

        void addAfterDependencies(Set<Unit> seen, Set<Unit> ordered) {
            if (seen.add(this)) {
                for (Unit dependency : dependencies) {
                    dependency.addAfterDependencies(seen, ordered);
                }
                ordered.add(this);
            }
        }
    }
}
