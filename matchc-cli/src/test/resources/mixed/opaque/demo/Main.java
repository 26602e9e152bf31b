package demo;

import java.util.List;

public final class Main {
    public record Bag<T>(T[] items) {}

    public record Shelf<T extends Comparable<T>, U>(T[] sorted, List<T>[] lists, List<U[]> rows) {}

    public record Names(String[] names) {}

    public static int size(Object[] array) {
        return array.length;
    }

    public static <T> T first(T[] array) {
        return array[0];
    }

    public static <T> T head(List<T> list) {
        return list.get(0);
    }

    public static List<Boolean> sameArrays() {
        Long[] numbers = {1L, 2L};
        Long[] holes = {null, 2L};
        Object[] mixed = {1L, "x"};
        String[] words = {"é€"};
        Object[] items = Rules.items(new Bag<>(numbers));
        String[] names = Rules.names(new Names(words));
        return List.of(
                items == numbers,
                Rules.again(new Bag<>(numbers)).items() == numbers,
                Rules.again(new Bag<>(holes)).items() == holes,
                Rules.again(new Bag<>(mixed)).items() == mixed,
                names == words && words[0].equals("é€"));
    }

    public static List<Object> glue() {
        Bag<String> words = new Bag<>(new String[] {"é€", "b"});
        return List.of(
                Rules.both(new Bag<>(new Long[] {1L}), words),
                Rules.first_word(words).equals("é€"));
    }

    public static List<Object> erasures() {
        Long[] numbers = {1L, 2L};
        Shelf<Long, Long> shelf = new Shelf<>(numbers, null, List.<Long[]>of(numbers));
        Comparable<?>[] sorted = Rules.sorted(shelf);
        List<?>[] lists = Rules.lists(shelf);
        return List.of(sorted == numbers, lists == null, Rules.first_row(shelf));
    }
}
