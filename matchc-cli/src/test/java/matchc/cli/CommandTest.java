package matchc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import matchc.frontend.lex.Lexer;
import matchc.frontend.source.SourceDecoder;
import ocse.Pass;
import ocse.Pipeline;
import ocse.Soup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
    private static final String DIGITS = """
            let[@inline never] name = function 0 -> "zero" | 1 -> "one" | 2 -> "two" | 3 -> "three" | _ -> "many"
            let () = print_endline (name 3)
            """;

    private static final String TWICE = """
            soup 1
            function twice exported {
              L(): continue M const 42
              M(a): continue K const 42
              K(b): continue return values(b)
            }
            """;

    @TempDir
    Path directory;

    private Result matchc(String line) {
        return Result.of(directory, line);
    }

    private String java(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(directory.resolve(name), text);
    }

    @Test
    void compiledClassesRunWithNothingElse() throws IOException {
        write("my-digits.ml", DIGITS);
        assertThat(matchc("./my-digits.ml -d ./out --package demo --verify")).isEqualTo(new Result(0, "", ""));
        assertThat(java("-cp", "out", "demo.My_digits")).isEqualTo("three\n");
    }

    @Test
    void aJarRunsAndIsReproducible() throws IOException {
        write("app.ml", "let () = print_string Words.hello");
        write("words.ml", "let hello = \"hello\"");
        matchc("./app.ml ./words.ml --jar ./first.jar");
        matchc("./words.ml ./app.ml --jar ./second.jar");
        assertThat(java("-jar", "first.jar")).isEqualTo("hello");
        assertThat(directory.resolve("first.jar")).hasSameBinaryContentAs(directory.resolve("second.jar"));
    }

    @Test
    void aJarAndClassesCanBeWrittenTogether() throws IOException {
        write("digits.ml", DIGITS);
        assertThat(matchc("./digits.ml --jar ./digits.jar -d ./out").status()).isZero();
        assertThat(directory.resolve("digits.jar")).isNotEmptyFile();
        assertThat(directory.resolve("out/Digits.class")).isNotEmptyFile();
    }

    @Test
    void theRuntimeCanBeLeftOut() throws IOException {
        write("digits.ml", DIGITS);
        matchc("./digits.ml -d ./out --no-runtime");
        assertThat(directory.resolve("out/Digits.class")).exists();
        assertThat(directory.resolve("out/matchc")).doesNotExist();
    }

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
    void aDumpIsOneProgramThatOptReads() throws IOException {
        write("digits.ml", DIGITS);
        Result dump = matchc("./digits.ml -d ./out --dump online-cse --stats");
        assertThat(Soup.parse(dump.out()).orThrow().functions()).containsKey("Digits.name");
        assertThat(dump.err())
                .containsPattern("(?s)^pass .*\nparse .*\nexpand .*\nonline-cse .*\nemit .*\ntotal .* bytes\n$");
    }

    @Test
    void recompilingRemovesOnlyThatModulesStaleClasses() throws IOException {
        write("foo.ml", "type t = Kept of int | Dropped of int");
        write("foobar.ml", "type t = Dropped of int");
        matchc("./foo.ml ./foobar.ml -d ./out");
        write("out/Foo$notes.class", "not a class");
        try (InputStream javacs = Main.class.getResourceAsStream("Main.class")) {
            Files.copy(javacs, directory.resolve("out/Foo$Helper.class"));
        }
        assertThat(directory.resolve("out").toFile().list()).anyMatch(name -> name.matches("Foo\\$.*Dropped.*"));
        write("foo.ml", "type t = Kept of int");
        matchc("./foo.ml -d ./out");
        assertThat(directory.resolve("out").toFile().list())
                .noneMatch(name -> name.matches("Foo\\$.*Dropped.*"))
                .anyMatch(name -> name.matches("Foobar\\$.*Dropped.*"))
                .contains("Foo.class", "Foo$notes.class", "Foo$Helper.class");
    }

    @Test
    void staleClassesGoWhateverTheSourceIsCalled() throws IOException {
        write("foo.txt", "let count = ref 0 let f = List.map (fun x -> x + !count)");
        matchc("./foo.txt -d ./out");
        String[] earlier = directory.resolve("out").toFile().list();
        write("foo.txt", "let f x = x");
        matchc("./foo.txt -d ./out");
        matchc("./foo.txt -d ./fresh");
        assertThat(directory.resolve("out").toFile().list())
                .containsExactlyInAnyOrder(directory.resolve("fresh").toFile().list())
                .hasSizeLessThan(earlier.length);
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
    void readsEveryOrdinaryEncoding() throws IOException {
        String source = "(* é *)\r\nlet () =\r\n\tprint_int (Char.code 'é')";
        Files.writeString(directory.resolve("wide.ml"), source, UTF_16);
        Files.writeString(directory.resolve("old.ml"), source, ISO_8859_1);
        assertThat(matchc("run ./wide.ml").out()).isEqualTo("233");
        assertThat(matchc("run ./old.ml --encoding latin1").out()).isEqualTo("233");
        assertThat(matchc("run ./old.ml").err()).contains(":3:24: error[encoding]: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ./missing.ml                   | 2 | error[unreadable-file]: cannot read this file: no such file
            check ./                       | 2 | error[unreadable-file]: cannot read this file: it is a directory
            ./ok.ml -d ./ok.ml/out         | 2 | error[unwritable-output]
            ./ok.ml --jar ./               | 2 | error[unwritable-output]
            ./ok.ml --jar ./a.jar -d ./ok.ml/out | 2 | error[unwritable-output]
            ./ok.ml --jar ./ -d ./out      | 2 | error[unwritable-output]
            --jar ./binary.ml ./ok.ml      | 2 | needs a file of its own
            ./binary.ml                    | 1 | error[binary-file]
            ''                             | 2 | no input file
            ./ok.ml --frobnicate           | 2 | --frobnicate
            ./ok.ml -O3                    | 2 | the levels are
            ./ok.ml -O0 --dump online-cse  | 2 | no pass called `online-cse` runs here
            ./ok.ml --disable nothing      | 2 | no pass is called `nothing`
            ./ok.ml --split-budget -1      | 2 | split budget
            ./ok.ml --encoding klingon     | 2 | no encoding is called
            ./ok.ml --package a-b          | 2 | Java package
            ./ok.mli                       | 2 | signatures
            --jar x.jar run ./ok.ml        | 2 | `run` has no option --jar
            check ./ok.ml -O1              | 2 | `check` has no option -O
            check ./ok.ml --dump=all       | 2 | `check` has no option --dump
            explian ./ok.ml                | 2 | `explian` is neither a file nor a command; the commands are run, check,
            run ./ok.ml 12                 | 2 | no file is called `12`; the program's arguments go after `--`
            run ./ok.ml missing.ml         | 2 | error[unreadable-file]
            ./ok.ml --jar=                 | 2 | --jar needs the name of a file
            opt ./missing.soup             | 2 | error[unreadable-file]
            opt ./x.soup --passes nothing  | 2 | the passes are
            """)
    void refusesBadInputWithOneMessage(String line, int status, String message) throws IOException {
        write("ok.ml", "let x = 1");
        write("binary.ml", "\177ELF\2\1\1\0\0\0\0");
        Result result = matchc(line);
        assertThat(result.err()).containsOnlyOnce(message).doesNotContain("Exception");
        assertThat(result.status()).isEqualTo(status);
        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("ok.ml", "binary.ml");
    }

    @Test
    void aFileWithCarriageReturnsAloneHasLines() throws IOException {
        write("mac.ml", "let s = \"a\\\r  b\"\rlet () = print_string s; print_int __LINE__\r");
        assertThat(matchc("run ./mac.ml").out()).isEqualTo("ab3");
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

    @Test
    void refusesAFilePastTheLimit() throws IOException {
        write("huge.ml", " ".repeat(SourceDecoder.MAX_BYTES + 1));
        assertThat(matchc("check ./huge.ml").err()).contains("error[file-too-large]");
        write("dense.ml", "let x = 0\n" + ";;".repeat(Lexer.MAX_TOKENS));
        assertThat(matchc("check ./dense.ml").err()).contains(":2:3999993: error[file-too-large]");
    }

    @Test
    void optRunsTheNamedPasses() throws IOException {
        write("twice.soup", "\uFEFF" + TWICE.replace("\n", "\r\n"));
        assertThat(matchc("opt ./twice.soup").out()).containsPattern("(?s)const 42.*const 42");
        assertThat(matchc("opt ./twice.soup --passes classic-cse --verify").out())
                .containsOnlyOnce("const 42");
    }

    @Test
    void optPlacesABrokenRule() throws IOException {
        write("bad.soup", TWICE.replace("values(b)", "values(c)"));
        Result result = matchc("opt ./bad.soup");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .containsPattern("bad.soup:5:\\d+: error\\[[a-z-]+]: ")
                .contains("K(b): continue");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "completion"})
    void helpAndCompletionKnowEveryCommandAndOption(String line) {
        String text = matchc(line).out();
        Command.COMPILE.flags().forEach(flag -> assertThat(text).contains(flag.spelling()));
        List.of(Command.values()).forEach(command -> assertThat(text).contains(command.word()));
    }

    @Test
    void legacyBytesInSoupHarmOnlyALiteral() throws IOException {
        Files.writeString(directory.resolve("comment.soup"), "// é\n" + TWICE, ISO_8859_1);
        Files.writeString(directory.resolve("literal.soup"), TWICE.replace("M const 42", "M const \"é\""), ISO_8859_1);
        assertThat(matchc("opt ./comment.soup").status()).isZero();
        assertThat(matchc("opt ./literal.soup").err()).contains(":3:26: error[encoding]: ");
        assertThat(matchc("opt ./literal.soup --encoding latin1").status()).isZero();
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
