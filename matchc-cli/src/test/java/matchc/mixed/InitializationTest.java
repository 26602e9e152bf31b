package matchc.mixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Top levels and Java's initializers that need each other work, or name their cycle. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InitializationTest {
    private static MixedProgram program;

    @BeforeAll
    static void compile(@TempDir Path scratch) throws IOException {
        program = new MixedProgram("initialization", scratch);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            recordFromMl            | EUR 100 Money[amount=0, currency=EUR]
            recordFromMain          | EUR Money[amount=0, currency=EUR]
            enumFromMl              | low 9
            enumFromJava            | 9 low
            enumOnTwoThreads        | low 9
            classFromMl             | 40
            classFromJava           | aab aab
            classOnTwoThreads       | 40 40
            laterModule             | 2
            matchOnFinishedConstant | 1
            wideMatch               | 9 100
            wideMatchOnTwoThreads   | 0 9
            tableOnTwoThreads       | Z Y
            failureIsKept           | Failure ("broken") Failure ("broken")
            """)
    void works(String scenario, String expected) throws IOException {
        assertThat(program.outcomes(scenario))
                .map(text -> text.replace('\n', ' '))
                .containsOnly(expected);
    }

    @Test
    void aValueThatIsNotYetDefinedIsNamedWithItsCycle() throws IOException {
        assertThat(program.outcomes("valueNotYetDefined"))
                .containsOnly(
                        "java.lang.ExceptionInInitializerError: initialization cycle: the top level of Hopeless"
                                + " needs the initializer of demo.Main$Late, which calls ML code that needs Hopeless.second, which is not yet defined");
    }

    @ParameterizedTest
    @CsvSource({"matchOnUnfinishedConstant, Own", "wideMatchOnUnfinishedConstant, WideOwn", "constantNotYetMade, Stuck"
    })
    void anEnumConstantThatIsNotYetMadeIsNoNull(String scenario, String type) throws IOException {
        assertThat(program.outcomes(scenario))
                .containsOnly(
                        "java.lang.ExceptionInInitializerError: initialization cycle: the initializer of demo.Main$"
                                + type + ", which calls ML code that needs an enum constant that is not yet made");
    }
}
