package matchc.frontend.scope;

import org.jspecify.annotations.Nullable;

/** What a module is: a signature, a functor, or a module of which nothing is known. */
public sealed interface Shape permits Signature, Shape.Functor, Shape.Opaque {
    /** A functor. A generative one has no parameter. The types of the result may mention those of the parameter. */
    record Functor(@Nullable MlModule parameter, MlModule result) implements Shape {}

    /** A module of an abstract module type. */
    record Opaque(ModuleType type) implements Shape {}
}
