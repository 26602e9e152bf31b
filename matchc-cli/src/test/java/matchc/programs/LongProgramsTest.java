package matchc.programs;

import static matchc.programs.LargeProgram.each;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import matchc.api.Matchc;
import matchc.api.Message;
import matchc.api.Options;
import matchc.api.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Source that would pass the JVM's limits on a method's size and parameters if it were compiled as it stands. */
class LongProgramsTest {
    static Stream<Arguments> promised() {
        return LargeProgram.promised().stream()
                .flatMap(program -> Stream.of(Arguments.of(program, 0), Arguments.of(program, 2)));
    }

    @ParameterizedTest(name = "{0} at -O{1}")
    @MethodSource("promised")
    void eachPromisedSizeCompilesAndRuns(LargeProgram program, int level) {
        assertThat(Compiled.of("t.ml", program.source(), level).output()).isEqualTo(Long.toString(program.expected()));
    }

    @Test
    void aTypeThatNoClassCanHoldIsAnErrorInItsFile() {
        List<Source> sources =
                List.of(Source.of("a.ml", ""), Source.of("b.ml", "type t = " + each(25_000, "C#", " | ")));
        assertThat(Matchc.compile(sources, Options.defaults()).messages())
                .extracting(Message::file, Message::name)
                .containsExactly(tuple("b.ml", "class-too-large"));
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
