import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Calls one method of Rules on random queries, whose lists are of the three classes that List.of and ArrayList give. */
public final class Bench {
    /** Takes the number of inputs and a seed. */
    public static Query[] prepare(long[] code) {
        Random random = new Random(code[1]);
        Query[] inputs = new Query[(int) code[0]];
        for (int index = 0; index < inputs.length; index++) {
            inputs[index] = random.nextInt(3) > 0 ? new Query.And(parts(random, 1)) : new Query.Or(parts(random, 1));
        }
        return inputs;
    }

    private static List<Query> parts(Random random, int depth) {
        List<Query> parts = new ArrayList<>();
        for (int left = random.nextInt(5); left > 0; left--) {
            parts.add(switch (random.nextInt(depth > 0 ? 5 : 4)) {
                case 0 -> new Query.Field(random.nextBoolean() ? Optional.of("this") : Optional.empty(), "name");
                case 1 -> new Query.In(random.ints(random.nextInt(2), 0, 100).toArray());
                case 4 -> new Query.Or(parts(random, depth - 1));
                default -> new Query.Sum(random.nextInt(100));
            });
        }
        return random.nextBoolean() ? parts : List.copyOf(parts);
    }

    public static long pass(Query[] inputs, long first, long count) {
        long sum = 0;
        for (int index = (int) first; index < first + count; index++) {
            sum += Rules.METHOD(inputs[index]);
        }
        return sum;
    }

    public static long effects() {
        return 0;
    }
}
