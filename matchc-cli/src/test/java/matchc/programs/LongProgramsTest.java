package matchc.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Source that would pass the JVM's limits on a method's size and parameters if it were compiled as it stands. */
class LongProgramsTest {
    private static String each(int count, String template, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> template.replace("#", Integer.toString(i)))
                .collect(Collectors.joining(separator));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aListOf20000Elements(int level) {
        String source = "let l = [" + each(20_000, "#", "; ") + "]\nlet () = print_int (List.fold_left (+) 0 l)";
        assertThat(Compiled.of("t.ml", source, level).output()).isEqualTo(Integer.toString(20_000 * 19_999 / 2));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void threeHundredFieldsParametersAndCapturedVariables(int level) {
        int width = 300;
        String source = "type r = {" + each(width, "f# : int", "; ") + "}\n"
                + "let r = {" + each(width, "f# = #", "; ") + "}\n"
                + "let sum " + each(width, "a#", " ") + " = " + each(width, "a#", " + ") + "\n"
                + "let capture k = " + each(width, "let c# = k + # in", " ")
                + " List.map (fun x -> x + " + each(width, "c#", " + ") + ") [1]\n"
                + "let () = Printf.printf \"%d %d\" (sum " + each(width, "r.f#", " ") + ") (List.hd (capture 1))";
        int total = width * (width - 1) / 2;
        assertThat(Compiled.of("t.ml", source, level).output()).isEqualTo(total + " " + (total + width + 1));
    }
}
