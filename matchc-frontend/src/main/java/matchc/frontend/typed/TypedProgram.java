package matchc.frontend.typed;

import java.util.List;
import matchc.frontend.stored.Libraries;

/** A checked program: the user's files, and those of libraries and of the standard library that they need, each after all that it refers to. */
public record TypedProgram(List<TypedModule> modules, Libraries libraries) {
    public TypedProgram {
        modules = List.copyOf(modules);
    }

    /** Whether a module is being compiled, and belongs neither to a library nor to the standard library. */
    public boolean isOwn(TypedModule module) {
        return !module.library() && !libraries.imports(module.source());
    }
}
