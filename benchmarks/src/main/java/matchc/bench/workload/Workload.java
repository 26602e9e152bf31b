package matchc.bench.workload;

import java.util.List;

/**
 * One match. Clause {@code i}, counted from 1, gives {@code i}, and a last wildcard gives 0.
 *
 * @param columns the type of each scrutinee
 * @param clauses one pattern for each column
 * @param intRange random integers are drawn from 0 up to this
 */
public record Workload(
        String name, List<Variant> types, List<String> columns, List<List<Pattern>> clauses, int intRange, Arms arms)
        implements Subject {
    public Workload {
        types = List.copyOf(types);
        columns = List.copyOf(columns);
        clauses = clauses.stream().map(List::copyOf).toList();
    }

    public Variant type(String typeName) {
        for (Variant type : types) {
            if (type.name().equals(typeName)) {
                return type;
            }
        }
        throw new IllegalArgumentException(name + " has no type " + typeName);
    }

    /** The right answer, found by trying the clauses in order. */
    public int answer(List<Pattern> values) {
        for (int i = 0; i < clauses.size(); i++) {
            if (Pattern.coverAll(clauses.get(i), values)) {
                return i + 1;
            }
        }
        return 0;
    }

    /** The same match with constant arms, which a compiler may turn into a table of values. */
    public Workload table() {
        return new Workload(name + "-table", types, columns, clauses, intRange, Arms.CONSTANT);
    }

    public Workload withArms(Arms others) {
        return new Workload(name, types, columns, clauses, intRange, others);
    }

    @Override
    public String toString() {
        return name;
    }
}
