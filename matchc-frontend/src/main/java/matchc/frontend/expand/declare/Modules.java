package matchc.frontend.expand.declare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.stored.Libraries;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Predefined;
import matchc.target.Attribute;
import org.jspecify.annotations.Nullable;

/** Finds the file that a declaration belongs to, and names it after the modules around it. */
public final class Modules {
    private final Map<SourceFile, TypedModule> byFile = new HashMap<>();
    private final Libraries libraries;
    private int userFiles;

    public Modules(TypedProgram program) {
        libraries = program.libraries();
        for (TypedModule module : program.modules()) {
            byFile.put(module.source(), module);
            userFiles += module.library() ? 0 : 1;
        }
    }

    /** The user's module that holds a place; null for any library and for what is predefined. */
    @Nullable
    public String owner(@Nullable Span place) {
        return place == null || libraries.imports(place.file()) ? null : fileOf(place);
    }

    /** Whether a place is in the standard library, or is that of something predefined. */
    public boolean isStandard(@Nullable Span place) {
        return fileOf(place) == null;
    }

    private @Nullable String fileOf(@Nullable Span place) {
        TypedModule module = place == null ? null : byFile.get(place.file());
        return module == null || module.library() ? null : module.name();
    }

    /** The name with all its modules: {@code Foo.M.x}, or {@code Stdlib.List.map}. */
    public String qualified(List<String> path, String name, @Nullable Span place) {
        String owner = fileOf(place);
        String inner = inner(path, name);
        if (owner != null) {
            return owner + "." + inner;
        }
        return path.isEmpty() || path.get(0).equals(Predefined.STDLIB)
                ? Predefined.STDLIB + "." + inner
                : Predefined.STDLIB + "." + path.get(0) + "." + inner;
    }

    /** The name within its file: {@code M.x}. */
    public static String inner(List<String> path, String name) {
        return path.size() <= 1 ? name : String.join(".", path.subList(1, path.size())) + "." + name;
    }

    /** An exception's name as {@code ocaml} prints it for a single file, and as {@code ocamlc} does for several. */
    String printed(Constructor exception) {
        List<String> path = exception.modulePath();
        if (path.isEmpty() || (userFiles == 1 && owner(exception.span()) != null)) {
            return inner(path, exception.name());
        }
        return qualified(path, exception.name(), exception.span());
    }

    /** The attributes that tell the back end where a declaration lives; the caller may add to them. */
    public Map<String, String> attributes(@Nullable Span place) {
        Map<String, String> attributes = new HashMap<>();
        String owner = owner(place);
        if (owner != null) {
            Attribute.MODULE.put(attributes, owner);
        }
        return attributes;
    }
}
