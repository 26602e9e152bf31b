package ocse.collections;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the last result that was derived from an immutable object. Threads may race for it, which does no harm as
 * long as the results are immutable too.
 */
public final class Memo {
    private record Entry(Object source, Object result) {}

    private @Nullable Entry last;

    /** What is derived from this very object. Comparing it with an equal one could cost as much as deriving anew. */
    public <S, R> R get(S source, Class<R> type, Function<S, R> derive) {
        Entry known = last;
        if (known == null || known.source() != source || !type.isInstance(known.result())) {
            known = new Entry(source, derive.apply(source));
            last = known;
        }
        return type.cast(known.result());
    }
}
