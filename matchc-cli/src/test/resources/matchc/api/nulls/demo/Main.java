package demo;

import java.util.Arrays;

import matchc.runtime.MlList;

import matchc.runtime.Option;

public final class Main extends Checks {
    public sealed interface Reading {}

    public record Raw(long n) implements Reading {}

    public record Parsed(long n) implements Reading {
        @Override
        public long n() {
            reads++;
            if (n < 0) {
                throw new IllegalStateException("not ready");
            }
            return n;
        }
    }

    public record Row(Integer count, String label) {}

    public record Pair<A, B>(A left, B right) {}

    private static int reads;

    public static Integer missing() {
        return null;
    }

    public static String nothing() {
        return null;
    }

    @Override
    @SuppressWarnings({"rawtypes", "unchecked"})
    void run(boolean optimized) {
        check("accessor shared", "other", () -> Rules.classify(new Parsed(5)));
        check("reads", optimized ? 1 : 4, () -> reads);
        Reading bad = new Parsed(-5);
        check("accessor returns", 2, () -> Rules.value(new Parsed(2)));
        check("accessor throws", -1, () -> Rules.value(bad));
        check("in a callee", -1, () -> Rules.through_call(bad));
        check("value unused", -1, () -> Rules.unused(bad));
        check("wildcard reads nothing", 0, () -> Rules.ignored(bad));
        check("before the handler", "IllegalStateException", () -> Rules.before(bad));
        check("in compare", -2, () -> Rules.ordered(bad, new Parsed(1)));

        Row row = new Row(null, null);
        check("sum", -1, () -> Rules.next(row));
        check("length", -1, () -> Rules.width(row));
        check("concatenation", "nobody", () -> Rules.greet(row));
        check("index", '?', () -> Rules.initial(row));
        check("comparison", -1, () -> Rules.tested(row));
        check("dead sum", -1, () -> Rules.dead(row));
        check("sum before the handler", "NullPointerException", () -> Rules.outside(row));
        check("captured", -1, () -> Rules.captured(row));
        check("stores before and after", 1, () -> Rules.counted(row));
        check("format", "none", () -> Rules.printed(row));
        check("other handler", "NullPointerException", () -> Rules.specific(row));
        check("to an option", "None", () -> Rules.optional(row));
        check("to an option, present", "Some (4)", () -> Rules.optional(new Row(4, "")));

        check("boxed result", -1, () -> Rules.result());
        check("boxed result, passed on", true, () -> Rules.looked_at());
        check("string result", -1, () -> Rules.text());

        Pair pair = new Pair<>(null, "x");
        check("generic", -1, () -> Rules.generic(pair));
        check("generic, bound before", -1, () -> Rules.later(pair));
        check("generic, matched", "other", () -> Rules.matched(pair));
        check("generic, compared", false, () -> Rules.listed(pair));
        check("in a list", -1, () -> Rules.total(pair));
        check("handler elsewhere", -1, () -> Rules.delayed(pair));

        check("string argument", -1, () -> Rules.length(null));
        check("string in a buffer", "none", () -> Rules.joined(null));
        check("array argument", -1, () -> Rules.size(null));
        check("array through polymorphic code", -1, () -> Rules.passed(null));
        check("array pattern", "other", () -> Rules.shape(null));
        check("array element", -1, () -> Rules.element(new Object[] {null}));
        check("null comes first", "(true, true)", () -> Rules.first(null, ""));
        check("closure", -1, () -> Rules.callback().apply1(null));

        MlList<Long> holes = MlList.copyOf(Arrays.asList(null, 1L));
        check("null record", -1, () -> Rules.area(null));
        check("null list", -1, () -> Rules.count(null));
        check("null head", -1, () -> Rules.head(holes));
        check("null in a fold", -1, () -> Rules.folded(holes));
        check("null in an option", -1, () -> Rules.unwrapped(new Option.Some<>(null)));
    }
}
