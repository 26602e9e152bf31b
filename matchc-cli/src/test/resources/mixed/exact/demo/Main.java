package demo;

import java.util.stream.Collectors;
import matchc.runtime.Closure;
import matchc.runtime.MlException;

public class Main {
    public record Word(String text) {}

    public static long length(String text) {
        return text.length();
    }

    public static String accented() {
        return "\u00e9\u20ac";
    }

    private static String escaped(String text) {
        return text.chars()
                .mapToObj(c -> c < 128 ? Character.toString(c) : "<" + Integer.toHexString(c) + ">")
                .collect(Collectors.joining());
    }

    public static String converts() {
        Closure counted = new Closure(1) {
            @Override
            public Object apply1(Object text) {
                return text + "" + ((String) text).length();
            }
        };
        Rules.shout("\u20ac");
        return escaped(" " + Rules.size("\u20ac") + " " + Rules.greet("\u00fc") + " " + Rules.both() + " "
                + Rules.classify(new Word("\u00e9")) + " " + Rules.words("a b") + " " + Rules.twice(counted));
    }

    public static Object fails() {
        try {
            return Rules.fail();
        } catch (MlException.Failure failure) {
            return escaped(failure.text);
        }
    }

    public static Object refuses() {
        return Rules.words("\u00e9 b");
    }
}
