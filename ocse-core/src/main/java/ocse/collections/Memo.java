package ocse.collections;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the results that were derived from an immutable object, one of each class. Threads may race for them, which
 * does no harm as long as the results are immutable too.
 */
public final class Memo {
    private record Entry(
            Object source, Object result, @Nullable Entry earlier) {}

    private @Nullable Entry last;

    /** What is derived from this very object. Comparing it with an equal one could cost as much as deriving anew. */
    public <S, R> R get(S source, Class<R> type, Function<S, R> derive) {
        for (Entry known = ofSource(source); known != null; known = known.earlier()) {
            if (type.isInstance(known.result())) {
                return type.cast(known.result());
            }
        }
        R result = derive.apply(source);
        last = new Entry(source, result, ofSource(source));
        return result;
    }

    private @Nullable Entry ofSource(Object source) {
        Entry latest = last;
        return latest != null && latest.source() == source ? latest : null;
    }
}
