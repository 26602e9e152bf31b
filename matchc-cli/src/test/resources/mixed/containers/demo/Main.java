package demo;

import java.math.BigDecimal;
import java.util.*;
import java.util.stream.*;

sealed interface Query {
    record And(List<Query> parts) implements Query {}

    record Field(Optional<String> owner, String name) implements Query {}

    record In(int[] keys) implements Query {}

    record Sum(BigDecimal v) implements Query {}
}

abstract class Node {}

class Call extends Node {}

class Name extends Node {}

public class Main {
    public sealed interface Shape {}

    public record Numbers(List<Integer> values) implements Shape {}

    public record Table(List<List<Optional<Short>>> rows) implements Shape {}

    public record Keys(int[] keys) implements Shape {}

    public record Tags(String... tags) implements Shape {}

    public record Grid(int[][] cells) implements Shape {}

    public record Maybe(OptionalInt count, Optional<Character> type) implements Shape {}

    public record Wild(List<? extends Shape> shapes) implements Shape {}

    public record Bag(Collection<Integer> all, Set<String> names, ArrayList<Float> sizes, List<String[]> rows)
            implements Shape {}

    public record Boxed(Integer[] values) implements Shape {}

    public record Box<T>(T[] items) {}

    public static Object sample() {
        Query sums = new Query.And(List.of(Sample.number("1.5"), Sample.number("2"), Sample.number("3")));
        return List.of(
                Sample.simplify(sums),
                Sample.simplify(new Query.And(List.of(new Query.Field(Optional.empty(), "x")))),
                Sample.simplify(new Query.In(new int[0])),
                Sample.number("x"),
                Sample.width(sums),
                Sample.kind(new Call() {}),
                Sample.kind(new Name()));
    }

    private static Numbers numbers(Integer... values) {
        return new Numbers(new LinkedList<>(Arrays.asList(values)));
    }

    public static Object matches() {
        return Stream.of(
                        numbers(),
                        numbers(0),
                        numbers(300, 300),
                        numbers(1, 2, 3),
                        numbers(1, 2, 3, 4, 5),
                        numbers(7, 2, 3, 4),
                        numbers((Integer) null),
                        new Table(List.of(
                                List.of(Optional.of((short) 1)), List.of(Optional.empty(), Optional.of((short) 2)))),
                        new Keys(new int[] {6, 7}),
                        new Keys(new int[] {6}),
                        new Tags("a", "b"),
                        new Tags(new String[] {"c", "d"}),
                        new Grid(new int[][] {{5}, {}}),
                        new Maybe(OptionalInt.of(4), Optional.of('x')),
                        new Maybe(OptionalInt.empty(), null),
                        new Wild(List.of(new Tags("t"))),
                        new Boxed(new Integer[] {1, 9}))
                .map(Shapes::describe)
                .toList();
    }

    public static Object nulls() {
        return Stream.of(
                        null,
                        new Numbers(null),
                        new Table(Arrays.asList(null, null)),
                        new Table(List.of(Arrays.asList((Optional<Short>) null), List.of())),
                        new Keys(null),
                        new Tags((String[]) null),
                        new Grid(new int[][] {null, null}),
                        new Maybe(null, null),
                        new Boxed(new Integer[] {null, 1}))
                .map(Shapes::describe)
                .collect(Collectors.toSet());
    }

    /** Quadratic walks of so many would not end. */
    public static Object walks() {
        List<Long> many = Shapes.upto(300_000, List.of());
        return List.of(
                Shapes.total(0, many), Shapes.total(0, new ArrayList<>(many)), Shapes.total_linked(new LinkedList<>(many)));
    }

    public static boolean grow(List<Long> list, long n) {
        return list.add(n);
    }

    public static Object growing() {
        return Shapes.while_growing(new ArrayList<>(List.of(4L)));
    }

    /** Reads each part at its declared type, so that a wrong box or array fails its cast. */
    private static String show(Shape shape) {
        if (shape instanceof Numbers numbers) {
            return "" + numbers.values().stream().map(Integer::intValue).toList();
        } else if (shape instanceof Table table) {
            return table.rows() + "" + table.rows().get(0).get(0).get().shortValue();
        } else if (shape instanceof Bag bag) {
            Integer first = bag.all().iterator().next();
            Float size = bag.sizes().get(0);
            return first + "" + bag.names() + size + bag.rows().get(0)[0];
        }
        Object array = shape instanceof Keys keys ? keys.keys()
                : shape instanceof Tags tags ? tags.tags()
                : shape instanceof Grid grid ? grid.cells()
                : shape instanceof Boxed boxed ? boxed.values() : shape;
        return Arrays.deepToString(new Object[] {array});
    }

    public static Object builds() {
        List<String> shown = new ArrayList<>();
        Shapes.built().forEach(shape -> shown.add(show(shape)));
        shown.add(show(Shapes.prepend(1, numbers(2))));
        return String.join(" ", shown);
    }

    public static Object overflows() {
        return Shapes.too_wide();
    }

    public static Object signatures() {
        String[] tags = Shapes.tags(Shapes.tagged(new String[] {"a"}));
        String[] none = Shapes.tags(numbers());
        Long copied = Shapes.copied(numbers(5)).iterator().next();
        long sum = Shapes.sum_items(new Box<>(new Long[] {1L, 2L}));
        Box<?> made = Shapes.box_of(1);
        return List.of(tags[0], none.length, copied, sum, Arrays.toString(made.items()));
    }

    public static Object arrayParameter() throws ReflectiveOperationException {
        Shapes.class.getMethod("tagged", String[].class);
        return ((Tags) Shapes.tagged(new String[] {"é"})).tags()[0].length();
    }

    public static Object arrayValue() {
        String[] defaults = Shapes.default_tags();
        return defaults[0];
    }

    public static Object converts() {
        List<String> converted = Shapes.conversions(Map.of("a", 1), Set.of("s"));
        return Shapes.sees_changes(new ArrayList<>()) + " " + converted.equals(List.of("é€"));
    }
}
