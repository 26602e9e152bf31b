package matchc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.Stream;
import matchc.runtime.MlList;

/** Starts other processes. */
public final class Processes {
    public static final Path THIS_JDK = Path.of(System.getProperty("java.home"));
    public static final Path JAVA = THIS_JDK.resolve("bin/java");

    private Processes() {}

    /** A command whose words are the texts of these objects. */
    public static ProcessBuilder command(Object... words) {
        return new ProcessBuilder(Stream.of(words).map(Object::toString).toList());
    }

    /** All that a command prints, on either stream. It must end with {@code status}. */
    public static String output(ProcessBuilder command, int status) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    /** Whether the version of OCaml that decides what a program means is installed. */
    public static boolean hasOcaml() throws InterruptedException {
        try {
            return output(command("ocamlc", "-version"), 0).startsWith("4.13");
        } catch (IOException absent) {
            return false;
        }
    }

    /** This build's runtime, as an entry of a class path. */
    public static Path runtime() throws URISyntaxException {
        return Path.of(
                MlList.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
