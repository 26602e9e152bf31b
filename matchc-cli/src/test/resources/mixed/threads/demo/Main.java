package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;

/** Each public method without parameters that gives a value is a scenario, and runs in a class loader of its own. */
public class Main {
    private static final int THREADS = 6;

    /** Gives the other threads time to arrive. The results do not depend on it. */
    public static void pause() throws InterruptedException {
        Thread.sleep(30);
    }

    private static <T> List<T> onThreads(IntFunction<T> work) {
        Phaser start = new Phaser(THREADS);
        List<CompletableFuture<T>> results = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
            int index = thread;
            results.add(CompletableFuture.supplyAsync(
                    () -> {
                        start.arriveAndAwaitAdvance();
                        return work.apply(index);
                    },
                    task -> new Thread(task).start()));
        }
        return results.stream().map(CompletableFuture::join).toList();
    }

    public static void printOnThreads() {
        onThreads(unused -> {
            Printing.print_lines();
            return "";
        });
    }

    public static Object topLevelAndLazy() {
        return onThreads(unused -> Server.square(999) + " " + Server.is_keyword("else")).stream().distinct().toList()
                + " " + Server.counts();
    }

    public static Object pureTopLevel() {
        return onThreads(unused -> Pure.square(99_999)).stream().distinct().toList();
    }

    public static Object randomNumbers() {
        Server.restart();
        long alone = Server.draws(THREADS * 50_000);
        Server.restart();
        return alone == onThreads(unused -> Server.draws(50_000)).stream().mapToLong(sum -> sum).sum();
    }

    public static Object printers() {
        return onThreads(thread -> {
            for (int n = thread; n < 300; n += THREADS) {
                Server.register(n);
                if (!Server.describe(n).equals("known")) {
                    return "lost";
                }
            }
            return "known";
        }).stream().distinct().toList();
    }

    public static Object printingFromMain() {
        Printing.main(new String[0]);
        return "";
    }
}
