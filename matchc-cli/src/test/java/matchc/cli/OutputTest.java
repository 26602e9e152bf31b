package matchc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import matchc.testing.Processes;
import org.junit.jupiter.api.Test;

/** The classes and jars that the command writes, and what it leaves alone. */
class OutputTest extends CommandFixture {
    private String java(String... arguments) throws Exception {
        List<Object> words = new ArrayList<>(List.of(arguments));
        words.add(0, Processes.JAVA);
        return Processes.output(Processes.command(words.toArray()).directory(directory.toFile()), 0);
    }

    @Test
    void compiledClassesRunWithNothingElse() throws Exception {
        write("my-digits.ml", DIGITS);
        assertThat(matchc("./my-digits.ml -d ./out --package demo --verify")).isEqualTo(new Result(0, "", ""));
        assertThat(java("-cp", "out", "demo.My_digits")).isEqualTo("three\n");
    }

    @Test
    void aJarRunsAndIsReproducible() throws Exception {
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
}
