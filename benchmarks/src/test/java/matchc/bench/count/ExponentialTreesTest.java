package matchc.bench.count;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ocse.Interpreter;
import ocse.Passes;
import ocse.Pipeline;
import ocse.ir.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matches whose full decision trees are exponential. A cell is the list of values that it accepts. */
class ExponentialTreesTest {
    private static final int INPUTS = 500;

    @ParameterizedTest(name = "{0} columns, {1} rows")
    @CsvSource({"12, 20, 1", "24, 60, 2", "40, 10, 3"})
    void productsOfOrPatterns(int columns, int rows, long seed) {
        check(List.of(0L, 1L, 2L, 3L, 4L, 5L), 3, 1.0, columns, rows, new Random(seed));
    }

    @ParameterizedTest(name = "{0} columns, {1} rows")
    @CsvSource({"20, 60, 1", "40, 100, 2", "64, 200, 3"})
    void wideBooleanTables(int columns, int rows, long seed) {
        check(List.of(false, true), 1, 0.25, columns, rows, new Random(seed));
    }

    private static void check(List<Object> domain, int accepted, double density, int columns, int rows, Random random) {
        List<List<List<Object>>> table = Stream.generate(() -> Stream.generate(
                                () -> random.nextDouble() < density ? some(domain, accepted, random) : domain)
                        .limit(columns)
                        .toList())
                .limit(rows)
                .toList();
        Program naive = Naive.expand(source(table, domain));
        Dispatcher optimized = new Dispatcher(Pipeline.level(2).run(naive));

        assertThat((double) optimized.tests())
                .isLessThanOrEqualTo(Passes.DEFAULT_SPLIT_BUDGET * new Dispatcher(naive).tests());
        for (int i = 0; i < INPUTS; i++) {
            Object[] input = table.get(random.nextInt(rows)).stream()
                    .map(cell -> some(cell, 1, random).get(0))
                    .toArray();
            input[random.nextInt(columns)] = some(domain, 1, random).get(0);
            assertThat(optimized.call(input).outcome()).isEqualTo(new Interpreter.Returned(answer(table, input)));
        }
    }

    private static List<Object> some(List<Object> values, int count, Random random) {
        List<Object> shuffled = new ArrayList<>(values);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }

    private static long answer(List<List<List<Object>>> table, Object[] input) {
        return 1L
                + IntStream.range(0, table.size())
                        .filter(row -> IntStream.range(0, input.length)
                                .allMatch(column -> table.get(row).get(column).contains(input[column])))
                        .findFirst()
                        .orElse(-1);
    }

    private static String source(List<List<List<Object>>> table, List<Object> domain) {
        List<String> names =
                IntStream.range(0, table.get(0).size()).mapToObj(i -> "x" + i).toList();
        StringBuilder text = new StringBuilder(
                "let dispatch " + String.join(" ", names) + " = match " + String.join(", ", names) + " with\n");
        for (int row = 0; row < table.size(); row++) {
            String patterns = table.get(row).stream()
                    .map(cell -> cell.equals(domain)
                            ? "_"
                            : cell.stream().map(Object::toString).collect(joining(" | ", "(", ")")))
                    .collect(joining(", "));
            text.append("| " + patterns + " -> " + (row + 1) + "\n");
        }
        return text + "| _ -> 0\n";
    }
}
