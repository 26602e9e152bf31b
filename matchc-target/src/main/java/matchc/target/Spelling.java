package matchc.target;

/** Reads the names that end in a number, such as {@code tuple2}. */
final class Spelling {
    /** Any number of this many digits is an int. */
    private static final int MAX_DIGITS = 9;

    private Spelling() {}

    /** The number, or -1 if the name is not the prefix and a number. */
    static int numberAfter(String prefix, String name) {
        int digits = name.length() - prefix.length();
        if (!name.startsWith(prefix) || digits == 0 || digits > MAX_DIGITS) {
            return -1;
        }
        for (int index = prefix.length(); index < name.length(); index++) {
            if (name.charAt(index) < '0' || name.charAt(index) > '9') {
                return -1;
            }
        }
        return Integer.parseInt(name.substring(prefix.length()));
    }
}
