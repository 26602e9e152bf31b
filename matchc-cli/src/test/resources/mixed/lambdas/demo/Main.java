package demo;

import java.util.*;
import java.util.function.*;
import matchc.runtime.*;

public class Main {
    public record Rule(Predicate<? super String> applies, Function<String, Integer> cost) {}

    public interface Wide {
        String of(byte a, short b, int c, long d, Integer e, float x);

        boolean equals(Object other);

        default void unused() {}
    }

    public static void run(Runnable action) {
        action.run();
    }

    public static int narrow(IntUnaryOperator function) {
        return function.applyAsInt(1);
    }

    public static int nested(Function<List<Integer>, Optional<Integer>> function) {
        return function.apply(List.of(1, 2)).get();
    }

    public static String wide(Wide function) {
        return function.of((byte) 1, (short) 2, 3, 4, 5, 0.5f);
    }

    public static UnaryOperator<Integer> negate() {
        return n -> -n;
    }

    public static List<Integer> numbers() {
        return new ArrayList<>(List.of(1, 2));
    }

    public static Object fromJava() {
        MlList<String> words = MlList.copyOf(List.of("a", "", "ccc"));
        MlList<Integer> lengths = Higher.map(String::length, words);
        Function<Long, Long> boxed = n -> n * 3;
        List<Object> seen = new ArrayList<>();
        Higher.later(() -> "made", text -> seen.add(text.length()), () -> seen.add("end"));
        Closure successor = new Closure(1) {
            @Override
            public Object apply1(Object n) {
                return (Long) n + 1;
            }
        };
        return List.of(
                lengths,
                Higher.count(String::isEmpty, words),
                Higher.longest(String::length, words),
                Higher.twice(n -> n + 2, 0),
                Higher.twice(boxed, 1),
                Higher.twice(successor, 0),
                Higher.fold((all, word) -> all + word.length(), "", words),
                Higher.total(Math::max),
                seen,
                Higher.three(a -> (b, c) -> "" + a + b + c),
                Higher.accented(text -> text.equals("é") ? text + "€" : ""));
    }

    public static Object toJava() {
        Rule rule = Higher.rule();
        Integer cost = rule.cost().apply("abc");
        return List.of(Higher.passes(), Higher.doubled(), rule.applies().test(""), cost);
    }
}
