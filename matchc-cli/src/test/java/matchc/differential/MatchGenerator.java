package matchc.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchc.differential.Match.Clause;
import matchc.differential.Match.Style;
import matchc.differential.Pattern.Form;
import matchc.differential.Type.Kind;
import matchc.differential.Type.Shape;

/**
 * Makes a random match from a seed. No guard changes the scrutinee and no lazy value has an effect, since OCaml promises
 * nothing there.
 */
final class MatchGenerator {
    private static final int TYPE_DEPTH = 2;
    private static final int PATTERN_DEPTH = 4;
    private static final int VALUE_DEPTH = 2;
    private static final int MAX_COLUMNS = 4;
    private static final int MAX_VARIABLES = 3;

    /** OCaml takes seconds over a few larger patterns, and many small matches find more in that time. */
    private static final int MAX_PATTERN_SIZE = 20;

    private final Random random;

    // Each match has a character of its own: the odds in percent, and how many constants of a type it draws on.
    private final int wildcards;
    private final int alternatives;
    private final int guards;
    private final int variety;
    private final boolean constantResults;

    private MatchGenerator(long seed) {
        // Neighbouring seeds would begin with nearly the same number.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        wildcards = pick(List.of(5, 20, 35, 50));
        alternatives = pick(List.of(0, 8, 15, 25));
        guards = pick(List.of(0, 15, 30, 60));
        variety = pick(List.of(3, 5, 8, 16));
        constantResults = chance(20);
    }

    static List<Match> matches(long firstSeed, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> new MatchGenerator(firstSeed + index).match())
                .toList();
    }

    private Match match() {
        Type type = chance(55) ? tuple(TYPE_DEPTH) : chance(10) ? Type.of(Kind.EXN) : type(TYPE_DEPTH);
        List<Clause> clauses = new ArrayList<>();
        List<String> values = new ArrayList<>();
        int count = 1 + random.nextInt(chance(15) ? 24 : 8);
        for (int number = 1; number <= count; number++) {
            Pattern pattern = Stream.generate(() -> refutable(type, PATTERN_DEPTH))
                    .filter(candidate -> candidate.descendants().count() <= MAX_PATTERN_SIZE)
                    .findFirst()
                    .orElseThrow();
            clauses.add(clause(number, pattern));
            values.add(instance(pattern, 0));
            values.add(instance(pattern, 15));
        }
        if (chance(40)) {
            clauses.add(new Clause(Pattern.any(type), "", "0"));
        }
        values.add(value(type, VALUE_DEPTH));
        values.add(value(type, VALUE_DEPTH));
        return new Match(type, style(type), clauses, values.stream().distinct().toList());
    }

    private Style style(Type type) {
        if (type.kind() == Kind.EXN && chance(70)) {
            return chance(50) ? Style.HANDLER : Style.EXCEPTIONS;
        }
        return type.kind() == Kind.TUPLE && chance(60) ? Style.COLUMNS : chance(25) ? Style.OPERAND : Style.FUNCTION;
    }

    private Type type(int depth) {
        if (depth == 0 || chance(60)) {
            return Type.of(chance(25) ? pick(List.of(Kind.INT, Kind.TREE, Kind.COLOR)) : pick(Type.SIMPLE));
        }
        return chance(15) ? tuple(depth) : Type.of(pick(Type.CONTAINERS), type(depth - 1));
    }

    private Type tuple(int depth) {
        return Type.tuple(Stream.generate(() -> type(depth - 1))
                .limit(2 + random.nextInt(MAX_COLUMNS - 1))
                .toList());
    }

    private Clause clause(int number, Pattern unbound) {
        Pattern pattern = unbound;
        List<Type> places = unbound.descendants().map(Pattern::type).toList();
        String digest = "0";
        for (int variable = random.nextInt(MAX_VARIABLES + 1); variable > 0; variable--) {
            Type type = pick(places);
            Optional<Pattern> bound = pattern.bind("x" + variable, type, random);
            if (bound.isPresent()) {
                pattern = bound.get();
                digest = "(mix %s (%s x%d))".formatted(digest, type.digest(), variable);
            }
        }
        String guard = !chance(guards)
                ? ""
                : chance(70) ? "when noisy " + number + " " + digest + " " : "when odd " + digest + " ";
        return new Clause(pattern, guard, constantResults ? Integer.toString(number) : number + " + 100 * " + digest);
    }

    private Pattern pattern(Type type, int depth) {
        return depth == 0 || chance(wildcards) ? Pattern.any(type) : refutable(type, depth);
    }

    private Pattern refutable(Type type, int depth) {
        if (chance(alternatives)) {
            List<Pattern> parts = Stream.generate(
                            () -> chance(5) ? Pattern.any(type) : refutable(type, Math.max(1, depth - 1)))
                    .limit(chance(25) ? 3 : 2)
                    .toList();
            return new Pattern(type, Form.OR, "(" + "%s | ".repeat(parts.size() - 1) + "%s)", parts);
        }
        if (type.kind() == Kind.CHAR && chance(40)) {
            return new Pattern(
                    type,
                    Form.RANGE,
                    "(" + pick(type.shapes()).template() + " .. "
                            + pick(type.shapes()).template() + ")",
                    List.of());
        }
        if (type.kind() == Kind.SHADE && chance(20)) {
            return new Pattern(type, Form.RANGE, "#plain", List.of());
        }
        Shape shape = shape(type, variety);
        return new Pattern(
                type,
                Form.SHAPE,
                shape.template(),
                shape.fields().stream().map(field -> pattern(field, depth - 1)).toList());
    }

    private Shape shape(Type type, int limit) {
        List<Shape> shapes = type.shapes();
        return shapes.get(random.nextInt(Math.min(limit, shapes.size())));
    }

    /** A value that the pattern matches, but for the parts that go astray, with those odds in percent. */
    private String instance(Pattern pattern, int astray) {
        if (pattern.form() == Form.OR) {
            return instance(pick(pattern.parts()), astray);
        }
        if (pattern.form() != Form.SHAPE || chance(astray)) {
            return value(pattern.type(), VALUE_DEPTH);
        }
        return build(
                pattern.type(), pattern.template(), pattern.parts().stream().map(part -> instance(part, astray)));
    }

    /** The first shape of every type ends the recursion. */
    private String value(Type type, int depth) {
        if (type.kind() == Kind.FLOAT && chance(15)) {
            return "nan";
        }
        Shape shape = shape(type, depth < 0 ? 1 : chance(70) ? variety : Integer.MAX_VALUE);
        return build(type, shape.template(), shape.fields().stream().map(field -> value(field, depth - 1)));
    }

    private static String build(Type type, String template, Stream<String> fields) {
        return (type.kind() == Kind.LAZY_T ? "(delay %s)" : template).formatted(fields.toArray());
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
