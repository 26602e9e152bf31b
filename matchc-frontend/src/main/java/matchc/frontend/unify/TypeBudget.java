package matchc.frontend.unify;

import java.util.IdentityHashMap;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.Span;
import matchc.frontend.types.Type;

/**
 * The limits on types. Every walk over a type counts its steps here, so that a type that doubles again and again is
 * refused after a few thousand steps, and no later phase meets it.
 */
public final class TypeBudget {
    /** The most parts in one type, written out as a tree. A tuple as long as the longest flat code fits. */
    public static final int MAX_SIZE = 50_000;

    /** The deepest nesting of one type. */
    public static final int MAX_DEPTH = 4_000;

    /** The steps that any program may take: a fraction of a second, and copies that fit a heap of 1 GB. */
    private static final long BASE_STEPS = 30_000_000;

    /** Ordinary code takes about one step for each character. */
    private static final long STEPS_PER_CHARACTER = 50;

    /** A copy stays in memory, so it counts for more than a visit. */
    private static final int STEPS_PER_COPY = 3;

    /** Thrown by a walk that passes a limit, and caught by the nearest construct that has a span. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final TypeTooLarge.Limit limit;

        Exceeded(TypeTooLarge.Limit limit) {
            super(null, null, false, false);
            this.limit = limit;
        }

        public Rejection at(Span span) {
            return new Rejection(new TypeTooLarge(span, limit));
        }
    }

    private long stepsLeft;
    private int size;

    /** The budget of a program whose files hold this many characters. */
    public TypeBudget(long characters) {
        stepsLeft = BASE_STEPS + STEPS_PER_CHARACTER * characters;
    }

    /** Allows for the files of a library too. */
    public void addLibrary(long characters) {
        stepsLeft += BASE_STEPS + STEPS_PER_CHARACTER * characters;
    }

    void startWalk() {
        size = 0;
    }

    void visit(int depth) {
        if (++size > MAX_SIZE) {
            throw new Exceeded(TypeTooLarge.Limit.SIZE);
        }
        if (depth > MAX_DEPTH) {
            throw new Exceeded(TypeTooLarge.Limit.DEPTH);
        }
        if (--stepsLeft < 0) {
            throw new Exceeded(TypeTooLarge.Limit.TOTAL);
        }
    }

    void copied() {
        stepsLeft -= STEPS_PER_COPY;
    }

    /** Refuses a type that passes a limit once its abbreviations are written out. */
    public void require(Type type, Span span) {
        try {
            startWalk();
            measure(type, 0);
        } catch (Exceeded exceeded) {
            throw exceeded.at(span);
        }
    }

    /** Refuses types of which any is too large, in time that is linear in the parts that they do not share. */
    void requireAll(List<Type> types) {
        IdentityHashMap<Type, Integer> sizes = new IdentityHashMap<>();
        for (Type type : types) {
            sizeOf(type, sizes, 0);
        }
    }

    private static int sizeOf(Type unresolved, IdentityHashMap<Type, Integer> sizes, int depth) {
        Type type = unresolved.resolved();
        List<Type> parts = type.parts();
        if (parts.isEmpty()) {
            return 1;
        }
        Integer known = sizes.get(type);
        if (known != null) {
            return known;
        }
        if (depth > MAX_DEPTH) {
            throw new Exceeded(TypeTooLarge.Limit.DEPTH);
        }
        int total = 1;
        for (Type part : parts) {
            total += sizeOf(part, sizes, depth + 1);
            if (total > MAX_SIZE) {
                throw new Exceeded(TypeTooLarge.Limit.SIZE);
            }
        }
        sizes.put(type, total);
        return total;
    }

    private void measure(Type type, int depth) {
        visit(depth);
        for (Type part : type.expanded().parts()) {
            measure(part, depth + 1);
        }
    }
}
