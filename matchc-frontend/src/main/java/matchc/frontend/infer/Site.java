package matchc.frontend.infer;

import java.util.List;
import matchc.frontend.inclusion.Inclusion;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Slot;
import matchc.frontend.typed.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Where a module is defined, and where its statements go.
 *
 * @param enclosing the inference of the expression that holds the module; null outside all expressions
 * @param applicative whether it is in the body of a functor that must give the same types for the same argument
 */
record Site(FileChecker file, @Nullable Inference enclosing, List<Slot> slots, boolean applicative) {
    /** The inference for the next item of a module, whose annotations have type variables of their own. */
    Inference nextInference(MlModule module) {
        if (enclosing == null) {
            return new Inference(file, module, module.level());
        }
        enclosing.setModule(module);
        enclosing.setTypeVariables(new TypeVariables(enclosing.solver().level() + 1));
        return enclosing;
    }

    /** Whether the definitions of a module wait until they are named, as those at the library's top level do. */
    boolean defers(MlModule module) {
        return enclosing == null && module.level() == 0 && file.isLibrary();
    }

    Site withSlots(List<Slot> newSlots, boolean nowApplicative) {
        return new Site(file, enclosing, newSlots, nowApplicative);
    }

    void add(MlModule module, Statement statement) {
        slots.add(new Slot(module.names(), statement));
    }

    Inclusion inclusion(MlModule module) {
        return new Inclusion(file.schemes(), module.names());
    }
}
