package demo;

import java.io.*;
import java.lang.constant.*;
import java.util.*;
import java.util.stream.*;

public class Main {
    public interface Node {}

    public interface Marked extends Node {
        boolean isMarked();
    }

    public static class Call implements Node {
        private final String name;
        private final List<Node> arguments;
        public Optional<Node> target = Optional.empty();

        Call(String name, Node... arguments) {
            this.name = name;
            this.arguments = Arrays.asList(arguments);
        }

        public String getName() {
            return name;
        }

        public List<Node> arguments() {
            return arguments;
        }
    }

    public static class Macro extends Call {
        Macro(String name) {
            super(name);
        }
    }

    static class MarkedCall extends Call implements Marked {
        MarkedCall(Node argument) {
            super("marked", argument);
        }

        @Override
        public boolean isMarked() {
            return arguments().get(0) != null;
        }
    }

    public static final class Name implements Node {
        public final String text = "x";
    }

    public record Leaf(int value) implements Node {}

    public enum Color implements Node {
        RED,
        GREEN
    }

    public static Object cases() {
        Call chained = new Call("g", new Name());
        chained.target = Optional.of(new Macro("f"));
        Call pair = new Call("h", new Leaf(1), Color.RED);
        return Stream.of(
                        new Macro("m"),
                        new Macro("n"),
                        chained,
                        new MarkedCall(Color.GREEN),
                        new MarkedCall(null),
                        pair,
                        Kinds.last_argument(pair),
                        Kinds.last_argument(new Macro("m")),
                        new Node() {},
                        null)
                .map(Kinds::show)
                .toList();
    }

    public static Object sealedInJdk() throws ReflectiveOperationException {
        return Stream.<ConstantDesc>of(1, 2, 3L, "s", 0.5f, ConstantDescs.CD_int, ConstantDescs.NULL, Kinds.small(1))
                        .map(Kinds::constant)
                        .toList()
                + Kinds.executable(Object.class.getMethod("notify"))
                + Kinds.executable(Object.class.getConstructor());
    }

    public static void fail(int n) throws IOException {
        switch (n) {
            case 1 -> throw new FileNotFoundException();
            case 2 -> throw new EOFException("early");
            case 3 -> throw new IllegalStateException("known");
            case 4 -> Integer.parseInt("x");
            case 5 -> Math.addExact(Integer.MAX_VALUE, n);
            case 6 -> throw new IllegalStateException("unknown");
            default -> {}
        }
    }

    private static String thrown(Runnable action) {
        try {
            action.run();
            return "nothing";
        } catch (Exception thrown) {
            return thrown.getClass().getSimpleName();
        }
    }

    public static Object exceptions() {
        return List.of(
                IntStream.range(0, 6).mapToObj(Kinds::caught).toList(),
                thrown(() -> Kinds.caught(6)),
                Kinds.length(null),
                thrown(() -> Kinds.raises(0)),
                Kinds.own(),
                thrown(Kinds::again));
    }
}
