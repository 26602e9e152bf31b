package matchc.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A pattern with its type.
 *
 * @param template its text, with a {@code %s} for each part
 */
record Pattern(Type type, Form form, String template, List<Pattern> parts) {
    enum Form {
        ANY,
        SHAPE,
        /** Of chars, or of the tags of a type. */
        RANGE,
        OR,
        /** A variable, or an alias of the one part. */
        BINDING
    }

    static Pattern any(Type type) {
        return new Pattern(type, Form.ANY, "_", List.of());
    }

    String text() {
        return template.formatted(parts.stream().map(Pattern::text).toArray());
    }

    /** This pattern and all those within it. */
    Stream<Pattern> descendants() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Pattern::descendants));
    }

    /** Binds a variable at some place that has its type, in every alternative. Empty if there is no such place. */
    Optional<Pattern> bind(String name, Type wanted, Random random) {
        Optional<Pattern> inside = form == Form.OR ? bindEach(name, wanted, random) : bindOne(name, wanted, random);
        if (!type.equals(wanted) || (inside.isPresent() && random.nextInt(4) > 0)) {
            return inside;
        }
        return Optional.of(
                form == Form.ANY
                        ? new Pattern(type, Form.BINDING, name, List.of())
                        : new Pattern(type, Form.BINDING, "(%s as " + name + ")", List.of(this)));
    }

    private Optional<Pattern> bindEach(String name, Type wanted, Random random) {
        List<Pattern> bound = parts.stream()
                .flatMap(part -> part.bind(name, wanted, random).stream())
                .toList();
        return bound.size() == parts.size() ? Optional.of(new Pattern(type, form, template, bound)) : Optional.empty();
    }

    private Optional<Pattern> bindOne(String name, Type wanted, Random random) {
        int first = random.nextInt(Math.max(1, parts.size()));
        for (int step = 0; step < parts.size(); step++) {
            int index = (first + step) % parts.size();
            Optional<Pattern> bound = parts.get(index).bind(name, wanted, random);
            if (bound.isPresent()) {
                return Optional.of(withPart(index, bound.get()));
            }
        }
        return Optional.empty();
    }

    /** Patterns one step simpler that bind the same variables. */
    List<Pattern> simpler() {
        List<Pattern> simpler = new ArrayList<>();
        if (form != Form.ANY && descendants().noneMatch(part -> part.form == Form.BINDING)) {
            simpler.add(any(type));
        }
        if (form == Form.OR) {
            simpler.addAll(parts);
        }
        for (int index = 0; index < parts.size(); index++) {
            for (Pattern part : parts.get(index).simpler()) {
                simpler.add(withPart(index, part));
            }
        }
        return simpler;
    }

    private Pattern withPart(int index, Pattern part) {
        List<Pattern> changed = new ArrayList<>(parts);
        changed.set(index, part);
        return new Pattern(type, form, template, changed);
    }
}
