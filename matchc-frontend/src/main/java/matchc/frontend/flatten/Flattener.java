package matchc.frontend.flatten;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedProgram;

/**
 * Takes the modules out of a checked program, as MLton's defunctorization does. Each application of a functor becomes a copy
 * of its body in which the parameter's values and types are the argument's, and each name behind a signature becomes the
 * definition that it stands for.
 *
 * <pre>
 * before:  module F (X : sig val n : int end) = struct let next () = X.n + 1 end
 *          module A = F (struct let n = 1 end)
 * after:   let A.n$1 = 1
 *          let A.next () = A.n$1 + 1
 * </pre>
 *
 * The result has no {@link ModuleStatement}, no polymorphic tag and no type that a signature hides.
 */
public final class Flattener {
    private Flattener() {}

    /** The flat program. Unless it {@code links}, it may use modules that have only an interface, and is good only for its errors. */
    public static Outcome<TypedProgram> run(TypedProgram program, boolean links) {
        PackedTypes packed = new PackedTypes();
        Growth growth = new Growth();
        while (true) {
            try {
                TypedProgram flat = flatten(program, new Shared(packed, growth, links));
                if (!packed.restart()) {
                    return Outcome.success(flat, List.of());
                }
            } catch (Growth.Exceeded exceeded) {
                packed.addFunctorTypes();
                packed.restart();
            } catch (Rejection rejection) {
                return Outcome.failure(Objects.requireNonNull(rejection.error()));
            }
            growth.restart();
        }
    }

    private static TypedProgram flatten(TypedProgram program, Shared shared) {
        Scope root = new Scope(shared);
        program.modules().stream().filter(program::isOwn).findFirst().ifPresent(shared.tags::enter);
        List<TypedModule> files = new ArrayList<>();
        for (TypedModule file : program.modules()) {
            if (program.isOwn(file)) {
                shared.tags.enter(file);
            }
            List<Item> items = new ArrayList<>();
            new StatementCopier(shared, root, true, items).copy(file.items());
            files.add(new TypedModule(
                    file.name(),
                    file.source(),
                    file.library(),
                    file.needs(),
                    Exports.mark(shared, root, file, items),
                    file.structure()));
        }
        shared.tags.finish();
        return new TypedProgram(files, program.libraries());
    }
}
