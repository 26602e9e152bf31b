package matchc.runtime;

import java.util.function.BiFunction;
import java.util.function.Function;

/** Makes closures. These methods are not in {@link Closure}, where they would clash with those of Java's subclasses. */
public final class Closures {
    private Closures() {}

    /** A lambda as one of ML's functions, for a place such as a field that has no overload for it. */
    @SuppressWarnings("unchecked") // ML's types say what it is applied to.
    public static <A> Closure of(Function<A, ?> function) {
        return new Closure(1) {
            @Override
            public Object apply1(Object a) {
                return function.apply((A) a);
            }
        };
    }

    public static <A, B> Closure of(BiFunction<A, B, ?> function) {
        return of((A a) -> of((B b) -> function.apply(a, b)));
    }
}
