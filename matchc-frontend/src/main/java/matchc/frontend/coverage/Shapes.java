package matchc.frontend.coverage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Literal;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** Reduces typed patterns to {@link Shape}s. */
final class Shapes implements TypedPattern.Visitor<Shape> {
    /** As in OCaml, 0 to 255 cover the characters. */
    private static final int CHARACTERS = 256;

    /** The heads that cover each variant, and each closed row. */
    private final Map<Object, List<Head>> signatures = new HashMap<>();

    private final Map<Integer, Shape> ranges = new HashMap<>();
    private final Map<Character, Shape> singleCharacters = new HashMap<>();
    private final List<Head> characters = new ArrayList<>();

    @Override
    public Shape any(TypedPattern.Any pattern) {
        return Shape.ANY;
    }

    @Override
    public Shape variable(TypedPattern.Variable pattern) {
        return Shape.ANY;
    }

    @Override
    public Shape alias(TypedPattern.Alias pattern) {
        return pattern.pattern().accept(this);
    }

    @Override
    public Shape constant(TypedPattern.Constant pattern) {
        Literal literal = pattern.value();
        if (literal instanceof Literal.Char character) {
            return character(character.value());
        } else if (literal instanceof Literal.Real number) {
            // Adding zero makes -0. the same key as 0., which it matches.
            return Shape.of(new Head(Head.Kind.FLOAT, number.value() + 0.0, 0, null));
        } else if (literal instanceof Literal.Text string) {
            return Shape.of(new Head(Head.Kind.STRING, string.value(), 0, null));
        }
        Literal.Int number = (Literal.Int) literal;
        Head.Kind kind =
                switch (number.width()) {
                    case INT -> Head.Kind.INT;
                    case INT32 -> Head.Kind.INT32;
                    case INT64 -> Head.Kind.INT64;
                    case NATIVEINT -> Head.Kind.NATIVEINT;
                };
        return Shape.of(new Head(kind, number.value(), 0, null));
    }

    private Shape character(char value) {
        while (characters.size() < CHARACTERS) {
            characters.add(new Head(Head.Kind.CHAR, (char) characters.size(), 0, characters));
        }
        Shape shape = singleCharacters.get(value);
        if (shape == null) {
            shape = Shape.of(new Head(Head.Kind.CHAR, value, 0, characters));
            singleCharacters.put(value, shape);
        }
        return shape;
    }

    @Override
    public Shape charRange(TypedPattern.CharRange pattern) {
        int key = (pattern.low() << Character.SIZE) | pattern.high();
        Shape range = ranges.get(key);
        if (range == null) {
            List<Shape> members = new ArrayList<>();
            for (int member = pattern.low(); member <= pattern.high(); member++) {
                members.add(character((char) member));
            }
            range = Shape.choice(members, List.of());
            ranges.put(key, range);
        }
        return range;
    }

    @Override
    public Shape tuple(TypedPattern.Tuple pattern) {
        return only(Head.Kind.TUPLE, pattern.elements().size(), all(pattern.elements()));
    }

    @Override
    public Shape construct(TypedPattern.Construct pattern) {
        Constructor constructor = pattern.constructor();
        if (constructor.java() instanceof JavaCase.Thrown thrown) {
            return thrown(thrown, all(pattern.arguments()));
        }
        if (constructor.java() instanceof JavaCase.View
                && takesEveryObject(pattern.arguments().get(0))) {
            return withSubcases(constructor);
        }
        int arity = pattern.arguments().size();
        Head head = constructor.isPolymorphic()
                ? new Head(
                        Head.Kind.TAG,
                        constructor.name(),
                        arity,
                        signature(pattern.type().tags()))
                : new Head(
                        Head.Kind.CONSTRUCTOR,
                        constructor,
                        arity,
                        constructor.isException() || isBesideCases(constructor)
                                ? null
                                : signature(constructor.owner()));
        return built(head, all(pattern.arguments()));
    }

    /** The syntax of lists says nothing of the cases that are listed for the same type. */
    private static boolean isBesideCases(Constructor constructor) {
        return constructor.java() instanceof JavaCase.Container
                && !constructor.owner().constructors().isEmpty();
    }

    /** A class of exceptions is a path from {@code Throwable}, so that it covers its subclasses. */
    private static Shape thrown(JavaCase.Thrown thrown, List<Shape> arguments) {
        Shape shape = Shape.ANY;
        for (int depth = thrown.lineage().size() - 1; depth >= 0; depth--) {
            List<Shape> parts = new ArrayList<>(List.of(shape, Shape.ANY, Shape.ANY));
            if (shape.isAny() && !arguments.isEmpty()) {
                parts.set(thrown.holdsMessage() ? 1 : 2, arguments.get(0));
            }
            shape = Shape.of(new Head(Head.Kind.TAG, thrown.lineage().get(depth), parts.size(), null), parts);
        }
        return shape;
    }

    /** The argument of a case of Java's is never null, so a record pattern fails only by its parts. */
    private boolean takesEveryObject(TypedPattern pattern) {
        return pattern instanceof TypedPattern.Fields
                ? all(pattern.parts()).stream().allMatch(Shape::isAny)
                : pattern instanceof TypedPattern.Alias alias
                        ? takesEveryObject(alias.pattern())
                        : pattern instanceof TypedPattern.Any || pattern instanceof TypedPattern.Variable;
    }

    private Shape withSubcases(Constructor view) {
        List<Shape> cases = new ArrayList<>();
        List<Head> signature = signature(view.owner());
        cases.add(Shape.of(new Head(Head.Kind.CONSTRUCTOR, view, 1, signature)));
        for (Constructor subcase : view.owner().javaParts().subcases(view)) {
            cases.add(Shape.of(
                    new Head(Head.Kind.CONSTRUCTOR, subcase, subcase.arguments().size(), signature)));
        }
        return cases.size() == 1 ? cases.get(0) : Shape.choice(cases, List.of());
    }

    private List<Head> signature(TypeDeclaration variant) {
        List<Head> signature = signatures.get(variant);
        if (signature == null) {
            signature = new ArrayList<>();
            for (Constructor constructor : variant.javaClass() == null
                    ? variant.constructors()
                    : variant.javaParts().covering(variant.constructors())) {
                signature.add(new Head(
                        Head.Kind.CONSTRUCTOR,
                        constructor,
                        constructor.arguments().size(),
                        signature));
            }
            signatures.put(variant, signature);
        }
        return signature;
    }

    private @Nullable List<Head> signature(matchc.frontend.types.@Nullable Row row) {
        if (row == null || !row.isClosed()) {
            return null;
        }
        return signatures.computeIfAbsent(row, unused -> {
            List<Head> heads = new ArrayList<>();
            row.tags().forEach((name, tag) -> heads.add(new Head(Head.Kind.TAG, name, tag.constant() ? 0 : 1, heads)));
            return heads;
        });
    }

    @Override
    public Shape fields(TypedPattern.Fields pattern) {
        List<Shape> fields = new ArrayList<>(
                Collections.nCopies(pattern.declaration().labels().size(), Shape.ANY));
        for (TypedPattern.FieldPattern field : pattern.fields()) {
            fields.set(field.field().index(), field.pattern().accept(this));
        }
        return only(Head.Kind.RECORD, pattern.declaration(), fields);
    }

    @Override
    public Shape array(TypedPattern.Array pattern) {
        int length = pattern.elements().size();
        return Shape.of(new Head(Head.Kind.ARRAY, length, length, null), all(pattern.elements()));
    }

    @Override
    public Shape or(TypedPattern.Or pattern) {
        List<Span> written = new ArrayList<>();
        for (TypedPattern alternative : pattern.alternatives()) {
            written.add(alternative.span());
        }
        // The alternatives of #t are not written out, so none can be called unused.
        return Shape.choice(all(pattern.alternatives()), written.get(0).equals(pattern.span()) ? List.of() : written);
    }

    @Override
    public Shape lazy(TypedPattern.Lazy pattern) {
        return only(Head.Kind.LAZY, Head.Kind.LAZY, all(pattern.parts()));
    }

    @Override
    public Shape raised(TypedPattern.Raised pattern) {
        return pattern.exception().accept(this);
    }

    private List<Shape> all(List<TypedPattern> patterns) {
        List<Shape> shapes = new ArrayList<>(patterns.size());
        for (TypedPattern pattern : patterns) {
            shapes.add(pattern.accept(this));
        }
        return shapes;
    }

    /** The shape of a type that has just one head. */
    private static Shape only(Head.Kind kind, Object key, List<Shape> arguments) {
        List<Head> signature = new ArrayList<>(1);
        signature.add(new Head(kind, key, arguments.size(), signature));
        return built(signature.get(0), arguments);
    }

    private static Shape built(Head head, List<Shape> arguments) {
        boolean matchesAll = head.isOnly();
        for (Shape argument : arguments) {
            matchesAll &= argument.isAny();
        }
        return matchesAll ? Shape.ANY : Shape.of(head, arguments);
    }
}
