package ocse.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import ocse.ir.Case;
import ocse.ir.Constant;

/** Seeded choices. Constants come from small sets, so that tests repeat each other and inputs pass them. */
final class Dice {
    private static final List<Long> RARE_INTS =
            List.of(-1L, 7L, 100L, 1000L, 4294967297L, (long) Integer.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE);
    private static final List<Double> FLOATS = List.of(0.0, -0.0, Double.NaN, 1.0, -2.5, Double.POSITIVE_INFINITY);

    /** The last two have one hash code. */
    private static final List<String> STRINGS = List.of("", "a", "if", "Aa", "BB");

    private static final List<Sort> COMMON_SORTS = List.of(Sort.INT, Sort.INT, Sort.TREE);

    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    int below(int limit) {
        return random.nextInt(limit);
    }

    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    boolean oneIn(int times) {
        return below(times) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    Sort sort() {
        return pick(oneIn(2) ? COMMON_SORTS : List.of(Sort.values()));
    }

    List<Sort> sorts(int least, int most) {
        return Stream.generate(this::sort).limit(between(least, most)).toList();
    }

    long integer() {
        return oneIn(12) ? pick(RARE_INTS) : below(oneIn(3) ? 8 : 3);
    }

    /** A constant of a sort that has any. */
    Constant constant(Sort sort) {
        return switch (sort) {
            case INT -> Constant.of(integer());
            case BOOL -> Constant.of(oneIn(2));
            case CHAR -> Constant.ofChar((char) ('a' + below(4)));
            case FLOAT -> new Constant.Real(pick(FLOATS));
            case STRING -> new Constant.Text(pick(STRINGS));
            case TREE -> new Constant.Nullary(Vocabulary.constructor(pick("Leaf", "Stub")));
            case EXN -> new Constant.Nullary(Vocabulary.constructor(pick("Exit", "Not_found")));
            case REF, PAIR, ARRAY, FUN -> throw new IllegalArgumentException(sort + " has no constants");
        };
    }

    /** A case of any sort but floats, arrays and functions. */
    Case which(Sort sort) {
        if (!Vocabulary.constructors(sort).isEmpty()) {
            return new Case.Tag(pick(Vocabulary.constructors(sort)));
        }
        Constant one = constant(sort);
        if (!(one instanceof Constant.Ordinal low)) {
            return new Case.Text(((Constant.Text) one).value());
        }
        long other = oneIn(5) ? ((Constant.Ordinal) constant(sort)).value() : low.value();
        return new Case.Range(low.kind(), Math.min(low.value(), other), Math.max(low.value(), other));
    }

    /** At least one case, and none that overlap. */
    List<Case> disjointCases(Sort sort, int most) {
        List<Case> cases = new ArrayList<>();
        for (int tries = between(1, most); tries > 0; tries--) {
            Case candidate = which(sort);
            if (cases.stream().noneMatch(taken -> overlap(taken, candidate))) {
                cases.add(candidate);
            }
        }
        return cases;
    }

    private static boolean overlap(Case left, Case right) {
        if (left instanceof Case.Range a && right instanceof Case.Range b) {
            return a.low() <= b.high() && b.low() <= a.high();
        }
        return left.equals(right);
    }
}
