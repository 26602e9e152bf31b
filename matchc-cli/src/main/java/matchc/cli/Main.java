package matchc.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import matchc.api.CompilerBug;
import ocse.PassFailure;
import ocse.ir.FunctionFailure;

/** The {@code matchc} command. Every way in which it can fail ends here, as a message and an {@link ExitStatus}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        boolean colour = Console.wantsColour(isOnTerminal(), System.getenv());
        System.exit(run(
                List.of(arguments),
                new Console(utf8(new StandardOutput()), utf8(new FileOutputStream(FileDescriptor.err)), colour)));
    }

    /** The launcher sets the property, since Java cannot ask whether standard error is a terminal. */
    static boolean isOnTerminal() {
        return Boolean.getBoolean("matchc.terminal") && !"dumb".equals(System.getenv("TERM"));
    }

    private static PrintStream utf8(OutputStream stream) {
        return new PrintStream(stream, true, StandardCharsets.UTF_8);
    }

    static int run(List<String> words, Console console) {
        try {
            Arguments arguments = Arguments.parse(words);
            int status = arguments.command().execute(arguments, arguments.colouring(console));
            if (status == ExitStatus.SUCCESS && console.out().checkError()) {
                console.complain("cannot write to standard output");
                return ExitStatus.USAGE;
            }
            return status;
        } catch (UsageError error) {
            console.complain(error.getMessage() + "\nTry `matchc --help`.");
            return ExitStatus.USAGE;
        } catch (OutOfMemoryError error) {
            console.complain(
                    String.valueOf(error.getMessage()).contains("native thread")
                            ? "the system refuses a thread with a large stack; see `ulimit -v` and `ulimit -u`"
                            : "out of memory; give Java more, as in MATCHC_JAVA_OPTS=-Xmx4g");
            return ExitStatus.INTERNAL;
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError bug) {
            reportBug(bug, console);
            return ExitStatus.INTERNAL;
        }
    }

    static void reportBug(Throwable bug, Console console) {
        String place = bug instanceof CompilerBug || bug instanceof FunctionFailure
                ? bug.getMessage()
                : bug instanceof PassFailure ? "in " + bug.getMessage() : "in the command: " + bug;
        console.complain("internal error " + place + "\nThis is a bug in " + Version.text()
                + ", not in your program. Please report it, with the source\n"
                + "and the stack trace that MATCHC_JAVA_OPTS=-Dmatchc.traces=true prints.");
        if (Boolean.getBoolean("matchc.traces")) {
            bug.printStackTrace(console.err());
        }
    }
}
