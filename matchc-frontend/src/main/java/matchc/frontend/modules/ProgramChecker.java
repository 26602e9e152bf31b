package matchc.frontend.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.java.ArrayTyping;
import matchc.frontend.java.JavaDeclarations;
import matchc.frontend.java.JavaPaths;
import matchc.frontend.parse.Parser;
import matchc.frontend.scope.JavaWorld;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Shape;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.stored.Libraries;
import matchc.frontend.stored.LibraryError;
import matchc.frontend.stored.StoredLibrary;
import matchc.frontend.syntax.SyntaxTree;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.unify.TypeBudget;
import org.jspecify.annotations.Nullable;

/**
 * Type-checks a program. The files may come in any order: one is checked when another first names it, and so are the
 * modules of the standard library. A user's file hides the standard module of the same name, except from itself. When a
 * module of a stored library is named, all the sources of that library are checked, as they were when it was compiled.
 */
public final class ProgramChecker {
    final Map<String, Unit> library = new LinkedHashMap<>();
    private final Group own;

    /** The stored libraries that have been checked, each after those that it uses. */
    private final List<Group> imported = new ArrayList<>();

    final TypeBudget budget;
    private final JavaPaths javaPaths;
    private final LibraryPath libraryPath;
    private @Nullable JavaDeclarations java;

    /** The user's files that are being checked, each named by the one before it. */
    final List<Unit> open = new ArrayList<>();

    private final Linking linking;
    private final boolean exact;

    /** The keys of the groups whose arrays of objects are opaque. */
    private final Set<String> opaque;

    /** The keys of the groups in which no error has been found. */
    private final Set<String> passed = new HashSet<>();

    /** Every group that has been begun, sound or not: the libraries in order, and the user's files last. */
    private final List<Group> groups = new ArrayList<>();

    private ProgramChecker(List<SourceFile> sources, JavaPaths javaPaths, Linking linking, Set<String> opaque) {
        this.opaque = Set.copyOf(opaque);
        this.linking = linking;
        this.exact = sources.get(0).isExact();
        this.javaPaths = javaPaths;
        this.budget = new TypeBudget(characters(sources));
        this.own = new Group(null, sources);
        groups.add(own);
        this.libraryPath = new LibraryPath(javaPaths, exact, moduleNames(sources));
    }

    /** Checks the user's files and as much of the library as they name. Java's declarations are sought on the paths. */
    public static Outcome<TypedProgram> check(List<SyntaxTree> trees, JavaPaths javaPaths) {
        return check(trees, javaPaths, Linking.PLAIN);
    }

    /**
     * The same, for files that are put together in another way than the plain one. A group for which the {@link ArrayTyping}
     * matters is checked again with the opaque one, and keeps that if it passes. A library thus gets the typing that it was
     * compiled with.
     */
    public static Outcome<TypedProgram> check(List<SyntaxTree> trees, JavaPaths javaPaths, Linking linking) {
        List<SourceFile> sources = new ArrayList<>();
        for (SyntaxTree tree : trees) {
            sources.add(tree.file());
        }
        ProgramChecker program = new ProgramChecker(sources, javaPaths, linking, Set.of());
        Outcome<TypedProgram> outcome = program.check(trees);
        Set<String> tried = new HashSet<>();
        for (String key = program.nextToTry(tried); key != null; key = program.nextToTry(tried)) {
            Set<String> opaque = new HashSet<>(program.opaque);
            opaque.add(key);
            ProgramChecker trial = new ProgramChecker(sources, javaPaths, linking, opaque);
            Outcome<TypedProgram> result = trial.check(trees);
            if (trial.passed.contains(key)) {
                program = trial;
                outcome = result;
            }
        }
        return outcome;
    }

    /** The key of the first group for which the typing of arrays matters, and that is not yet among those tried. */
    private @Nullable String nextToTry(Set<String> tried) {
        for (Group group : groups) {
            if (group.arrays.matters() && tried.add(group.key)) {
                return group.key;
            }
        }
        return null;
    }

    private Outcome<TypedProgram> check(List<SyntaxTree> trees) {
        try {
            own.check(trees, linking.opened());
        } catch (Rejection rejection) {
            return Outcome.failure(Objects.requireNonNull(rejection.error()));
        } finally {
            libraryPath.close();
            if (java != null) {
                java.close();
            }
        }
        return result();
    }

    private static long characters(List<SourceFile> sources) {
        long characters = 0;
        for (SourceFile source : sources) {
            characters += source.text().length();
        }
        return characters;
    }

    private static List<String> moduleNames(List<SourceFile> sources) {
        List<String> names = new ArrayList<>();
        for (SourceFile source : sources) {
            names.add(ModuleNames.of(source.name()));
        }
        return names;
    }

    /** The files of a library, which are checked the first time. */
    private Group groupOf(StoredLibrary stored, Span use) {
        for (Group group : imported) {
            if (group.stored != null && group.stored.build().equals(stored.build())) {
                return group;
            }
        }
        Group group = new Group(stored, stored.sources());
        for (StoredLibrary.Use other : stored.uses()) {
            Group used = groupOf(libraryPath.findUsed(stored, other, use), use);
            group.imports.put(other.module(), used.files.get(other.module()));
        }
        groups.add(groups.size() - 1, group);
        budget.addLibrary(characters(stored.sources()));
        List<SyntaxTree> trees = new ArrayList<>();
        List<Diagnostic> errors = new ArrayList<>();
        for (SourceFile source : stored.sources()) {
            Outcome<SyntaxTree> parsed = Parser.parse(source);
            parsed.value().ifPresentOrElse(trees::add, () -> errors.addAll(parsed.diagnostics()));
        }
        if (errors.isEmpty()) {
            group.check(trees, stored.opened());
            for (Unit unit : Unit.inOrder(group.files.values())) {
                errors.addAll(unit.checker.errors());
            }
        }
        if (!errors.isEmpty()) {
            throw new Rejection(LibraryError.doesNotCheck(use, stored, errors.get(0)));
        }
        imported.add(group);
        passed.add(group.key);
        return group;
    }

    @Nullable
    Unit libraryUnit(String name) {
        Unit unit = library.get(name);
        SourceFile source = unit == null ? Library.source(name, exact) : null;
        if (source != null) {
            Outcome<SyntaxTree> parsed = Parser.parse(source);
            if (parsed.value().isEmpty()) {
                Diagnostic error = parsed.diagnostics().get(0);
                throw new IllegalStateException("the library does not parse: " + error.span() + ": " + error.message());
            }
            unit = new Unit(this, name, parsed.value().get(), null, null);
            library.put(name, unit);
            unit.check();
        }
        return unit;
    }

    private Outcome<TypedProgram> result() {
        List<Unit> all = new ArrayList<>(library.values());
        for (Group group : imported) {
            all.addAll(group.files.values());
        }
        all.addAll(own.files.values());
        Set<Unit> ordered = Unit.inOrder(all);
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
                unit.dependencies.addAll(List.copyOf(ordered).subList(0, modules.size()).stream()
                        .filter(other -> own.equals(other.group))
                        .toList());
            }
            Outcome<TypedModule> module = unit.checker.result(unit.needs());
            if (module.value().isEmpty()) {
                if (unit.group != null) {
                    passed.remove(unit.group.key);
                }
                return Outcome.failure(module.diagnostics());
            }
            modules.add(module.value().get());
        }
        passed.add(own.key);
        return Outcome.success(
                new TypedProgram(modules, libraries(ordered)), java == null ? List.of() : java.warnings());
    }

    boolean hasJava() {
        return java != null;
    }

    /** Java's declarations as the files of a group see them or, without one, as the standard library does. */
    JavaWorld javaFor(@Nullable Group group) {
        if (java == null) {
            java = new JavaDeclarations(javaPaths);
        }
        StoredLibrary stored = group == null ? null : group.stored;
        return java.seenFrom(
                stored == null ? javaPaths.outputPackage() : stored.header().javaPackage(),
                group == null ? new ArrayTyping(false) : group.arrays);
    }

    List<String> knownModules() {
        List<String> names = new ArrayList<>(own.files.keySet());
        names.addAll(libraryPath.modules());
        names.addAll(Library.modules());
        return names;
    }

    private Libraries libraries(Set<Unit> ordered) {
        ProgramLibraries libraries = new ProgramLibraries(javaPaths, linking, own.sources);
        for (Group group : imported) {
            libraries.addLibrary(Objects.requireNonNull(group.stored));
        }
        for (Unit unit : own.imports.values()) {
            libraries.addUse(Objects.requireNonNull(unit.stored()), unit.name);
        }
        for (Unit unit : ordered) {
            if (own.equals(unit.group)) {
                libraries.addModule(unit.name);
                for (Unit needed : imported.isEmpty() ? Set.<Unit>of() : Unit.inOrder(List.of(unit))) {
                    StoredLibrary stored = needed.stored();
                    if (stored != null) {
                        libraries.addNeed(unit.name, stored, needed.name);
                    }
                }
            }
        }
        return libraries.finish(java == null ? Set.of() : java.restricted());
    }

    /** The files of one compilation: the user's, or those of a stored library. */
    final class Group {
        /** What identifies the group from one check of the program to the next. */
        final String key;

        final ArrayTyping arrays;
        final @Nullable StoredLibrary stored;
        final List<SourceFile> sources;
        final Map<String, Unit> files = new LinkedHashMap<>();

        /** The modules of libraries that the files name. */
        final Map<String, Unit> imports = new TreeMap<>();

        /** The modules that are open in every file, once they have been checked. */
        final List<MlModule> openedModules = new ArrayList<>();

        final List<Unit> openedUnits = new ArrayList<>();

        /** Whether a library has been refused. That is said once. */
        private boolean refused;

        Group(@Nullable StoredLibrary stored, List<SourceFile> sources) {
            this.key = stored == null ? "" : stored.build();
            this.arrays = new ArrayTyping(opaque.contains(key));
            this.stored = stored;
            this.sources = sources;
        }

        void check(List<SyntaxTree> trees, List<String> opened) {
            Map<String, SyntaxTree> implementations = new HashMap<>();
            Map<String, SyntaxTree> interfaces = new HashMap<>();
            for (SyntaxTree tree : trees) {
                String name = ModuleNames.of(tree.file().name());
                SyntaxTree earlier =
                        (SyntaxTree.isInterface(tree.file()) ? interfaces : implementations).put(name, tree);
                if (earlier != null) {
                    throw new Rejection(new ModuleError.SameModule(
                            tree.file().span(0, 0), name, earlier.file().name()));
                }
                files.put(
                        name,
                        new Unit(ProgramChecker.this, name, implementations.get(name), interfaces.get(name), this));
            }
            for (String path : opened) {
                Span start = new SourceFile(sources.get(0).name(), "").span(0, 0);
                if (!openEverywhere(path, start)) {
                    throw new Rejection(new ModuleError.NotToOpen(start, path));
                }
            }
            for (Unit file : files.values()) {
                file.check();
            }
        }

        /** Checks a module, and those it needs, before it is opened in the rest. Tells whether there is such a structure. */
        private boolean openEverywhere(String path, Span place) {
            String[] names = path.split("\\.", -1);
            Unit unit = files.containsKey(names[0]) ? files.get(names[0]) : outside(names[0], place);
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

        /** A module that is none of the files. Only a library in the program's own package can hide a standard one. */
        @Nullable
        Unit outside(String name, Span use) {
            Unit unit = imports.get(name);
            boolean searches = unit == null && stored == null && !files.containsKey(name);
            if (searches) {
                unit = search(name, javaPaths.outputPackage(), use);
            }
            if (unit == null && !Library.INTERNAL.contains(name)) {
                unit = libraryUnit(name);
            }
            return unit == null && searches ? search(name, null, use) : unit;
        }

        private @Nullable Unit search(String name, @Nullable String javaPackage, Span use) {
            try {
                StoredLibrary found = libraryPath.find(name, javaPackage, use);
                if (found != null) {
                    if (refused) {
                        throw Rejection.alreadyReported();
                    }
                    imports.put(name, groupOf(found, use).files.get(name));
                }
                return imports.get(name);
            } catch (Rejection rejection) {
                boolean repeated = refused;
                refused = true;
                throw repeated ? Rejection.alreadyReported() : rejection;
            }
        }
    }
}
