package matchc.library;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;

/** What some code wrote to the standard streams, and the status that it gave. */
public record Run(int status, String output, String errors) {
    /** Runs code with standard streams of its own. Their encoding is ASCII, which compiled programs must not use. */
    public static Run of(String input, Callable<Integer> code) throws Exception {
        InputStream in = System.in;
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
        System.setOut(new PrintStream(output, true, StandardCharsets.US_ASCII));
        System.setErr(new PrintStream(errors, true, StandardCharsets.US_ASCII));
        try {
            int status = code.call();
            return new Run(status, output.toString(StandardCharsets.UTF_8), errors.toString(StandardCharsets.UTF_8));
        } finally {
            System.setIn(in);
            System.setOut(out);
            System.setErr(err);
        }
    }
}
