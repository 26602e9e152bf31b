package matchc.runtime.lib;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import matchc.runtime.MlException;
import matchc.runtime.lib.Regexp.Action;
import matchc.runtime.lib.Regexp.Step;

/** Reads Str's syntax by recursive descent, and writes the steps of a {@link Regexp}. Jumps are relative. */
final class RegexpCompiler {
    /** The distance from a capital of Latin-1 to its small letter, and the last capital. */
    private static final int CASE_DISTANCE = 32;

    private static final int LAST_CAPITAL = 0xDE;

    private final String source;
    private final boolean ignoresCase;
    private int at;
    private int groups = 1;
    private int loops;

    private RegexpCompiler(String source, boolean ignoresCase) {
        this.source = source;
        this.ignoresCase = ignoresCase;
    }

    static Regexp compile(String source, boolean ignoresCase) {
        RegexpCompiler compiler = new RegexpCompiler(source, ignoresCase);
        List<Step> steps = compiler.alternatives();
        if (compiler.at < source.length()) {
            throw new MlException.Failure("spurious \\) in regular expression");
        }
        return new Regexp(steps, compiler.groups, compiler.loops);
    }

    private List<Step> alternatives() {
        List<Step> steps = new ArrayList<>();
        while (at < source.length() && !source.startsWith("\\)", at)) {
            if (skip("\\|")) {
                List<Step> others = alternatives();
                steps.add(0, new Step(Action.FORK, steps.size() + 2));
                steps.add(new Step(Action.JUMP, others.size() + 1));
                steps.addAll(others);
            } else {
                steps.addAll(repeated());
            }
        }
        return steps;
    }

    /** Each round of a loop must take something, except the first of a {@code +}. */
    private List<Step> repeated() {
        List<Step> steps = new ArrayList<>(atom());
        while (at < source.length() && "*+?".indexOf(source.charAt(at)) >= 0) {
            char operator = source.charAt(at++);
            if (operator != '?') {
                steps.add(0, new Step(Action.MARK, loops));
                steps.add(new Step(Action.PROGRESS, loops));
                steps.add(new Step(Action.FORK, 2));
                steps.add(new Step(Action.JUMP, -steps.size()));
            }
            if (operator == '+') {
                steps.addAll(0, List.of(new Step(Action.UNMARK, loops), new Step(Action.JUMP, 2)));
            } else {
                steps.add(0, new Step(Action.FORK, steps.size() + 1));
            }
            loops++;
        }
        return steps;
    }

    private List<Step> atom() {
        char c = source.charAt(at++);
        if (c == '\\' && skip("(")) {
            return group();
        }
        return List.of(
                switch (c) {
                    case '.' -> oneOf(range('\n', '\n'), true);
                    case '^' -> new Step(Action.LINE_START, 0);
                    case '$' -> new Step(Action.LINE_END, 0);
                    case '[' -> set();
                    case '\\' -> at < source.length() ? escaped(source.charAt(at++)) : oneOf(range(c, c), false);
                    default -> oneOf(range(c, c), false);
                });
    }

    private List<Step> group() {
        int group = groups++;
        List<Step> steps = alternatives();
        if (!skip("\\)")) {
            throw new MlException.Failure("\\( group not closed by \\)");
        }
        steps.add(0, new Step(Action.BOUND, 2 * group));
        steps.add(new Step(Action.BOUND, 2 * group + 1));
        return steps;
    }

    private Step escaped(char c) {
        if (c == 'b') {
            return new Step(Action.WORD_BOUNDARY, 0);
        }
        return c >= '1' && c <= '9' ? new Step(Action.GROUP_AGAIN, c - '0') : oneOf(range(c, c), false);
    }

    /** A closing bracket that comes first is a member, and so is a dash that comes first or last. */
    private Step set() {
        boolean negated = skip("^");
        BitSet members = new BitSet();
        for (int first = at; at == first || !skip("]"); ) {
            if (at >= source.length()) {
                throw new MlException.Failure("[ class not closed by ]");
            }
            boolean isRange = at + 2 < source.length() && source.charAt(at + 1) == '-' && source.charAt(at + 2) != ']';
            members.or(range(source.charAt(at), source.charAt(isRange ? at + 2 : at)));
            at += isRange ? 3 : 1;
        }
        return oneOf(members, negated);
    }

    private static BitSet range(char low, char high) {
        BitSet members = new BitSet();
        members.set(low, Math.max(low, high + 1));
        return members;
    }

    private Step oneOf(BitSet members, boolean negated) {
        for (int capital = 'A'; ignoresCase && capital <= LAST_CAPITAL; capital++) {
            if (Character.isUpperCase(capital) && (members.get(capital) || members.get(capital + CASE_DISTANCE))) {
                members.set(capital);
                members.set(capital + CASE_DISTANCE);
            }
        }
        return new Step(negated ? Action.NONE_OF : Action.ONE_OF, 0, members);
    }

    private boolean skip(String text) {
        boolean found = source.startsWith(text, at);
        at += found ? text.length() : 0;
        return found;
    }
}
