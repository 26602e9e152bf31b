package matchc.cli;

import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One line on a terminal that tells how far a long compilation has come. It is wiped at the end. */
final class Progress implements AutoCloseable {
    /** A shorter compilation shows nothing. */
    static final long QUIET_MILLISECONDS = 2000;

    private static final long REFRESH_MILLISECONDS = 250;

    private final PrintStream terminal;
    private final List<String> steps;
    private final long start = System.nanoTime();
    private int done;
    private int shownWidth;
    private boolean closed;

    /** The progress through steps of these names, of which some may never be reported. */
    Progress(PrintStream terminal, List<String> steps) {
        this.terminal = terminal;
        this.steps = List.copyOf(steps);
    }

    /** Shows the line after a delay, and keeps it up to date. */
    void startAfter(long milliseconds) {
        Thread refresher = new Thread("matchc-progress") {
            @Override
            public void run() {
                refresh(milliseconds);
            }
        };
        refresher.setDaemon(true);
        refresher.start();
    }

    private synchronized void refresh(long delay) {
        try {
            while (!closed) {
                long left = delay - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
                if (left <= 0) {
                    show();
                }
                wait(left > 0 ? left : REFRESH_MILLISECONDS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized void ended(String step) {
        done += steps.subList(done, steps.size()).indexOf(step) + 1;
    }

    synchronized void show() {
        int current = Math.min(done, steps.size() - 1);
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
        replace("matchc: " + steps.get(current) + ", step " + (current + 1) + " of " + steps.size() + ", " + seconds
                + " s");
    }

    private void replace(String line) {
        terminal.print("\r" + line + " ".repeat(Math.max(0, shownWidth - line.length())) + "\r");
        terminal.flush();
        shownWidth = line.length();
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
        if (shownWidth > 0) {
            replace("");
        }
    }
}
