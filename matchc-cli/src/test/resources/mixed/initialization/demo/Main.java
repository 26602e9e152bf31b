package demo;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Each public method without parameters is a scenario, and runs in a class loader of its own. */
public class Main {
    private static final Phaser MEETING = new Phaser();

    public record Money(long amount, String currency) {
        static final Money SHIPPING = Prices.shipping();
    }

    public enum Level {
        LOW("low"),
        HIGH("high");

        final long weight;

        Level(String name) {
            meet();
            weight = Weights.weight(name);
        }
    }

    static class Limit {
        static final long VALUE = meetAndGet();

        static long meetAndGet() {
            meet();
            return Settings.twice();
        }
    }

    public static class Config {
        static final String NAME = Names.prefix() + "b";

        public static String fullName() {
            return NAME;
        }
    }

    static class Late {
        static final long VALUE = Hopeless.second();
    }

    public enum Own {
        ONE,
        TWO;

        final long number = Constants.own(this);
    }

    public enum Sibling {
        FIRST(null),
        SECOND(FIRST);

        final long number;

        Sibling(Sibling earlier) {
            number = earlier == null ? 0 : Constants.sibling(earlier);
        }
    }

    public enum Wide {
        A, B, C, D, E, F, G, H, I, J;

        static final long LAST = Constants.wide(J);
    }

    public enum Tabled {
        X, Y, Z;

        static final Tabled SECOND = meetAndGet();

        static Tabled meetAndGet() {
            meet();
            LockSupport.parkNanos(50_000_000);
            return Constants.tabled(1);
        }
    }

    public enum WideOwn {
        K, L, M, N, O, P, Q, R, S, T;

        final long number = Constants.wide_own(this);
    }

    public sealed interface Token {}

    public record Word(String text) implements Token {}

    public enum Keyword implements Token {
        K1, K2, K3, K4, K5, K6, K7, K8, K9;

        static final long THIRD = meetAndGet();

        static long meetAndGet() {
            meet();
            // Lets the other thread reach the match first. The result does not depend on it.
            LockSupport.parkNanos(50_000_000);
            return Constants.token(K3);
        }
    }

    public enum Stuck {
        ONLY;

        final Object held = Constants.stuck();
    }

    /** Makes two threads overlap, the first time that each calls it. */
    public static void meet() {
        if (MEETING.getRegisteredParties() == 2) {
            MEETING.arriveAndAwaitAdvance();
            MEETING.forceTermination();
        }
    }

    public static Money shipping() {
        return Money.SHIPPING;
    }

    public static long limit() {
        return Limit.VALUE;
    }

    public static long late() {
        return Late.VALUE;
    }

    public static long callLater() {
        return Later.sum();
    }

    private static String together(Supplier<Object> one, Supplier<Object> two) {
        MEETING.bulkRegister(2);
        CompletableFuture<Object> other = CompletableFuture.supplyAsync(one, task -> new Thread(task).start());
        Object second = two.get();
        return other.join() + " " + second;
    }

    public static Object recordFromMl() {
        return Prices.minor_units("EUR") + " " + Money.SHIPPING;
    }

    public static Object recordFromMain() {
        Prices.main(new String[0]);
        return Money.SHIPPING;
    }

    public static Object enumFromMl() {
        return Weights.chosen() + " " + Level.HIGH.weight;
    }

    public static Object enumFromJava() {
        return Level.HIGH.weight + " " + Weights.chosen();
    }

    public static Object enumOnTwoThreads() {
        return together(Weights::chosen, () -> Level.HIGH.weight);
    }

    public static Object classFromMl() {
        return Settings.found();
    }

    public static Object classOnTwoThreads() {
        return together(Settings::found, () -> Limit.VALUE);
    }

    public static Object classFromJava() {
        return Config.NAME + " " + Names.name();
    }

    public static Object valueNotYetDefined() {
        return Hopeless.first();
    }

    public static Object laterModule() {
        return Earlier.through_java();
    }

    public static Object matchOnUnfinishedConstant() {
        return Own.ONE.number;
    }

    public static Object matchOnFinishedConstant() {
        return Sibling.SECOND.number;
    }

    public static Object wideMatch() {
        return Constants.wide(Wide.C) + " " + Wide.LAST;
    }

    public static Object tableOnTwoThreads() {
        return together(
                () -> {
                    meet();
                    return Constants.tabled(2);
                },
                () -> Tabled.SECOND);
    }

    public static Object wideMatchOnUnfinishedConstant() {
        return WideOwn.K.number;
    }

    public static Object wideMatchOnTwoThreads() {
        return together(
                () -> {
                    meet();
                    return Constants.token(new Word(""));
                },
                () -> Keyword.THIRD);
    }

    public static Object constantNotYetMade() {
        return Stuck.ONLY.held;
    }

    public static Object failureIsKept() {
        try {
            return Failing.value();
        } catch (ExceptionInInitializerError first) {
            try {
                return Failing.value();
            } catch (NoClassDefFoundError second) {
                return first.getCause().getMessage() + " " + second.getCause().getMessage();
            }
        }
    }
}
