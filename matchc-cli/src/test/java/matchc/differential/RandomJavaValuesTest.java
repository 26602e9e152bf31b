package matchc.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import org.junit.jupiter.api.Test;

/**
 * Random functions over Java's values, with nulls, narrow boxes, accessors that throw, and handlers around them. Every
 * level must give the same result or exception after the same effects, and nothing may fail on the class of a box.
 *
 * <p>{@code -Dmatchc.functions=10000} tries that many, from {@code -Dmatchc.seed} on.
 */
class RandomJavaValuesTest {
    private static final int FUNCTIONS_PER_FILE = 40;
    private static final int INPUTS = 150;

    @Test
    void allLevelsAgree() throws Exception {
        long first = Long.getLong("matchc.seed", 0);
        long end = first + Integer.getInteger("matchc.functions", FUNCTIONS_PER_FILE);
        Map<String, Integer> kinds = new TreeMap<>();
        for (long start = first; start < end; start += FUNCTIONS_PER_FILE) {
            long[] seeds = LongStream.range(start, Math.min(end, start + FUNCTIONS_PER_FILE))
                    .toArray();
            String text = LongStream.of(seeds)
                    .mapToObj(JavaValuesGenerator::function)
                    .collect(Collectors.joining("\n", JavaValuesGenerator.PRELUDE, ""));
            List<Class<?>> levels = List.of(compile(text, 0), compile(text, 1), compile(text, 2));
            for (long seed : seeds) {
                compare(levels, seed, kinds);
            }
        }
        System.out.println((end - first) + " random functions over Java's values: " + kinds);
        assertThat(kinds)
                .containsKeys("value", "NullPointerException", "IllegalStateException", "UnsupportedOperationException")
                .doesNotContainKey("ClassCastException");
    }

    private static void compare(List<Class<?>> levels, long seed, Map<String, Integer> kinds) throws Exception {
        List<Method> methods = new ArrayList<>();
        for (Class<?> level : levels) {
            methods.add(level.getMethod("f" + seed, JavaData.Node.class, String.class, long[].class));
        }
        JavaData data = new JavaData(seed);
        for (int input = 0; input < INPUTS; input++) {
            Object[] arguments = {data.node(2), data.text(), data.items()};
            List<Outcome> outcomes = new ArrayList<>();
            for (Method method : methods) {
                outcomes.add(Outcome.of(method, arguments));
            }
            assertThat(outcomes)
                    .as(() -> JavaValuesGenerator.function(seed) + "on " + Arrays.deepToString(arguments))
                    .containsOnly(outcomes.get(0));
            kinds.merge(outcomes.get(0).kind(), 1, Integer::sum);
        }
    }

    /** The kind is {@code value} or the class of an exception. */
    private record Outcome(String kind, Object value, List<Long> notes) {
        static Outcome of(Method method, Object[] arguments) throws IllegalAccessException {
            try {
                return new Outcome("value", method.invoke(null, arguments), JavaData.takeNotes());
            } catch (InvocationTargetException thrown) {
                return new Outcome(thrown.getCause().getClass().getSimpleName(), "", JavaData.takeNotes());
            }
        }
    }

    private static Class<?> compile(String text, int level) throws Exception {
        Path classes = Path.of(JavaData.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Options options = Options.defaults().withLevel(level).withVerify(true).withClassPath(List.of(classes));
        Compilation compilation = Matchc.compile(List.of(Source.of("random.ml", text)), options);
        assertThat(compilation.succeeded())
                .as(() -> compilation.messages().toString())
                .isTrue();
        return compilation.load(JavaData.class.getClassLoader()).loadClass("Random");
    }
}
