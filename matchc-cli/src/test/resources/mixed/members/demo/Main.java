package demo;

import java.util.*;
import matchc.runtime.*;

public class Main {
    public interface Named {
        int LIMIT = 10;

        String name();

        default String greet() {
            return "hello " + name();
        }
    }

    abstract static class Base {
        public short count;
    }

    public static class Counter extends Base implements Named {
        public static String label = "n";

        public Counter(int count) {
            this.count = (short) count;
        }

        public Counter(String count) {}

        @Override
        public String name() {
            return label;
        }

        public class Step {
            public void take() {
                count++;
            }
        }
    }

    public static class Ids extends ArrayList<Integer> {
        public int first() {
            return get(0);
        }
    }

    public static int sum(int... numbers) {
        return Arrays.stream(numbers).sum();
    }

    public static <A> MlList<A> items(List<A> list) {
        return MlList.copyOf(list);
    }

    public static <A, B> Tuple2<B, A> swap(Tuple2<A, B> pair) {
        return new Tuple2<>(pair.item2(), pair.item1());
    }

    public static Option<Integer> head(MlList<Integer> list) {
        for (Integer first : list) {
            return new Option.Some<>(first);
        }
        return Option.none();
    }

    public static Result<Long, String> bump(Ref<Long> cell) {
        cell.set(cell.get() + 1);
        return new Result.Ok<>(cell.get());
    }

    public static Closure adder(long step) {
        return Closures.of((Long x) -> x + step);
    }

    public static long twice(Closure function, long x) {
        return (Long) function.apply(function.apply(x));
    }

    public static List<Optional<Integer>> flatten(Collection<? extends List<Integer>> rows) {
        return rows.stream().map(row -> row.stream().map(Integer::intValue).findFirst()).toList();
    }

    public static int distinct(Set<String> names) {
        return names.size();
    }

    public static String orEmpty(String text) {
        return text == null ? "" : text;
    }

    public static void scale(float[] values) {
        values[1] *= 2;
    }

    public static void fill(String[] texts) {
        Arrays.fill(texts, "x");
    }

    public static int[] digits() {
        return new int[] {1, 2};
    }

    public static Map<Integer, String> names() {
        return Map.of(1, "one");
    }

    public static Object uses() {
        return (Uses.members() + " " + Uses.varargs() + " " + Uses.own_data())
                .replace("é", "e")
                .replace("€", "E");
    }
}
