import java.util.List;

/** What rules.ml says, as one would write it for speed: each size and element is read once, and nothing is allocated. */
public final class Rules {
    public static long elements(Query query) {
        if (query instanceof Query.And and) {
            List<Query> parts = and.parts();
            int size = parts.size();
            if (size == 0) {
                return 1;
            }
            Query first = parts.get(0);
            if (size == 1) {
                return first instanceof Query.Sum a ? a.value() + 2 : 3;
            }
            if (first instanceof Query.Sum a) {
                return parts.get(1) instanceof Query.Sum b ? a.value() + b.value() : 0;
            }
            if (first instanceof Query.Field field) {
                return size == 2 && field.owner().isEmpty() && parts.get(1) instanceof Query.In in && in.keys().length == 1
                        ? in.keys()[0] * 5L
                        : 0;
            }
            return first instanceof Query.Or or && or.parts().size() == 2 && or.parts().get(1) instanceof Query.Sum a
                    ? a.value() * 7
                    : 0;
        }
        if (query instanceof Query.Or or) {
            List<Query> parts = or.parts();
            int size = parts.size();
            if (size == 2) {
                return parts.get(0) instanceof Query.Field field && field.owner().isPresent()
                        ? field.owner().get().length()
                        : 0;
            }
            return size > 2 && parts.get(0) instanceof Query.In in && in.keys().length == 0 ? 11 : 0;
        }
        return 0;
    }

    public static long tails(Query query) {
        List<Query> parts =
                query instanceof Query.And and ? and.parts() : query instanceof Query.Or or ? or.parts() : List.of();
        long total = 0;
        for (int index = 0, size = parts.size(); index < size; index++) {
            if (parts.get(index) instanceof Query.Sum a) {
                total += a.value();
            }
        }
        return total;
    }
}
