package matchc.runtime.lib;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import matchc.runtime.MlException;

/** What a program can ask of the JVM and its environment. */
public final class Host {
    private static final double NANOSECONDS_PER_SECOND = 1e9;

    private Host() {}

    /** The processor time of the program's thread in seconds, or where the JVM cannot tell, that of the process. */
    public static double processorTime() {
        long time = Clocks.HAS_MANAGEMENT ? Clocks.threadTime() : -1;
        return (double) (time >= 0 ? time : processTime()) / NANOSECONDS_PER_SECOND;
    }

    /** If the system does not tell that either, the time since the program first asked. */
    private static long processTime() {
        Optional<Duration> time = ProcessHandle.current().info().totalCpuDuration();
        return time.isPresent() ? time.get().toNanos() : System.nanoTime() - Clocks.FIRST_ASKED;
    }

    /** Set up at the first question. A trimmed Java runtime may lack the module {@code java.management}. */
    private static final class Clocks {
        static final boolean HAS_MANAGEMENT =
                ModuleLayer.boot().findModule("java.management").isPresent();
        static final long FIRST_ASKED = System.nanoTime();

        static long threadTime() {
            ThreadMXBean threads = ManagementFactory.getThreadMXBean();
            return threads.isCurrentThreadCpuTimeSupported() ? threads.getCurrentThreadCpuTime() : -1;
        }
    }

    public static String variable(String name) {
        String value = Program.current().variables.getOrDefault(name, System.getenv(name));
        if (value == null) {
            throw MlException.NotFound.INSTANCE.mlCopy();
        }
        return value;
    }

    public static String workingDirectory() {
        return new File(Program.current().directory).getAbsolutePath();
    }

    public static void setVariable(String name, String value) {
        Program.current().variables.put(name, value);
    }

    /** Each variable of the environment as {@code NAME=value}. */
    public static Object[] environment() {
        Map<String, String> all = new TreeMap<>(System.getenv());
        all.putAll(Program.current().variables);
        return all.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .toArray();
    }

    public static void changeDirectory(String name) {
        if (!Disk.isDirectory(name)) {
            throw new MlException.SysError(name + ": Not a directory");
        }
        Program.current().directory = FileAttributes.realName(name);
    }

    /** The bytes of the heap that are in use, garbage included. */
    public static long usedHeap() {
        return heapSize() - Runtime.getRuntime().freeMemory();
    }

    public static long heapSize() {
        return Runtime.getRuntime().totalMemory();
    }

    public static boolean isWindows() {
        return File.separatorChar == '\\';
    }

    public static void collectGarbage() {
        System.gc();
    }

    /** A number that differs from call to call and from run to run, for the names of temporary files. */
    public static long noise() {
        return ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE);
    }
}
