package matchc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void aPlainLineMeansWhatItMeansToPicocli() throws UsageError {
        List<String> vocabulary =
                new ArrayList<>(List.of("-O0", "-O2", "-O3", "-cp", "-", "", "@a", "--dump=all", "true"));
        Stream.of(Flag.values()).forEach(flag -> vocabulary.addAll(List.of(flag.spelling(), "a b.ml")));
        Stream.of(Command.values()).forEach(command -> vocabulary.add(command.word()));
        List<Command> commands = List.of(Command.values());
        Random random = new Random(1);
        int plainLines = 0;
        for (int run = 0; run < 600; run++) {
            List<String> line =
                    new ArrayList<>(List.of(commands.get(run % commands.size()).word()));
            random.ints(random.nextInt(5), 0, vocabulary.size()).forEach(index -> line.add(vocabulary.get(index)));
            Words plain = Words.ifPlain(line);
            if (plain != null) {
                plainLines++;
                assertThat(plain).as("%s", line).isEqualTo(Grammar.parse(line));
            }
        }
        assertThat(plainLines).isBetween(200, 500);
    }

    @Test
    void picocliTakesTheOtherForms() throws UsageError {
        assertThat(Grammar.parse(List.of("-O", "1", "run", "--dump=all", "a.ml")))
                .isEqualTo(Words.ifPlain(List.of("run", "a.ml", "-O1", "--dump", "all")));
    }
}
