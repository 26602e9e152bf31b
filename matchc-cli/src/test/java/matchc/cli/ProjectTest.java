package matchc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import matchc.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders of sources, grammars, and the other things that a project written for OCaml brings along. */
class ProjectTest extends CommandFixture {
    private static void assumeGenerators() {
        assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "ocamlyacc"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/test/resources/projects/calculator", "../examples/imp"})
    void runsAFolderWithGrammarsAsOcamlDoes(String folder) throws IOException {
        assumeGenerators();
        assertThat(matchc("run --verify " + folder))
                .isEqualTo(new Result(0, Files.readString(Path.of(folder + ".expected")), ""));
    }

    @Test
    void theJarOfAFolderRunsEveryModuleWithMainLast() throws Exception {
        write("main.ml", "let () = print_string (\"main \" ^ Words.last)");
        write("words.ml", "let last = \"end\" let () = print_string \"words \"");
        write("zoo.ml", "let () = print_string \"zoo \"");
        write(".#main.ml", "an editor's lock");
        Files.createDirectory(directory.resolve("test"));
        write("test/main.ml", "not read");
        assertThat(matchc("run ./")).isEqualTo(new Result(0, "words zoo main end", ""));
        assertThat(matchc("./ --jar ./all.jar").status()).isZero();
        assertThat(Processes.output(Processes.command(Processes.JAVA, "-jar", directory.resolve("all.jar")), 0))
                .isEqualTo("words zoo main end");
    }

    @Test
    void aFolderWithoutSourcesNamesThoseThatHaveSome() throws IOException {
        Files.createDirectory(directory.resolve("lib"));
        write("lib/a.ml", "");
        Result result = matchc("check ./");
        assertThat(result.status()).isEqualTo(ExitStatus.USAGE);
        assertThat(result.err()).contains("no ML source of its own; there are some in " + directory.resolve("lib"));
    }

    @Test
    void placesErrorsInTheGrammar() throws IOException {
        assumeGenerators();
        write("words.mll", "rule word = parse\n  | 'a' { 1 }\n  | 'b' { 2 + \"b\" }\n");
        assertThat(matchc("check ./").err()).contains("words.mll:3:15: error[type-mismatch]");
        write("words.mll", "rule word = parse\n  | 'a' { 1 }\n  | | { 2 }\n");
        assertThat(matchc("check ./words.mll").err()).containsPattern("words.mll:3:\\d+: error\\[grammar]: `ocamllex`");
        write("sums.mly", "%token A\n%start s\n%type <int> s\n%%\ns: A { 1 } | s s { $1 + $2 };\n");
        assertThat(matchc("check ./sums.mly").err()).contains("warning[grammar]", "1 shift/reduce conflict");
    }

    @Test
    void usesOutputThatIsNoOlderThanItsGrammar() throws IOException {
        write("lexer.mll", "not read");
        Files.setLastModifiedTime(directory.resolve("lexer.mll"), FileTime.fromMillis(0));
        write("lexer.ml", "let () = print_string \"generated\"");
        assertThat(matchc("run ./")).isEqualTo(new Result(0, "generated", ""));
    }

    @Test
    void saysWhichGeneratorIsMissing() throws Exception {
        write("lexer.mll", "rule token = parse eof { () }");
        ProcessBuilder command = Processes.command(
                Processes.JAVA, "-cp", System.getProperty("java.class.path"), Main.class.getName(), directory);
        command.environment().put("PATH", directory.toString());
        assertThat(Processes.output(command.redirectErrorStream(true), ExitStatus.ERRORS))
                .contains("lexer.mll:1:1: error[missing-generator]: this file needs `ocamllex`");
    }

    @Test
    void followsLineDirectivesButNotTheirLookalikes() throws IOException {
        write("a.ml", """
                let text = "
                # 70 \\"no.ml\\""
                (*
                # 80 "no.ml"
                *)
                let () = print_int __LINE__
                # 12 "rules.gen"

                let () = let file, line, _, _ = __POS__ in Printf.printf " %s:%d" file line; assert (text = "")
                """);
        Result result = matchc("run ./a.ml");
        assertThat(result.out()).isEqualTo("6 rules.gen:13");
        assertThat(result.err()).contains("Assert_failure(\"rules.gen\", 13, 77)");
    }

    @Test
    void opensAModuleInAllButItselfAndWhatItNeeds() throws IOException {
        write("base.ml", "let one = 1");
        write("prelude.ml", "type t = T of int module Inner = struct let two = Base.one + 1 end");
        write("main.mli", "val it : t");
        write("main.ml", "let it = T two let () = let T n = it in printf \"%d\" n");
        assertThat(matchc("run ./ --open Prelude --open Prelude.Inner,Printf")).isEqualTo(new Result(0, "2", ""));
        assertThat(matchc("check ./ --open Prelude.Outer").err()).contains("there is no module `Prelude.Outer`");
        assertThat(matchc("check ./ --open prelude").status()).isEqualTo(ExitStatus.USAGE);
    }

    @Test
    void warnsOfACFunctionOnlyIfItCanBeReached() throws IOException {
        String definitions = """
                external bits : float -> int = "caml_bits"
                let save x = Marshal.to_string x []
                let rec high x = low x and low x = bits x
                """;
        write("a.ml", definitions + "let () = print_string \"fine\"");
        assertThat(matchc("run ./a.ml")).isEqualTo(new Result(0, "fine", ""));
        write("a.ml", definitions + "let () = try print_int (high 1.0) with Failure why -> print_string why");
        Result result = matchc("run ./a.ml");
        assertThat(result.out()).isEqualTo("the C function caml_bits is not available on the JVM");
        assertThat(result.err())
                .contains("a.ml:3:36: warning[missing-primitive]: `bits`")
                .doesNotContain("Marshal");
        write("a.ml", definitions + "let _ = save 1");
        assertThat(matchc("check ./a.ml").err()).contains("`Marshal.to_string` is the C function");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bigarray", "Thread", "Mutex"})
    void refusesByName(String module) throws IOException {
        write("a.ml", "open " + module);
        assertThat(matchc("check ./a.ml").err()).contains("the module `" + module + "` is not part of");
    }

    @Test
    void hidesTheInternalModulesOfTheLibrary() throws IOException {
        write("a.ml", "open MapTree");
        assertThat(matchc("check ./a.ml").err()).contains("error[unbound-module]");
    }

    @Test
    void progressNamesTheStepAndLeavesABlankLine() {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        List<String> steps = List.of("parse", "type", "dce", "inline", "dce", "emit");
        try (Progress progress = new Progress(new PrintStream(terminal, true, UTF_8), steps)) {
            List.of("type", "dce", "unknown", "inline").forEach(progress::ended);
            assertThat(terminal.size()).isZero();
            progress.show();
        }
        assertThat(terminal.toString(UTF_8)).matches("\rmatchc: dce, step 5 of 6, \\d+ s\r\r {29,}\r");
    }
}
