import demo.Rules;
import matchc.runtime.Option;

/** Needs Java 21. No switch has a default. */
public class Switches {
    static String name(Rules.shape shape) {
        return switch (shape) {
            case Rules.shape.Dot dot -> "dot";
            case Rules.shape.Circle circle -> "circle " + circle.item1();
            case Rules.shape.Rect rect -> "rect " + rect.width() * rect.height();
        };
    }

    static int length(Rules.tree<String> tree) {
        return switch (tree) {
            case Rules.tree.Leaf<String> leaf -> 0;
            case Rules.tree.Node<String> node -> length(node.item1()) + node.item2().length() + length(node.item3());
        };
    }

    static boolean isSome(Option<String> option) {
        return switch (option) {
            case Option.Some<String> some -> true;
            case Option.None<String> none -> false;
        };
    }

    public static void main(String[] args) {
        Rules.tree<String> tree = Rules.sample();
        System.out.println(name(Rules.square(3)) + ", " + name(new Rules.shape.Circle(0.5)));
        System.out.println(length(tree) + " " + isSome(Rules.root(tree)));
    }
}
