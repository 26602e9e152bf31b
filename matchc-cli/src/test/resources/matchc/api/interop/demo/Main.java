package demo;

import static demo.Expr.Op.PLUS;
import static demo.Expr.Op.TIMES;

import demo.Expr.*;

public final class Main extends Checks {
    public record Boxes(Integer i, Boolean z, Character c, Float f) {}

    public record Narrow(byte b, short s, float f) {}

    public record Range(long low, long high) {
        public Range {
            if (low < 0) {
                throw new IllegalStateException("negative");
            }
            high = Math.max(low, high);
        }
    }

    public sealed interface Tree<T> {}

    public record Leaf<T>() implements Tree<T> {}

    public record Node<T>(Tree<T> left, T value, Tree<T> right) implements Tree<T> {}

    public record Forest(Tree<Integer> tree) {}

    private static int calls;

    public static boolean isEven(int n) {
        calls++;
        return n % 2 == 0;
    }

    public static void fail(String message) throws Exception {
        throw new Exception(message);
    }

    public static boolean identical(Object left, Object right) {
        return left == right;
    }

    public static Integer parse(String text) {
        return text.isEmpty() ? null : Integer.valueOf(text);
    }

    @Override
    void run(boolean optimized) {
        Expr x = new Name("x");
        check("in place", true, () -> Rules.simplify(new Bin(PLUS, new Lit(0), x)) == x);
        check("built", new Lit(6), () -> Rules.simplify(new Bin(TIMES, new Lit(2), new Lit(3))));
        check("too wide", "InvalidArgument", () -> Rules.simplify(new Bin(TIMES, new Lit(1 << 20), new Lit(1 << 20))));
        check("enum built", new Bin(PLUS, x, x), () -> Rules.simplify(new Bin(TIMES, new Lit(2), x)));
        check("empty record built", new Nothing(), () -> Rules.simplify(new Neg(new Nothing())));

        check("null", "other", () -> Rules.kind(null));
        check("null enum", "bin", () -> Rules.kind(new Bin(null, null, null)));
        check("null operand", "plus", () -> Rules.kind(new Bin(PLUS, null, null)));
        check("string", "x", () -> Rules.kind(x));
        check("null string", "name", () -> Rules.kind(new Name(null)));
        check("empty record", "nothing", () -> Rules.kind(new Nothing()));
        check("enum leaf", "pi", () -> Rules.kind(Constant.PI));
        check("class leaf", "hole", () -> Rules.kind(new Hole()));
        check("null without wildcard", "MatchFailure", () -> Rules.symbol(null));
        check("null record", "MatchFailure", () -> Rules.width(null));
        check("upcast", "plus", () -> Rules.upcast());
        check("equality", true, () -> Rules.equalities());

        check("integer", "zero", () -> Rules.boxes(new Boxes(0, null, null, null)));
        check("boolean", "true", () -> Rules.boxes(new Boxes(null, true, null, null)));
        check("character", "letter", () -> Rules.boxes(new Boxes(null, null, 'q', null)));
        check("float", "half", () -> Rules.boxes(new Boxes(null, null, null, 0.5f)));
        check("null boxes", "other", () -> Rules.boxes(new Boxes(null, null, null, null)));
        check("null box, matched later", "other", () -> Rules.later(new Boxes(null, true, null, null)));
        check("box, matched later", "seven", () -> Rules.later(new Boxes(7, false, null, null)));
        check("null box kept", new Boxes(null, true, null, 2f), () -> Rules.copy(new Boxes(null, false, null, 2f)));
        check("box in a list", true, () -> Rules.listed(new Boxes(3, null, null, null)));
        check("narrow", new Narrow((byte) -128, (short) -128, 0.1f), () -> Rules.narrow(-128, 0.1));
        check("not a byte", "InvalidArgument", () -> Rules.narrow(128, 0));
        check("not a float", "InvalidArgument", () -> Rules.narrow(0, 1e300));
        check("constructor runs", 0, () -> Rules.span(5, 2));
        check("constructor refuses", "IllegalStateException", () -> Rules.span(-1, 2));

        Tree<String> words = Rules.insert("b", Rules.insert("a", new Leaf<String>()));
        check("generic", new Node<>(new Leaf<>(), "a", new Node<>(new Leaf<>(), "b", new Leaf<String>())), () -> words);
        check("Integer argument", 9, () -> Rules.root(new Forest(new Node<>(null, 8, null))));

        check("guards", "odd", () -> Rules.parity(new Lit(3), 0));
        check("pure calls shared", optimized ? 1 : 2, () -> calls);
        check("argument too wide", "InvalidArgument", () -> Rules.even(1L << 32));
        check("exception passes", "Exception", () -> Rules.passes());
        check("exception caught", "caught", () -> Rules.catches());
        check("boxed result", 13, () -> Rules.parsed("12"));
        check("constants are not shared where Java can tell", false, () -> Rules.twice_the_same());
        check("JDK", "5 true", () -> Rules.standard());
    }
}
