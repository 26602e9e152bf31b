package matchc.runtime.lib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import matchc.runtime.Closure;
import matchc.runtime.MlException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LazyTest {
    private static final int THREADS = 6;

    private final AtomicInteger runs = new AtomicInteger();

    private Lazy lazy(Supplier<Object> body) {
        return Lazy.ofFunction(new Closure(1) {
            @Override
            public Object apply1(Object unit) {
                runs.incrementAndGet();
                return body.get();
            }
        });
    }

    /** What each of some threads gives or throws. They start together. */
    private static List<Object> onThreads(int count, IntFunction<Object> work) {
        Phaser start = new Phaser(count);
        List<CompletableFuture<Object>> results = new ArrayList<>();
        IntStream.range(0, count)
                .forEach(index -> results.add(CompletableFuture.supplyAsync(
                                () -> {
                                    start.arriveAndAwaitAdvance();
                                    return work.apply(index);
                                },
                                task -> new Thread(task).start())
                        .exceptionally(Throwable::getCause)));
        return results.stream().map(CompletableFuture::join).toList();
    }

    @Test
    void eachValueIsComputedOnceUnderContention() {
        List<Lazy> values = IntStream.range(0, 20_000)
                .mapToObj(index -> lazy(() -> {
                    if (index % 1000 == 0) {
                        LockSupport.parkNanos(100_000);
                    }
                    return new Object();
                }))
                .toList();
        List<Object> seen =
                onThreads(THREADS, unused -> values.stream().map(Lazy::force).toList());
        assertThat(runs).hasValue(values.size());
        assertThat(seen).containsOnly(values.stream().map(Lazy::force).toList());
    }

    @Test
    void anExceptionIsKeptAndEachThreadGetsItsOwnCopy() {
        MlException failure = new MlException.Failure("once");
        Lazy failing = lazy(() -> {
            throw failure;
        });
        List<Object> seen = onThreads(THREADS, unused -> Lazy.force(failing));
        assertThat(runs).hasValue(1);
        assertThat(Lazy.isValue(failing)).isFalse();
        assertThat(seen.get(0)).isNotSameAs(seen.get(1));
        assertThat(seen).allSatisfy(thrown -> assertThat(MlException.caught((Throwable) thrown))
                .isSameAs(failure));
    }

    @Test
    void valuesThatForceEachOtherAreUndefinedOnAnyNumberOfThreads() {
        for (int count = 1; count <= 3; count++) {
            Phaser allInside = new Phaser(count);
            Lazy[] ring = new Lazy[count];
            for (int index = 0; index < count; index++) {
                int next = (index + 1) % count;
                ring[index] = lazy(() -> {
                    allInside.arriveAndAwaitAdvance();
                    return Lazy.force(ring[next]);
                });
            }
            assertThat(onThreads(count, index -> Lazy.force(ring[index]))).containsOnly(MlException.Undefined.INSTANCE);
            assertThat(catchThrowable(() -> Lazy.force(ring[0]))).isEqualTo(MlException.Undefined.INSTANCE);
        }
    }

    @Test
    void anInterruptedThreadGoesOnWaitingAndKeepsTheInterrupt() {
        CompletableFuture<Thread> waiter = new CompletableFuture<>();
        CompletableFuture<Object> inside = new CompletableFuture<>();
        Lazy slow = lazy(() -> {
            inside.complete("");
            while (waiter.join().getState() != Thread.State.TIMED_WAITING) {
                LockSupport.parkNanos(100_000);
            }
            return "value";
        });
        assertThat(onThreads(2, index -> {
                    if (index == 1) {
                        inside.join();
                        Thread.currentThread().interrupt();
                        waiter.complete(Thread.currentThread());
                    }
                    return Lazy.force(slow) + " " + Thread.interrupted();
                }))
                .containsExactly("value false", "value true");
    }
}
