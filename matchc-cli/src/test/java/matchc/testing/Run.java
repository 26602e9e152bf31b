package matchc.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.concurrent.Callable;

/** What some code wrote to the standard streams, and the status that it gave. */
public record Run(int status, String output, String errors) {
    /**
     * Runs code with standard streams of its own, so tests that do this must not run in parallel. Their encoding is
     * ASCII, which compiled programs must not use.
     */
    public static Run of(String input, Callable<Integer> code) {
        InputStream in = System.in;
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
        System.setOut(new PrintStream(output, true, US_ASCII));
        System.setErr(new PrintStream(errors, true, US_ASCII));
        try {
            int status = code.call();
            return new Run(status, output.toString(UTF_8), errors.toString(UTF_8));
        } catch (RuntimeException failure) {
            throw failure;
        } catch (Exception failure) {
            throw new AssertionError("the code threw after printing: " + errors.toString(UTF_8), failure);
        } finally {
            System.setIn(in);
            System.setOut(out);
            System.setErr(err);
        }
    }
}
