package matchc.differential;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The Java side of {@link RandomJavaValuesTest}: types with every way to hold a null or to throw, and random values of them. */
@SuppressWarnings({"ArrayRecordComponent", "JdkObsolete"}) // ML shares such arrays, and must walk a LinkedList.
public final class JavaData {
    public sealed interface Node {}

    public enum Mark implements Node {
        RED,
        BLACK
    }

    public record Num(long n) implements Node {}

    public record Boxed(Integer count, Boolean flag) implements Node {}

    public record Small(Float real, Character letter, Short size) implements Node {}

    public record Text(String text) implements Node {}

    public record Items(long[] items) implements Node {}

    public record Two(Node left, Node right) implements Node {}

    public record Cell(Pair<Integer, String> entry) implements Node {}

    public record Maybe(Optional<Integer> count) implements Node {}

    public record Checked(long n) implements Node {
        @Override
        public long n() {
            if (n < 0) {
                throw new IllegalStateException();
            }
            return n;
        }
    }

    public record Guarded(Node inner, Integer count) implements Node {
        @Override
        public Node inner() {
            if (inner == null) {
                throw new UnsupportedOperationException();
            }
            return inner;
        }
    }

    public record Many(List<Integer> counts, List<Node> nodes) implements Node {}

    public record Keys(int[] keys, String[] names) implements Node {}

    public record Open(Base value) implements Node {}

    /** A class with cases that overlap, and with a getter that may throw. */
    public static class Base {
        public final Integer weight;

        Base(Integer weight) {
            this.weight = weight;
        }

        public long getChecked() {
            return risky(weight == null ? 2 : weight);
        }
    }

    public static class Middle extends Base {
        Middle(Integer weight) {
            super(weight);
        }
    }

    public static final class Bottom extends Middle {
        Bottom(Integer weight) {
            super(weight);
        }
    }

    public record Pair<A, B>(A left, B right) {}

    private static final ThreadLocal<List<Long>> NOTES = ThreadLocal.withInitial(ArrayList::new);

    private final Random random;

    JavaData(long seed) {
        random = new Random(seed);
    }

    public static void note(long mark) {
        NOTES.get().add(mark);
    }

    /** What has been noted since the last call. */
    static List<Long> takeNotes() {
        List<Long> notes = NOTES.get();
        NOTES.remove();
        return notes;
    }

    public static Integer half(long n) {
        return n % 2 == 0 ? Integer.valueOf((int) (n / 2)) : null;
    }

    public static String name(long n) {
        return n > 1 ? null : "a";
    }

    public static long risky(long n) {
        if (n == 2) {
            throw new ArithmeticException();
        }
        return n;
    }

    public static int twice(UnaryOperator<Integer> function, int n) {
        return function.apply(function.apply(n));
    }

    /** Fails unless the value has the boxes that its type names. */
    public static long total(Node node) {
        if (node instanceof Cell cell && cell.entry() != null && cell.entry().left() != null) {
            return cell.entry().left().intValue();
        }
        if (node instanceof Many many && many.counts() != null) {
            return many.counts().stream()
                    .filter(Objects::nonNull)
                    .mapToLong(Integer::longValue)
                    .sum();
        }
        return node instanceof Maybe maybe && maybe.count() != null
                ? maybe.count().orElse(7).intValue()
                : 0;
    }

    private <T> T orNull(Supplier<T> value) {
        return random.nextInt(5) == 0 ? null : value.get();
    }

    private <T> List<T> list(Supplier<T> element) {
        List<T> list = random.nextBoolean() ? new ArrayList<>() : new LinkedList<>();
        for (int left = random.nextInt(4); left > 0; left--) {
            list.add(orNull(element));
        }
        return orNull(() -> list);
    }

    private Base base() {
        Integer weight = orNull(this::number);
        return List.of(new Base(weight), new Middle(weight), new Bottom(weight)).get(random.nextInt(3));
    }

    private int number() {
        return random.nextInt(8) == 0 ? 1000 : random.nextInt(5) - 1;
    }

    String text() {
        return orNull(() -> List.of("", "a", "ab").get(random.nextInt(3)));
    }

    long[] items() {
        return orNull(() -> random.longs(random.nextInt(3), 0, 3).toArray());
    }

    private Pair<Integer, String> pair() {
        return orNull(() -> new Pair<>(orNull(this::number), text()));
    }

    Node node(int depth) {
        return switch (random.nextInt(depth == 0 ? 13 : 19)) {
            case 0 -> orNull(() -> Mark.values()[random.nextInt(2)]);
            case 1 -> new Num(number());
            case 2, 3 -> new Boxed(orNull(this::number), orNull(random::nextBoolean));
            case 4 ->
                new Small(orNull(() -> (float) number()), orNull(() -> (char) ('a' + random.nextInt(3))), orNull(() ->
                        (short) number()));
            case 5 -> new Text(text());
            case 6 -> new Items(items());
            case 7, 8 -> new Cell(pair());
            case 9 -> new Maybe(orNull(() -> Optional.ofNullable(orNull(this::number))));
            case 10 -> new Checked(number());
            case 11 ->
                new Keys(orNull(() -> random.ints(random.nextInt(3), 0, 3).toArray()), orNull(() ->
                        new String[] {text()}));
            case 12 -> new Open(orNull(this::base));
            case 13, 14 -> new Many(list(this::number), list(() -> node(depth - 1)));
            case 15, 16 -> new Guarded(orNull(() -> node(depth - 1)), orNull(this::number));
            default -> new Two(node(depth - 1), node(depth - 1));
        };
    }
}
