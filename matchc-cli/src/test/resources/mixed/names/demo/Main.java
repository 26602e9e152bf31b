package demo;

import java.util.List;
import java.util.function.Function;
import matchc.runtime.Closure;
import matchc.runtime.MlList;

public final class Main {
    /** A closure that is also one of Java's functions, with a factory of its own. */
    abstract static class Adapter extends Closure implements Function<Object, Object> {
        Adapter() {
            super(1);
        }

        static Adapter of(Function<Object, Object> function) {
            return new Adapter() {
                @Override
                public Object apply1(Object argument) {
                    return function.apply(argument);
                }

                @Override
                public Object apply(Object argument) {
                    return "as a Function";
                }
            };
        }
    }

    public static String[] split(String text) {
        return text.split(" ");
    }

    public static String kind(Object value) {
        return "Object";
    }

    public static String kind(Object[] value) {
        return "Object[]";
    }

    public static String kind(MlList<Long> value) {
        return "MlList";
    }

    public static String kind(Closure value) {
        return "Closure";
    }

    public static Object overloads() {
        return Rules.overloads();
    }

    public static Object constructors() {
        return Rules.java(Main.class.getMethods()[0]);
    }

    public static Object closures() {
        return List.of(
                Rules.map(Adapter.of(word -> word + "!"), MlList.copyOf(List.of("a"))).iterator().next(),
                Rules.map(null, MlList.copyOf(List.of())));
    }
}
