package matchc.frontend.syntax;

import org.jspecify.annotations.Nullable;

/** {@code (X : S)}, where the name may be {@code _}; or without a type the {@code ()} of a generative functor. */
public record FunctorParameter(Name name, @Nullable ModuleTypeExpr type) {}
