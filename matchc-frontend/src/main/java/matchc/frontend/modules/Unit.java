package matchc.frontend.modules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.infer.FileChecker;
import matchc.frontend.scope.JavaWorld;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Modules;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.stored.StoredLibrary;
import matchc.frontend.syntax.SyntaxTree;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** A file, and the other modules as it sees them. */
final class Unit implements Modules {
    final String name;
    final SourceFile source;

    /** Null for a file of the standard library. */
    final ProgramChecker.@Nullable Group group;

    final FileChecker checker;
    final Set<Unit> dependencies = new LinkedHashSet<>();
    private final ProgramChecker program;
    private boolean started;

    @Nullable
    MlModule signature;

    /** Where this file named the one that is being checked on its behalf. */
    private @Nullable Span lastUse;

    Unit(
            ProgramChecker program,
            String name,
            @Nullable SyntaxTree implementation,
            @Nullable SyntaxTree specification,
            ProgramChecker.@Nullable Group group) {
        this.program = program;
        this.name = name;
        this.source = Objects.requireNonNull(implementation != null ? implementation : specification)
                .file();
        this.group = group;
        this.checker = new FileChecker(name, implementation, specification, group == null, this, program.budget);
    }

    @Nullable
    StoredLibrary stored() {
        return group == null ? null : group.stored;
    }

    void check() {
        if (!started) {
            started = true;
            program.open.add(this);
            signature = checker.check();
            program.open.remove(program.open.size() - 1);
        }
    }

    @Override
    public @Nullable MlModule find(String module, Span use) {
        if (group == null) {
            return findInLibrary(module);
        }
        Unit file = module.equals(name) ? null : group.files.get(module);
        if (file == null) {
            Unit outer = group.outside(module, use);
            return outer == null ? null : signatureOf(outer);
        }
        if (file.signature == null && program.open.contains(file)) {
            throw new Rejection(cycle(file, use));
        }
        lastUse = use;
        return signatureOf(file);
    }

    @Override
    public @Nullable MlModule findInLibrary(String module) {
        boolean hidden = group != null ? Library.INTERNAL.contains(module) : module.equals(name);
        Unit unit = hidden ? null : program.libraryUnit(module);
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
        for (int i = program.open.indexOf(first); i < program.open.size(); i++) {
            Unit unit = program.open.get(i);
            names.add(unit.name);
            if (unit != this && unit.lastUse != null) {
                labels.add(new Diagnostic.Label(
                        unit.lastUse, "`" + unit.name + "` needs `" + program.open.get(i + 1).name + "` here"));
            }
        }
        return new ModuleError.Cycle(use, names, labels);
    }

    @Override
    public List<MlModule> opened() {
        dependencies.addAll(group != null ? group.openedUnits : List.of());
        return group != null ? List.copyOf(group.openedModules) : List.of();
    }

    @Override
    public boolean hasJava() {
        return program.hasJava();
    }

    @Override
    public JavaWorld java() {
        return program.javaFor(group);
    }

    @Override
    public boolean isInLibrary(TypeDeclaration type) {
        Unit unit = type.modulePath().isEmpty()
                ? null
                : program.library.get(type.modulePath().get(0));
        Span span = type.span();
        return unit != null && span != null && span.file().equals(unit.source);
    }

    @Override
    public List<String> names() {
        return program.knownModules();
    }

    List<String> needs() {
        List<String> needs = new ArrayList<>();
        for (Unit dependency : dependencies) {
            if (dependency.group != null && dependency.group.equals(group)) {
                needs.add(dependency.name);
            }
        }
        return needs;
    }

    /** These units and all that they need, each after its dependencies. */
    static Set<Unit> inOrder(Collection<Unit> units) {
        Set<Unit> ordered = new LinkedHashSet<>();
        Set<Unit> seen = new HashSet<>();
        for (Unit unit : units) {
            unit.addAfterDependencies(seen, ordered);
        }
        return ordered;
    }

    private void addAfterDependencies(Set<Unit> seen, Set<Unit> ordered) {
        if (seen.add(this)) {
            for (Unit dependency : dependencies) {
                dependency.addAfterDependencies(seen, ordered);
            }
            ordered.add(this);
        }
    }
}
