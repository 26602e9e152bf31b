package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.diagnostic.Suggestions;
import matchc.frontend.java.JavaError;
import matchc.frontend.scope.NameError;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Path;
import matchc.frontend.syntax.Pattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/** Reads the labels of a record pattern or expression as the components of a Java record, or as an object's getters. */
final class JavaLabels {
    private JavaLabels() {}

    /**
     * The argument of a constructor, with <code>{ a; b }</code> turned into a tuple if those are a record's
     * components.
     */
    static @Nullable Pattern positional(Constructor constructor, @Nullable Pattern argument) {
        if (!(argument instanceof Pattern.RecordOf record)) {
            return argument;
        }
        List<Integer> places = places(
                constructor, record.fields().stream().map(Pattern.Field::field).toList());
        if (places.isEmpty()) {
            return argument;
        }
        List<Pattern> parts =
                new ArrayList<>(Collections.nCopies(constructor.arguments().size(), new Pattern.Any(record.extent())));
        for (int i = 0; i < places.size(); i++) {
            parts.set(places.get(i), record.fields().get(i).pattern());
        }
        return parts.size() == 1 ? parts.get(0) : new Pattern.Tuple(record.extent(), parts);
    }

    static @Nullable Expr positional(Constructor constructor, @Nullable Expr argument) {
        if (!(argument instanceof Expr.RecordOf record)) {
            return argument;
        }
        List<Integer> places = places(
                constructor, record.fields().stream().map(Expr.Field::field).toList());
        if (places.isEmpty()) {
            return argument;
        }
        List<Expr> parts = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (String component : components(constructor)) {
            int written = places.indexOf(parts.size() + missing.size());
            if (written < 0) {
                missing.add(component);
            } else {
                parts.add(record.fields().get(written).value());
            }
        }
        if (record.base() != null) {
            throw new Rejection(new JavaError.CannotBuild(
                    record.span(), constructor.name(), "another record to copy", "give every component"));
        }
        if (!missing.isEmpty()) {
            throw new Rejection(new TypeError.MissingFields(record.span(), constructor.name(), missing));
        }
        return parts.size() == 1 ? parts.get(0) : new Expr.Tuple(record.extent(), parts);
    }

    private static List<String> components(Constructor constructor) {
        return constructor.java() instanceof JavaCase.RecordClass record
                ? record.components().stream().map(JavaCase.Component::accessor).toList()
                : List.of();
    }

    /** The position of the component that each label names; none if the labels belong to the only component itself. */
    private static List<Integer> places(Constructor constructor, List<Path> labels) {
        List<String> components = components(constructor);
        List<Integer> places = new ArrayList<>();
        for (Path label : components.isEmpty() ? List.<Path>of() : labels) {
            String name = label.text();
            int place = components.contains(name)
                    ? components.indexOf(name)
                    : IntStream.range(0, components.size())
                            .filter(i -> JavaCase.isLabelOf(name, components.get(i)))
                            .findFirst()
                            .orElse(-1);
            if (place < 0
                    && components.size() == 1
                    && !isPlain(constructor.arguments().get(0))) {
                return List.of();
            }
            if (place < 0) {
                throw new Rejection(new NameError.NotAMember(
                        label.span(),
                        "field",
                        name,
                        constructor.name(),
                        components,
                        Suggestions.closest(name, components)));
            }
            requireNew(places, place, labels);
        }
        return places;
    }

    /** Whether a type has no labels of its own. */
    private static boolean isPlain(Type type) {
        return type.expanded() instanceof Type.Constructed use
                && use.declaration().javaClass() == null;
    }

    private static <T> void requireNew(List<T> meanings, T next, List<Path> labels) {
        Path label = labels.get(meanings.size());
        if (meanings.contains(next)) {
            throw new Rejection(new NameError.Duplicate(
                    label.span(),
                    "field",
                    label.text(),
                    labels.get(meanings.indexOf(next)).span()));
        }
        meanings.add(next);
    }

    static List<Field> properties(Inference inference, Type.Constructed object, List<Path> labels) {
        List<Field> properties = new ArrayList<>();
        for (Path label : labels) {
            requireNew(properties, property(inference, object, label), labels);
        }
        return properties;
    }

    static Field property(Inference inference, Type.Constructed object, Path label) {
        return inference
                .file()
                .java()
                .property(object.declaration(), label.last().text(), label.span());
    }
}
