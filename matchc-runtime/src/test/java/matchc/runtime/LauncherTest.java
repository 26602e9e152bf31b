package matchc.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import matchc.runtime.lib.Host;
import matchc.runtime.lib.OutChannel;
import matchc.runtime.lib.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What only a JVM of its own can show. The nested classes stand for compiled programs. */
@Timeout(120)
class LauncherTest {
    private static ProcessBuilder java(Class<?> program, String... options) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options));
        command.addAll(
                List.of("-cp", "target/classes" + File.pathSeparator + "target/test-classes", program.getName()));
        return new ProcessBuilder(command);
    }

    private static String errors(Process process) throws IOException {
        return new String(process.getErrorStream().readAllBytes(), UTF_8);
    }

    static final class Endless {
        public static void main(String[] arguments) {
            Runnable topLevel = () -> {
                Program.atExit(new Closure(1) {
                    @Override
                    public Object apply1(Object unit) {
                        OutChannel.outputLine(OutChannel.stderr(), "exit action");
                        return unit;
                    }
                });
                while (true) {
                    OutChannel.outputLine(OutChannel.stdout(), "y");
                }
            };
            Launcher.launchAndExit(new Runnable[] {topLevel}, "endless", arguments);
        }
    }

    @Test
    void aClosedPipeEndsTheProgramInSilence() throws Exception {
        Process process = java(Endless.class).start();
        assertThat(process.getInputStream().read()).isEqualTo('y');
        process.getInputStream().close();
        assertThat(errors(process)).isEmpty();
        assertThat(process.waitFor()).isEqualTo(141);
    }

    @Test
    void aFullDeviceIsReported() throws Exception {
        File full = new File("/dev/full");
        assumeTrue(full.exists(), "the system has no /dev/full");
        Process process = java(Endless.class).redirectOutput(full).start();
        assertThat(errors(process)).startsWith("exit action\nFatal error: exception Sys_error(");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    static final class Timed {
        public static void main(String[] arguments) {
            Runnable topLevel = () -> {
                double start = Host.processorTime();
                while (Host.processorTime() <= start) {
                    Thread.onSpinWait();
                }
            };
            Launcher.launchAndExit(new Runnable[] {topLevel}, "timed", arguments);
        }
    }

    @Test
    void timePassesWithTheBaseModuleAlone() throws Exception {
        Process process = java(Timed.class, "--limit-modules", "java.base").start();
        assertThat(errors(process)).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void everyClassThatIsInitializedAheadExists() {
        for (String name : Initializers.CLASSES) {
            assertThatCode(() -> Class.forName(name)).doesNotThrowAnyException();
        }
    }
}
