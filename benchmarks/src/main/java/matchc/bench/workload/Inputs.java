package matchc.bench.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/** Values to match: nine in ten are an instance of some clause, and the rest are random. */
public final class Inputs {
    private static final double INSTANCE_SHARE = 0.9;

    private final Workload workload;
    private final Random random;
    private final List<List<Pattern>> rows = new ArrayList<>();

    public Inputs(Workload workload, Distribution distribution, int count, long seed) {
        this.workload = workload;
        this.random = new Random(seed);
        List<List<Pattern>> ranked = new ArrayList<>(workload.clauses());
        Collections.shuffle(ranked, random);
        double[] cumulative = new double[ranked.size()];
        double total = 0;
        for (int i = 0; i < cumulative.length; i++) {
            total += distribution.weight(i + 1);
            cumulative[i] = total;
        }
        List<Pattern> anything = Collections.nCopies(workload.columns().size(), Pattern.ANY);
        for (int i = 0; i < count; i++) {
            int found = Arrays.binarySearch(cumulative, random.nextDouble() * total);
            List<Pattern> clause = ranked.get(found < 0 ? -found - 1 : found);
            rows.add(instances(random.nextDouble() < INSTANCE_SHARE ? clause : anything, workload.columns()));
        }
    }

    /** One value for each column, for each match. */
    public List<List<Pattern>> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** What every contender reads: the number of rows, then the values column by column, as tags in prefix order. */
    public long[] encode() {
        LongStream.Builder code = LongStream.builder().add(rows.size());
        for (int column = 0; column < workload.columns().size(); column++) {
            for (List<Pattern> row : rows) {
                encode(row.get(column), workload.columns().get(column), code);
            }
        }
        return code.build().toArray();
    }

    private void encode(Pattern value, String type, LongStream.Builder code) {
        if (value instanceof Pattern.Built built) {
            Variant variant = workload.type(type);
            code.add(variant.tag(built.constructor()));
            List<String> types = variant.fields(built.constructor());
            for (int i = 0; i < types.size(); i++) {
                encode(built.fields().get(i), types.get(i), code);
            }
        } else {
            code.add(((Pattern.Literal) value).value());
        }
    }

    private List<Pattern> instances(List<Pattern> patterns, List<String> types) {
        List<Pattern> values = new ArrayList<>();
        for (int i = 0; i < patterns.size(); i++) {
            values.add(instance(patterns.get(i), types.get(i)));
        }
        return List.copyOf(values);
    }

    private Pattern instance(Pattern pattern, String type) {
        if (pattern instanceof Pattern.Built built) {
            List<String> types = workload.type(type).fields(built.constructor());
            return new Pattern.Built(built.constructor(), instances(built.fields(), types));
        }
        return pattern instanceof Pattern.Literal ? pattern : randomValue(type, true);
    }

    private Pattern randomValue(String type, boolean mayRecur) {
        if (type.equals(Variant.INT)) {
            return Pattern.literal(random.nextInt(workload.intRange()));
        }
        List<Variant.Constructor> choices = workload.type(type).constructors().stream()
                .filter(constructor -> mayRecur || !constructor.fields().contains(type))
                .toList();
        Variant.Constructor chosen = choices.get(random.nextInt(choices.size()));
        List<Pattern> fields = new ArrayList<>();
        for (String field : chosen.fields()) {
            fields.add(randomValue(field, false));
        }
        return new Pattern.Built(chosen.name(), fields);
    }
}
