package matchc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatchcTest {
    private static final List<Source> RULES = List.of(Source.of("rules.ml", """
            type shape = Dot | Line of int
            let size = function Dot -> 0 | Line n -> n
            let total n = List.fold_left (fun sum shape -> sum + size shape) 0 [ Dot; Line n; Line 2 ]
            """));

    @Test
    void loadsWhatItCompiles() throws ReflectiveOperationException {
        Compilation compilation = Matchc.compile(RULES, Options.defaults().withPackage("demo"));
        assertThat(compilation.modules()).containsEntry("Rules", "demo.Rules");
        Class<?> rules = compilation.load(ClassLoader.getPlatformClassLoader()).loadClass("demo.Rules");
        assertThat(rules.getMethod("total", long.class).invoke(null, 40L)).isEqualTo(42L);
    }

    @Test
    void aMistakeIsAMessageAndLeavesNoClasses() {
        Compilation compilation = Matchc.compile(List.of(Source.of("bad.ml", "\nlet x = )")), Options.defaults());
        assertThat(compilation.succeeded()).isFalse();
        assertThat(compilation.messages())
                .singleElement()
                .extracting(Message::file, Message::line, Message::column, Message::name, Message::isError)
                .containsExactly("bad.ml", 2, 9, "syntax", true);
        assertThat(compilation.classes()).isEmpty();
        assertThatIllegalStateException().isThrownBy(() -> compilation.writeTo(Path.of("never")));
    }

    @Test
    void threadsThatCompileAtOnceGetTheSameBytes() throws Exception {
        Callable<Compilation> compile = () -> Matchc.compile(RULES, Options.defaults());
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            List<Future<Compilation>> results = threads.invokeAll(Collections.nCopies(8, compile));
            Compilation alone = compile.call();
            assertThat(alone.classes()).isNotEmpty();
            for (Future<Compilation> result : results) {
                assertThat(result.get().classes()).containsExactlyEntriesOf(alone.classes());
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void aFailureInsideAPassNamesIt() {
        Observer faulty = (pass, nanos, program) -> {
            if (pass.equals("online-cse")) {
                program.orElseThrow().mapFunctions(function -> {
                    throw new IllegalStateException("planted");
                });
            }
        };
        assertThatThrownBy(() -> Matchc.compile(RULES, Options.defaults(), faulty))
                .isInstanceOf(CompilerBug.class)
                .hasMessageMatching("in pass `online-cse`, function `.+`: .*planted");
    }

    @Test
    void nestingUpToTheLimitNeedsNoLargeStackFromTheCaller() {
        String nested = "let x = " + "(1 + ".repeat(15_000) + "1" + ")".repeat(15_000);
        assertThat(Matchc.check(List.of(Source.of("deep.ml", nested)), Options.defaults())
                        .messages())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a..b", "a/b", "../up", "1st", "my.class", "java.util", "matchc.runtime", "a."})
    void refusesWhatIsNoPackage(String name) {
        assertThatIllegalArgumentException().isThrownBy(() -> Options.defaults().withPackage(name));
    }
}
