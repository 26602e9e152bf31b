package matchc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import ocse.Pass;
import ocse.Pipeline;
import ocse.Soup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options of the command, its help, and how it reports its own failures. */
class CommandTest extends CommandFixture {
    @Test
    void runPassesArgumentsAndTheExitStatus() throws IOException {
        write("echo.ml", "let () = print_string (Sys.argv.(1) ^ Sys.argv.(2) ^ Sys.argv.(3)); exit 7");
        assertThat(matchc("-O0 run ./echo.ml -- --help -- @x")).isEqualTo(new Result(7, "--help--@x", ""));
    }

    @Test
    void findsJavaInSourceAndRunsItFromTheClassPath() throws IOException {
        Files.createDirectories(directory.resolve("src/demo"));
        write(
                "src/demo/Maths.java",
                "package demo; public class Maths { public static long twice(long x) { return 2 * x; } }");
        write("use.ml", "external twice : int -> int = \"demo.Maths.twice\" let () = print_int (twice 21)");
        assertThat(matchc("check ./use.ml").status()).isEqualTo(1);
        assertThat(matchc("check ./use.ml --source-path ./src").status()).isZero();
        String source = directory.resolve("src/demo/Maths.java").toString();
        ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, "-d", directory.resolve("lib").toString(), source);
        assertThat(matchc("run ./use.ml -cp ./lib")).isEqualTo(new Result(0, "42", ""));
    }

    @Test
    void countsDispatchesAtEachLevel() throws IOException {
        write("digits.ml", DIGITS);
        assertThat(matchc("run ./digits.ml --count -O0").err()).contains("Digits.name calls=1 dispatches=4\n");
        assertThat(matchc("run ./digits.ml --count -O1").err()).contains("Digits.name calls=1 dispatches=1\n");
        assertThat(matchc("run ./digits.ml --count -O1 --disable form-switches").err())
                .contains("Digits.name calls=1 dispatches=4\n");
    }

    @Test
    void onlineCseBuildsTheTreeAtTheDefaultLevel() throws IOException {
        write("wild.ml", """
                let[@inline never] f x y = match x, y with 1, 1 -> 1 | _, 2 -> 2 | 2, _ -> 3 | _ -> 0
                let () = print_int (f 1 3)
                """);
        String run = "run ./wild.ml --count --disable tabulate";
        assertThat(matchc(run).err()).contains("Wild.f calls=1 dispatches=2\n");
        assertThat(matchc(run + ",online-cse").err()).contains("Wild.f calls=1 dispatches=4\n");
        assertThat(matchc(run + ",split-joins").err()).contains("Wild.f calls=1 dispatches=4\n");
        assertThat(matchc(run + " --split-budget 0").err()).contains("Wild.f calls=1 dispatches=4\n");
    }

    @Test
    void aDumpIsOneProgramThatOptReads() throws IOException {
        write("digits.ml", DIGITS);
        Result dump = matchc("./digits.ml -d ./out --dump online-cse --stats");
        assertThat(Soup.parse(dump.out()).orThrow().functions()).containsKey("Digits.name");
        assertThat(dump.err())
                .containsPattern("(?s)^pass .*\nparse .*\nexpand .*\nonline-cse .*\nemit .*\ntotal .* bytes\n$");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tabulate-escapes", "share-values", "number-java-cases", "pack-arguments"})
    void theBackEndsPassesAreDumpedVerifiedAndTimed(String pass) throws IOException {
        write("constant.ml", "let some () = Some 1");
        Result dump = matchc("./constant.ml -d ./out --verify --stats --dump " + pass);
        assertThat(dump.out()).startsWith("// after " + pass + "\n");
        assertThat(Soup.parse(dump.out()).orThrow().functions()).containsKey("Constant.some");
        assertThat(dump.out().contains("shared.get"))
                .isEqualTo(pass.equals("share-values") || pass.equals("pack-arguments"));
        assertThat(dump.err()).containsPattern("(?s)\ntabulate .*\n" + pass + " .*\nemit ");
    }

    @Test
    void theFinalDumpIsTheOptimizersAndABackEndPassCanBeDisabled() throws IOException {
        write("constant.ml", "let some () = Some 1");
        for (String flags : List.of("--dump final", "--dump pack-arguments --disable share-values")) {
            assertThat(matchc("./constant.ml -d ./out " + flags).out())
                    .contains("Constant.some")
                    .doesNotContain("shared.get");
        }
        assertThat(matchc("./constant.ml -d ./out --stats --disable tabulate").err())
                .contains("share-values")
                .doesNotContain("tabulate");
    }

    @Test
    void warningsAreFatalOnlyWhenAsked() throws IOException {
        write("w.ml", "let f = function 0 -> 1");
        assertThat(matchc("check ./w.ml").status()).isZero();
        Result fatal = matchc("./w.ml -d ./out --warn-error");
        assertThat(fatal.status()).isEqualTo(1);
        assertThat(fatal.err()).startsWith(directory.resolve("w.ml") + ":1:9: warning[non-exhaustive]: ");
        assertThat(directory.resolve("out")).doesNotExist();
    }

    @Test
    void aFailureToPrintIsNoSuccess() throws IOException {
        write("twice.soup", TWICE);
        PrintStream closed = new PrintStream(new ByteArrayOutputStream(), true, UTF_8);
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        List<String> words = List.of("opt", directory.resolve("twice.soup").toString());
        assertThat(Main.run(words, new Console(closed, new PrintStream(err, true, UTF_8), false)))
                .isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("cannot write to standard output");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "completion"})
    void helpAndCompletionKnowEveryCommandAndOption(String line) {
        String text = matchc(line).out();
        Command.COMPILE.flags().forEach(flag -> assertThat(text).contains(flag.spelling()));
        List.of(Command.values()).forEach(command -> assertThat(text).contains(command.word()));
    }

    @Test
    void aBugIsReportedAsOneWithoutAStackTrace() {
        Pass faulty = new Pass(
                "faulty",
                "",
                program -> program.mapFunctions(function -> {
                    throw new IllegalStateException("planted");
                }));
        Throwable bug = catchThrowable(
                () -> Pipeline.of(List.of(faulty)).run(Soup.parse(TWICE).orThrow()));
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Main.reportBug(bug, new Console(System.out, new PrintStream(err, true, UTF_8), false));
        assertThat(err.toString(UTF_8))
                .startsWith("matchc: internal error in pass faulty, function twice: ")
                .contains("This is a bug in matchc")
                .doesNotContain("\tat ");
    }

    @Test
    void theManualKnowsEveryOption() throws IOException {
        String manual = Files.readString(Path.of("../docs/command.md"));
        List.of(Flag.values()).forEach(flag -> assertThat(manual).contains("`" + flag.spelling()));
    }

    @Test
    void coloursOnlyATerminalThatWantsIt() {
        assertThat(Console.wantsColour(true, Map.of())).isTrue();
        assertThat(Console.wantsColour(false, Map.of())).isFalse();
        assertThat(Console.wantsColour(true, Map.of("NO_COLOR", "1"))).isFalse();
        assertThat(Console.wantsColour(true, Map.of("TERM", "dumb"))).isFalse();
        assertThat(matchc("./missing.ml --color always").err()).contains("\033[");
    }
}
