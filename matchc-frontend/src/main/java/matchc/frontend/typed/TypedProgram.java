package matchc.frontend.typed;

import java.util.List;

/** A checked program: the user's files and the library modules they need, each after all that it refers to. */
public record TypedProgram(List<TypedModule> modules) {
    public TypedProgram {
        modules = List.copyOf(modules);
    }
}
