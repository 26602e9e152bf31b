package matchc.frontend.diagnostic;

import java.util.List;

/** Small pieces of English for messages. */
public final class Wording {
    /** A longer list is cut short. */
    private static final int MAX_LISTED = 8;

    private Wording() {}

    /** Names in backquotes: {@code `a`, `b` or `c`}. */
    public static String listed(List<String> names, String conjunction) {
        StringBuilder text = new StringBuilder();
        int shown = Math.min(names.size(), MAX_LISTED);
        for (int i = 0; i < shown; i++) {
            if (i > 0) {
                text.append(i == names.size() - 1 ? " " + conjunction + " " : ", ");
            }
            text.append('`').append(names.get(i)).append('`');
        }
        return shown < names.size()
                ? text + " " + conjunction + " " + (names.size() - shown) + " more"
                : text.toString();
    }

    /** {@code no arguments}, {@code 1 argument}, {@code 2 arguments}. */
    public static String counted(int count, String noun) {
        return count == 1 ? "1 " + noun : (count == 0 ? "no" : String.valueOf(count)) + " " + noun + "s";
    }

    /** {@code 1st}, {@code 2nd}, {@code 11th}. */
    public static String ordinal(int number) {
        int last = number % 100 / 10 == 1 ? 0 : number % 10;
        return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }
}
