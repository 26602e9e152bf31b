package matchc.frontend.expand.boxing;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;

/** A number may reach Java in another box than Java's type says, and the compiler cannot prevent it. */
public sealed interface BoxWarning extends Diagnostic {
    @Override
    default String name() {
        return "java-box";
    }

    @Override
    default Severity severity() {
        return Severity.WARNING;
    }

    /**
     * Java wants an object with other boxes inside than the value may have, and its class cannot be copied.
     *
     * @param wanted the Java type, such as {@code Supplier<Integer>}
     */
    record NotConvertible(Span span, String wanted) implements BoxWarning {
        @Override
        public String message() {
            return "Java expects `" + wanted + "` here, but this value may hold its numbers in other boxes";
        }

        @Override
        public List<String> notes() {
            return List.of(
                    "ML boxes an `int` as a `Long` and a `float` as a `Double`, and it can convert only immutable data,"
                            + " optionals, lists, sets and maps");
        }

        @Override
        public List<String> hints() {
            return List.of("make or read the value in this function, by an `external` or a pattern whose Java type"
                    + " names the box");
        }
    }

    /**
     * A function's result may hold a narrow box that came from Java, and is of a type that cannot be copied.
     *
     * @param promised the type in the function's Java signature
     */
    record NarrowResult(Span span, String promised) implements BoxWarning {
        @Override
        public String message() {
            return "Java sees this result as `" + promised + "`, but it may hold a narrower box that came from Java";
        }

        @Override
        public List<String> notes() {
            return List.of("polymorphic code passes a box on as it is, and what is mutable or opaque cannot be copied");
        }

        @Override
        public List<String> hints() {
            return List.of("read the number at the type `int` or `float`, and build the result from that");
        }
    }

    /**
     * A generic method takes a number beside a container of such numbers, whose boxes are not known.
     *
     * @param container the container's class
     */
    record UnknownBox(Span span, String container) implements BoxWarning {
        @Override
        public String message() {
            return "a number is passed here in ML's own box, but the `" + container
                    + "` beside it may hold narrower ones";
        }

        @Override
        public List<String> notes() {
            return List.of("to Java a `Long` never equals an `Integer`, nor a `Double` a `Float`");
        }

        @Override
        public List<String> hints() {
            return List.of("bind the `external` to a method whose parameters name the box, not a type variable");
        }
    }
}
