package matchc.runtime;

/** The counts of a program compiled with {@code --count}, which it prints at exit. Threads may lose counts. */
public final class Counters implements Runnable {
    private final String[] functions;
    private final long[] counts;

    private Counters(String[] functions) {
        this.functions = functions;
        counts = new long[2 * functions.length];
    }

    /** Takes one function's name a line, and gives two counters for each: its calls, then its dispatches. */
    public static long[] start(String functions) {
        Counters counters = new Counters(functions.split("\n", -1));
        Ending.atEnd(counters);
        return counters.counts;
    }

    public static void increment(long[] counts, int index) {
        counts[index]++;
    }

    @Override
    public void run() {
        StringBuilder report = new StringBuilder();
        for (int index = 0; index < functions.length; index++) {
            report.append(functions[index]).append(" calls=").append(counts[2 * index]);
            report.append(" dispatches=").append(counts[2 * index + 1]).append('\n');
        }
        System.err.print(report);
        System.err.flush();
    }
}
