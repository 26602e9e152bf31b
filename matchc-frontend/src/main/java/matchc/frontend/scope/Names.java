package matchc.frontend.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.diagnostic.Suggestions;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** Resolves paths. Where several types have a constructor or a field of one name, the expected type chooses. */
public final class Names {
    private final Modules modules;
    private final Map<TypeDeclaration, Map<String, Named>> members = new HashMap<>();

    private final Applier applier;

    /** Checks the application of a functor inside a path, and gives its result. */
    public interface Applier {
        MlModule apply(MlModule functor, MlModule argument, Span span);
    }

    public Names(Modules modules, Applier applier) {
        this.applier = applier;
        this.modules = modules;
    }

    /** The latest meaning of a path. */
    public <T> T find(Namespace<T> namespace, Path path, Environment env) {
        T meaning = scopeOf(path, env).find(namespace, path.last().text());
        if (meaning == null) {
            throw unbound(namespace, path, env);
        }
        return meaning;
    }

    /** The names among which the last part of a path is sought. */
    public Environment scopeOf(Path path, Environment env) {
        MlModule module = qualifier(path, env);
        return module == null ? env : env.inside(module);
    }

    private @Nullable MlModule qualifier(Path path, Environment env) {
        MlModule module = null;
        for (int i = 0; i < path.modules().size(); i++) {
            module = applied(module(module, path.modules().get(i), env), path, i, env);
            requireStructure(module, path.modules().get(i).span());
        }
        return module;
    }

    /** Refuses to look inside a functor or a module of an abstract type. */
    public static Signature requireStructure(MlModule module, Span use) {
        if (module.shape() instanceof Signature signature) {
            return signature;
        }
        throw new Rejection(new NameError.NoComponents(use, module.shape() instanceof Shape.Functor));
    }

    public MlModule module(Path path, Environment env) {
        return applied(
                module(qualifier(path, env), path.last(), env),
                path,
                path.modules().size(),
                env);
    }

    private MlModule applied(MlModule functor, Path path, int index, Environment env) {
        MlModule module = functor;
        for (Path.Application application : path.applications()) {
            if (application.index() == index) {
                module = applier.apply(
                        module,
                        module(application.argument(), env),
                        application.argument().span());
            }
        }
        return module;
    }

    private MlModule module(@Nullable MlModule parent, Name name, Environment env) {
        Environment scope = parent == null ? env : env.inside(parent);
        MlModule found = parent == null && Modules.STANDARD.contains(name.text()) && env.reopensStdlibOver(name.text())
                ? modules.findInLibrary(name.text())
                : scope.find(Namespace.MODULES, name.text());
        boolean outermost = parent == null || parent.isStdlib() || (found == null && includesStdlib(parent));
        if (found == null && outermost) {
            found = parent == null ? modules.find(name.text(), name.span()) : modules.findInLibrary(name.text());
        }
        if (found != null) {
            return found;
        }
        if (outermost && Modules.STANDARD.contains(name.text())) {
            throw new Rejection(new NameError.MissingStandardModule(name.span(), name.text()));
        }
        List<String> known = scope.names(Namespace.MODULES);
        if (outermost) {
            known.addAll(modules.names());
        }
        throw new Rejection(new NameError.Unbound(
                name.span(), "module", name.text(), Suggestions.closest(name.text(), known), false, null));
    }

    /** The library's modules are no components of {@code Stdlib}, but come with its only own one. */
    private boolean includesStdlib(MlModule module) {
        MlModule stdlib = modules.findInLibrary(Predefined.STDLIB);
        MlModule witness = module.find(Namespace.MODULES, "LargeFile");
        return stdlib != null && witness != null && witness == stdlib.find(Namespace.MODULES, "LargeFile");
    }

    public Rejection unbound(Namespace<?> namespace, Path path, Environment env) {
        MlModule module = qualifier(path, env);
        String name = path.last().text();
        String prefix = path.text().substring(0, path.text().length() - name.length());
        List<String> suggestions = new ArrayList<>();
        for (String close : Suggestions.closest(name, scopeOf(path, env).names(namespace))) {
            suggestions.add(prefix + close);
        }
        if (module == null) {
            suggestions.addAll(0, qualified(namespace, name, env));
        } else if (suggestions.isEmpty() && namespace == Namespace.CONSTRUCTORS) {
            String value = Character.toLowerCase(name.charAt(0)) + name.substring(1);
            if (env.inside(module).find(Namespace.VALUES, value) != null) {
                suggestions.add(prefix + value);
            }
        }
        if (suggestions.isEmpty() && module == null && namespace == Namespace.FIELDS && modules.hasJava()) {
            return new Rejection(new NameError.UnknownObject(path.span(), name));
        }
        return new Rejection(new NameError.Unbound(
                path.span(), namespace.noun(), path.text(), suggestions, module != null && module.isLibrary(), null));
    }

    /** The ways to reach a name that is defined in a module in scope, or is well known from the library. */
    private static List<String> qualified(Namespace<?> namespace, String name, Environment env) {
        List<String> paths = new ArrayList<>();
        for (String moduleName : new TreeSet<>(env.names(Namespace.MODULES))) {
            MlModule module = env.find(Namespace.MODULES, moduleName);
            if (module != null && env.inside(module).find(namespace, name) != null) {
                paths.add(moduleName + "." + name);
            }
        }
        if (paths.isEmpty()) {
            paths.addAll(habitual(namespace, name));
        }
        return paths;
    }

    /** What people write from the habits of another language, or without its module. */
    private static List<String> habitual(Namespace<?> namespace, String name) {
        return switch (namespace.noun() + " " + name) {
            case "value printf", "value sprintf", "value eprintf", "value fprintf" -> List.of("Printf." + name);
            case "value map", "value iter", "value filter", "value fold_left", "value rev" -> List.of("List." + name);
            case "value length", "value len", "field length", "field size" ->
                List.of("List.length", "String.length", "Array.length");
            case "value print", "value println" -> List.of("print_endline", "Printf.printf");
            case "value null" -> List.of("None");
            case "value %" -> List.of("mod");
            case "value ++" -> List.of("@", "^");
            case "type double" -> List.of("float");
            case "type boolean" -> List.of("bool");
            case "type long", "type integer" -> List.of("int");
            case "type void" -> List.of("unit");
            default -> List.of();
        };
    }

    /** The constructor that a path means where a value of type {@code expected} is needed. */
    public Constructor constructor(Path path, Environment env, Type expected) {
        if (expected.expanded() instanceof Type.Constructed known) {
            TypeDeclaration type = known.declaration();
            if (!path.isQualified() && member(type, path, env) instanceof Constructor constructor) {
                return constructor;
            }
            Environment scope = scopeOf(path, env);
            Constructor latest = scope.find(Namespace.CONSTRUCTORS, path.last().text());
            if (latest != null && latest.owner() == type) {
                return latest;
            }
            List<Constructor> candidates =
                    scope.findAll(Namespace.CONSTRUCTORS, path.last().text());
            for (Constructor candidate : candidates) {
                if (candidate.owner().generic().is(type)) {
                    return candidate;
                }
            }
            if (type.javaClass() != null && type.definition() instanceof Definition.Abstract) {
                throw new Rejection(new NameError.NoConstructors(
                        path.span(), type.name(), type.whyOpaque(), path.last().text()));
            }
            if (candidates.isEmpty()
                    && !path.isQualified()
                    && !type.constructors().isEmpty()) {
                throw notAMember(path, "constructor", type, type.constructors());
            }
        }
        return find(Namespace.CONSTRUCTORS, path, env);
    }

    /** The field that a path means in a record of a known type. */
    public Field field(Path path, Environment env, TypeDeclaration record) {
        if (!path.isQualified() && member(record, path, env) instanceof Field field) {
            return field;
        }
        for (Field candidate :
                scopeOf(path, env).findAll(Namespace.FIELDS, path.last().text())) {
            if (candidate.owner().generic().is(record)) {
                return candidate;
            }
        }
        throw notAMember(path, "field", record, record.fields());
    }

    /**
     * The fields that paths mean in one record expression or pattern. If the type is not known it is the latest that has
     * them all, and for a {@code complete} record one that has no others.
     */
    public List<Field> fields(List<Path> written, Environment env, @Nullable TypeDeclaration known, boolean complete) {
        List<Path> paths = shareQualifier(written);
        TypeDeclaration record = known != null ? known : likeliestRecord(paths, env, complete);
        List<Field> fields = new ArrayList<>();
        Map<String, Span> seen = new HashMap<>();
        for (Path path : paths) {
            Span earlier = seen.put(path.last().text(), path.span());
            if (earlier != null) {
                throw new Rejection(new NameError.Duplicate(
                        path.span(), "field", path.last().text(), earlier));
            }
            fields.add(field(path, env, record));
        }
        return fields;
    }

    /** In <code>{ M.x = 1; y = 2 }</code> one module qualifies all the fields. */
    private static List<Path> shareQualifier(List<Path> paths) {
        for (Path qualified : paths) {
            if (qualified.isQualified()) {
                List<Path> shared = new ArrayList<>();
                for (Path path : paths) {
                    shared.add(path.isQualified() ? path : new Path(path.span(), qualified.modules(), path.last()));
                }
                return shared;
            }
        }
        return paths;
    }

    private TypeDeclaration likeliestRecord(List<Path> paths, Environment env, boolean complete) {
        Path first = paths.get(0);
        TypeDeclaration latest = find(Namespace.FIELDS, first, env).owner();
        if (hasAll(latest, paths, env) && (!complete || latest.fields().size() == paths.size())) {
            return latest;
        }
        Environment scope = scopeOf(first, env);
        TypeDeclaration withOthersToo = null;
        for (Field candidate : scope.findAll(Namespace.FIELDS, rarest(paths, scope))) {
            TypeDeclaration record = candidate.owner();
            if (hasAll(record, paths, env)) {
                if (!complete || record.fields().size() == paths.size()) {
                    return record;
                }
                withOthersToo = withOthersToo == null ? record : withOthersToo;
            }
        }
        return withOthersToo != null ? withOthersToo : latest;
    }

    /**
     * The fields of a record come into scope together, so any one leads to it; thousands of records may have an
     * {@code id}.
     */
    private static String rarest(List<Path> fields, Environment scope) {
        String rarest = "";
        int fewest = Integer.MAX_VALUE;
        for (Path field : fields) {
            int count = scope.count(Namespace.FIELDS, field.last().text());
            if (count < fewest) {
                rarest = field.last().text();
                fewest = count;
            }
        }
        return rarest;
    }

    private boolean hasAll(TypeDeclaration record, List<Path> paths, Environment env) {
        for (Path path : paths) {
            if (member(record, path, env) == null) {
                return false;
            }
        }
        return true;
    }

    /** The constructor or field of a type that has the path's last name, whether or not it is in scope. */
    private @Nullable Named member(TypeDeclaration type, Path path, Environment env) {
        Map<String, Named> byName = members.get(type);
        // One of Java's types gains constructors with each declaration that lists cases.
        if (byName == null
                || (type.javaClass() != null && !byName.containsKey(path.last().text()))) {
            byName = new HashMap<>();
            for (Named member : type.fields().isEmpty() ? type.constructors() : type.fields()) {
                byName.put(member.name(), member);
            }
            for (Constructor syntax : type.javaClass() == null
                    ? List.<Constructor>of()
                    : type.javaParts().syntax()) {
                byName.put(syntax.name(), syntax);
            }
            members.put(type, byName);
        }
        String name = path.last().text();
        boolean reserved = name.startsWith(MlModule.PRIVATE_PREFIX) && !env.library() && modules.isInLibrary(type);
        return reserved ? null : byName.get(name);
    }

    private static Rejection notAMember(Path path, String noun, TypeDeclaration type, List<? extends Named> members) {
        List<String> names = new ArrayList<>();
        for (Named member : members) {
            if (!member.name().startsWith(MlModule.PRIVATE_PREFIX)) {
                names.add(member.name());
            }
        }
        return new Rejection(new NameError.NotAMember(
                path.span(),
                noun,
                path.text(),
                type.name(),
                names,
                Suggestions.closest(path.last().text(), names)));
    }
}
