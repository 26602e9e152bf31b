package demo;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import matchc.runtime.MlList;

public final class Main extends Checks {
    public record Pair<A, B>(A left, B right) {}

    public record Cell(Pair<Integer, String> entry) {}

    public record Small(Pair<Byte, Float> entry) {}

    public record Limit(Optional<Integer> count) {}

    public record Index(Map<Short, List<Integer>> rows) {}

    public record Slot(AtomicReference<Integer> value) {}

    public sealed interface Tree<T> {}

    public record Leaf<T>() implements Tree<T> {}

    public record Node<T>(Tree<T> left, T value, Tree<T> right) implements Tree<T> {}

    public record Forest(Tree<Integer> tree) {}

    public static <T> AtomicReference<T> atomic(T value) {
        return new AtomicReference<>(value);
    }

    public static <K, V> V find(Map<K, V> map, K key) {
        return map.get(key);
    }

    public static long total(List<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).sum();
    }

    public static long wide(Optional<Long> number) {
        return number.get();
    }

    @Override
    void run(boolean optimized) {
        Cell cell = new Cell(new Pair<>(3, "x"));
        check("direct", 4, () -> Rules.direct(cell));
        check("helper", 4, () -> Rules.helper(cell));
        check("swapped", 4, () -> Rules.swapped(cell));
        check("in a list", 6, () -> Rules.summed(cell));
        check("in an array", 3, () -> Rules.in_array(cell));
        check("in a ref", 4, () -> Rules.in_ref(cell));
        check("in a format", "  3", () -> Rules.formatted(cell));
        check("float", 1.5, () -> Rules.real(new Small(new Pair<>((byte) 1, 0.5f))));
        check("Java gets its own box back", true, () -> Rules.swap(cell.entry()).equals(new Pair<>("x", 3)));

        check("equal", true, () -> Rules.equal(cell));
        check("listed", true, () -> Rules.listed(cell));
        check("sorted", true, () -> Rules.sorted(cell));
        check("hashed", true, () -> Rules.hashed(cell));
        check("as a key", true, () -> Rules.keyed(cell));
        Limit five = new Limit(Optional.of(5));
        check("optionals", true, () -> Rules.same_limit(five));

        check("rebuilt", 5, () -> Rules.rebuild(cell).entry().left() + 1);
        check("by an external", true, () -> Rules.limit(5).equals(five));
        check("through a function", true, () -> Rules.bound(5).equals(five));
        check("in a closure", true, () -> Rules.limits(MlList.copyOf(List.of(5L))).iterator().next().equals(five));
        check("too wide", "InvalidArgument", () -> Rules.limit(1L << 40));
        check("too wide, later", "InvalidArgument", () -> Rules.bound(1L << 40));
        Tree<Integer> leaf = new Leaf<>();
        Forest forest = new Forest(new Node<>(leaf, 500, leaf));
        Forest grown = new Forest(new Node<>(leaf, 500, new Node<>(leaf, 700, leaf)));
        check("tree", true, () -> Rules.plant(700, forest).equals(grown));
        check("what is right is not copied", true, () -> Rules.replant(grown).tree() == grown.tree());
        check("list", 7, () -> Rules.added(3, 4));
        check("external as a value", 7, () -> Rules.piped(3, 4));
        Index index = new Index(Map.of((short) 1, List.of(2, 2)));
        check("map", true, () -> Rules.index(1, 2).equals(index));
        check("key like the map's", 4, () -> Rules.look_up(index, 1));
        check("opaque class", 6, () -> Rules.reslot(Rules.slot(5)).value().get() + 1);
        check("byte and float", true, () -> Rules.small(1, 0.5).equals(new Small(new Pair<>((byte) 1, 0.5f))));
        check("to Long", 5, () -> Rules.widened(five));

        check("record result", 4, () -> Rules.entry_of(cell).left() + 1);
        check("optional result", 6, () -> Rules.count_of(five).get() + 1);
        check("list result", 4, () -> Rules.lefts(MlList.copyOf(List.of(cell))).iterator().next() + 1);
        check("tuple result", Long.class, () -> Rules.both(cell).item1().mlField(0).getClass());
        check("ML's record", 4, () -> Rules.named(cell).item() + 1);
        check("its other fields", "{name = \"n\"; count = 1; item = 3}", () -> Rules.named(cell));
        check("ML's variant", 4, () -> ((Rules.rose.Rose<Long>) Rules.grown(cell)).item1() + 1);
        check("an inline record within it", Long.class, () -> {
            var children = ((Rules.rose.Rose<Long>) Rules.grown(cell)).item2().iterator();
            children.next();
            return ((Rules.rose.Thorn<Long>) children.next()).tip().mlField(0).getClass();
        });
        check("result", Long.class, () -> Rules.attempted(cell).mlField(0).getClass());
        check("read as an int", 4, () -> Rules.pushed(cell, MlList.copyOf(List.of())).iterator().next() + 1);
        check("in a ref, read as an int", 4, () -> Rules.counter(cell).get() + 1);
        check("narrow argument", 5, () -> Rules.passed_on(Optional.of(5)));
    }
}
