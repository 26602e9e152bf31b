package matchc.frontend.flatten;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.infer.Packing;
import matchc.frontend.infer.TypeError;
import matchc.frontend.scope.MlModule;
import matchc.frontend.source.Span;
import matchc.frontend.typed.ModuleStatement;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.ModulePath;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the code that copying functors makes. Functors that apply one another can double it at each level. Past a first bound,
 * each of the program's functors that is applied often is compiled once instead, as a function between first-class modules,
 * and flattening starts again. Past a second, which only the library's functors can reach, the program is refused.
 */
final class Growth {
    /** Parts of expressions and patterns in all the copies. This many take some seconds to compile. */
    private static final int MAX_SPECIALIZED = 100_000;

    /** Some hundreds of applications of {@code Map.Make}. */
    private static final int MAX_COPIED = 1_000_000;

    /** A functor with fewer applications is not what makes the code grow. */
    private static final int OFTEN = 8;

    /** Ends a flattening that must start again. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exceeded() {
            super(null, null, false, false);
        }
    }

    /**
     * A functor that is compiled once.
     *
     * @param definition makes its function
     * @param own the result of the application inside that function
     * @param caller the functor that calls the function
     */
    record Compiled(Statement definition, ModulePath own, MlModule caller) {}

    private final Map<MlModule, Compiled> compiled = new HashMap<>();
    private final Map<MlModule, Integer> applications = new LinkedHashMap<>();
    private int copied;

    @Nullable
    Compiled compiled(MlModule functor) {
        return compiled.get(functor);
    }

    void restart() {
        applications.clear();
        copied = 0;
    }

    void noteApplication(Scope scope) {
        applications.merge(Objects.requireNonNull(scope.functor).module(), 1, Integer::sum);
        grow(scope);
    }

    /** Counts one more part of a scope. */
    void grow(Scope scope) {
        if (scope.place == null || ++copied % MAX_SPECIALIZED != 0) {
            return;
        }
        int before = compiled.size();
        applications.forEach((functor, count) -> {
            if (count >= OFTEN && functor.kind() == MlModule.Kind.CODE && !functor.isLibrary()) {
                compiled.computeIfAbsent(functor, unused -> compile(functor, scope.place));
            }
        });
        if (compiled.size() > before) {
            throw new Exceeded();
        }
        if (copied >= MAX_COPIED) {
            throw new Rejection(new TypeError.TooMuchCode(scope.place, MAX_COPIED));
        }
    }

    /** Null for a functor whose signature no first-class module can have, which so goes on being copied. */
    private static @Nullable Compiled compile(MlModule functor, Span span) {
        try {
            Packing packing = new Packing(span, true);
            MlModule caller = functor.local(functor.names(), functor.level());
            TypedExpr.Function function = (TypedExpr.Function) packing.pack(functor, functor, functor);
            Statement application = ((TypedExpr.Block) function.cases().get(0).body())
                    .statements()
                    .get(0);
            return new Compiled(
                    Terms.let(packing.unpack(functor, caller), function),
                    ((ModuleStatement.ApplyFunctor) application).result(),
                    caller);
        } catch (Rejection unsupported) {
            return null;
        }
    }
}
