package matchc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import matchc.frontend.lex.Lexer;
import matchc.frontend.source.SourceDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordinary source files are read, and bad files and command lines are refused. */
class InputTest extends CommandFixture {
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
            ./ok.mli                       | 2 | error[unreadable-file]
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
    void refusesAFilePastTheLimit() throws IOException {
        write("huge.ml", " ".repeat(SourceDecoder.MAX_BYTES + 1));
        assertThat(matchc("check ./huge.ml").err()).contains("error[file-too-large]");
        write("dense.ml", "let x = 0\n" + ";;".repeat(Lexer.MAX_TOKENS));
        assertThat(matchc("check ./dense.ml").err()).contains(":2:3999993: error[file-too-large]");
    }
}
