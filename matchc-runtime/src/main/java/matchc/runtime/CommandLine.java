package matchc.runtime;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Recovers the arguments that the JVM spoils in an ASCII locale, where it turns each byte above 127 into U+FFFD. */
final class CommandLine {
    private static final char REPLACEMENT = 0xFFFD;

    private CommandLine() {}

    /** The arguments of {@code main}, read again as UTF-8 if some are spoilt and the system shows their bytes. */
    static String[] repaired(String[] arguments) {
        if (String.join("", arguments).indexOf(REPLACEMENT) < 0) {
            return arguments;
        }
        try (InputStream in = new FileInputStream("/proc/self/cmdline")) {
            return repaired(arguments, in.readAllBytes());
        } catch (IOException notLinux) {
            return arguments;
        }
    }

    /** Takes the last words of a line in which each ends with a zero, provided that the arguments came from them. */
    static String[] repaired(String[] arguments, byte[] line) {
        String[] spoilt = lastWords(new String(line, StandardCharsets.US_ASCII), arguments.length);
        return Arrays.equals(spoilt, arguments)
                ? lastWords(new String(line, StandardCharsets.UTF_8), arguments.length)
                : arguments;
    }

    private static String[] lastWords(String line, int count) {
        String[] words = line.split("\0", -1);
        return Arrays.copyOfRange(words, Math.max(0, words.length - 1 - count), words.length - 1);
    }
}
