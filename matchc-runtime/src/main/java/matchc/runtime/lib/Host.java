package matchc.runtime.lib;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import matchc.runtime.MlException;

/** What a program can ask of the JVM and its environment. */
public final class Host {
    private static final double NANOSECONDS_PER_SECOND = 1e9;

    private Host() {}

    /** The processor time of the program's thread in seconds, or where the JVM cannot tell, the time since its start. */
    public static double processorTime() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long time = threads.isCurrentThreadCpuTimeSupported() ? threads.getCurrentThreadCpuTime() : -1;
        return time >= 0
                ? (double) time / NANOSECONDS_PER_SECOND
                : (double) ManagementFactory.getRuntimeMXBean().getUptime() / 1000;
    }

    public static String variable(String name) {
        String value = System.getenv(name);
        if (value == null) {
            throw MlException.NotFound.INSTANCE.traced();
        }
        return value;
    }

    public static String workingDirectory() {
        return new File("").getAbsolutePath();
    }

    public static boolean isWindows() {
        return File.separatorChar == '\\';
    }

    public static void collectGarbage() {
        System.gc();
    }
}
