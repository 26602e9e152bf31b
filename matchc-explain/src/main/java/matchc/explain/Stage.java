package matchc.explain;

import java.util.Locale;
import java.util.Optional;

/** A point between the naive chain and the code that runs. */
public enum Stage {
    NAIVE("naive chain", "Each clause makes all its own tests, and fails to the next."),
    CLASSIC("classic CSE", "It reuses only what every path to a clause has learnt, and those paths disagree."),
    ONLINE(
            "online CSE",
            "Each edge skips the tests whose outcome it knows. At -O2, edges that know different things get copies of"
                    + " what is left."),
    FINAL(
            "final tree",
            "What nothing uses is removed, and the remaining chains of tests of one value become switches."),
    MERGED("merged arms", "Arms that differ only in constants share their code, and tables supply the constants.");

    private final String title;
    private final String summary;

    Stage(String title, String summary) {
        this.title = title;
        this.summary = summary;
    }

    /** The stage that the command line calls so. */
    public static Optional<Stage> named(String word) {
        for (Stage stage : values()) {
            if (stage.word().equals(word)) {
                return Optional.of(stage);
            }
        }
        return Optional.empty();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public String summary() {
        return summary;
    }
}
