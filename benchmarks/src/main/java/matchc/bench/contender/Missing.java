package matchc.bench.contender;

/** Why there is no figure. */
public enum Missing {
    ABSENT("absent"),
    TOO_LARGE("fails: too large"),
    FAILS("fails"),
    WRONG("wrong answer");

    private final String text;

    Missing(String text) {
        this.text = text;
    }

    /** How a table says it. */
    public String text() {
        return text;
    }
}
