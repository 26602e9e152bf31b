package matchc.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Random matches agree with OCaml on results, on the order of guards, and on warnings 8, 11 and 12 with their places.
 *
 * <p>{@code -Dmatchc.matches=10000} tries that many, from {@code -Dmatchc.seed} on. After a change to the generator,
 * {@code -Dmatchc.record=true} stores what {@code ocaml} does with the new sample.
 */
class RandomMatchesTest {
    private static final Path STORED = Path.of("src", "test", "resources", "differential", "sample.expected");
    private static final List<Match> SAMPLE = MatchGenerator.matches(0, 100);

    private static final int MATCHES_PER_FILE = 100;

    /** Shrinking is slow, and one fault tends to show in many matches. */
    private static final int MAX_SHRUNK = 5;

    @ParameterizedTest
    @EnumSource
    void sampleAgreesWithStoredBehaviour(Setting setting) throws Exception {
        assertThat(Disagreement.among(setting, SAMPLE, Files.readAllLines(STORED)))
                .isEmpty();
    }

    @Test
    void storedBehaviourIsOcamls(@TempDir Path directory) throws IOException, InterruptedException {
        assumeTrue(Ocaml.isInstalled(), "ocaml is not installed");
        List<String> behaviour = new Ocaml(directory).behaviour(SAMPLE);
        if (Boolean.getBoolean("matchc.record")) {
            Files.write(STORED, behaviour);
        }
        List<String> stored = Files.readAllLines(STORED);
        for (int index = 0; index < SAMPLE.size(); index++) {
            // Versions of OCaml crash on different matches.
            if (!behaviour.get(index).equals(Ocaml.CRASHED)
                    && !stored.get(index).equals(Ocaml.CRASHED)) {
                assertThat(stored.get(index)).as(SAMPLE.get(index).text()).isEqualTo(behaviour.get(index));
            }
        }
    }

    @Test
    void sampleHasEveryFormAndOutcome() throws IOException {
        List<Pattern> patterns = SAMPLE.stream()
                .flatMap(match -> match.clauses().stream())
                .flatMap(clause -> clause.pattern().descendants())
                .toList();
        assertThat(SAMPLE).extracting(Match::style).contains(Match.Style.values());
        assertThat(patterns).extracting(Pattern::form).contains(Pattern.Form.values());
        assertThat(patterns)
                .filteredOn(pattern -> pattern.form() == Pattern.Form.SHAPE)
                .extracting(pattern -> pattern.type().kind())
                .contains(Type.Kind.values());
        assertThat(patterns)
                .filteredOn(pattern -> pattern.form() == Pattern.Form.OR)
                .anyMatch(pattern -> pattern.descendants().anyMatch(part -> part.form() == Pattern.Form.BINDING));
        assertThat(Files.readString(STORED))
                .contains("warning 8", "warning 11", "warning 12", "fail", "guard", "raise");
    }

    @Test
    void furtherMatchesAgreeWithOcaml(@TempDir Path directory) throws Exception {
        assumeTrue(Ocaml.isInstalled(), "ocaml is not installed");
        Ocaml ocaml = new Ocaml(directory);
        int count = Integer.getInteger("matchc.matches", 30);
        long seed = Long.getLong("matchc.seed", SAMPLE.size());
        List<Disagreement> found = new ArrayList<>();
        int crashes = 0;
        for (int done = 0; done < count; done += MATCHES_PER_FILE) {
            List<Match> matches = MatchGenerator.matches(seed + done, Math.min(MATCHES_PER_FILE, count - done));
            List<String> expected = ocaml.behaviour(matches);
            crashes += Collections.frequency(expected, Ocaml.CRASHED);
            for (Setting setting : Setting.values()) {
                for (Disagreement disagreement : Disagreement.among(setting, matches, expected)) {
                    if (found.stream().noneMatch(earlier -> earlier.match().equals(disagreement.match()))) {
                        found.add(disagreement);
                    }
                }
            }
        }
        System.out.println(
                count + " random matches: ocaml crashed on " + crashes + ", matchc disagreed on " + found.size());
        for (int index = 0; index < Math.min(MAX_SHRUNK, found.size()); index++) {
            found.set(index, found.get(index).shrunk(ocaml));
        }
        assertThat(found).isEmpty();
        assertThat(crashes).as("matches that ocaml could not judge").isLessThanOrEqualTo(count / 10 + 1);
    }
}
