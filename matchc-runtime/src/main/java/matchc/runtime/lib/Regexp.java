package matchc.runtime.lib;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * {@code Str.regexp}: the steps of a backtracking matcher, which takes no stack. Java's own matcher will not do, since it
 * treats groups in loops differently.
 */
public final class Regexp {
    /** What a step does. */
    enum Action {
        ONE_OF,
        NONE_OF,
        LINE_START,
        LINE_END,
        WORD_BOUNDARY,
        GROUP_AGAIN,
        /** Notes the place as the start or the end of a group. */
        BOUND,
        /** Notes the place at which a round of a loop starts. */
        MARK,
        /** Lets the round take nothing. */
        UNMARK,
        /** Fails if the round has taken nothing. */
        PROGRESS,
        /** Goes on, and jumps if that fails. */
        FORK,
        JUMP
    }

    /** The operand is a distance, or the number of a bound, a group or a loop. */
    record Step(Action action, int operand, BitSet members) {
        Step(Action action, int operand) {
            this(action, operand, new BitSet(0));
        }
    }

    private static final long[] NO_MATCH = {};

    private final Step[] steps;
    private final int bounds;
    private final int loops;

    Regexp(List<Step> steps, int groups, int loops) {
        this.steps = steps.toArray(new Step[0]);
        this.bounds = 2 * groups;
        this.loops = loops;
    }

    public static Regexp compile(String source, boolean ignoresCase) {
        return RegexpCompiler.compile(source, ignoresCase);
    }

    /** The bounds of the groups of a match at an index. A partial one may be cut short by the end of the text. */
    public static long[] matchAt(Regexp regexp, String text, long start, boolean partial) {
        return regexp.new Attempt(text, partial).at((int) start);
    }

    /** The same for the first match at or after an index. */
    public static long[] search(Regexp regexp, String text, long start) {
        Attempt attempt = regexp.new Attempt(text, false);
        long[] found = NO_MATCH;
        for (int index = (int) start; index <= text.length() && found.length == 0; index++) {
            found = attempt.at(index);
        }
        return found;
    }

    private final class Attempt {
        private final String text;
        private final boolean partial;

        /** The bounds of the groups, and then the marks of the loops. */
        private final int[] places = new int[bounds + loops];

        /** Pairs: a step and a position to go back to, or the complement of an index of {@link #places} and its value. */
        private int[] trail = new int[16];

        private int depth;
        private int position;

        Attempt(String text, boolean partial) {
            this.text = text;
            this.partial = partial;
            Arrays.fill(places, -1);
        }

        long[] at(int start) {
            position = start;
            for (int next = 0; next < steps.length; ) {
                int distance = perform(steps[next], next);
                next = distance != 0 ? next + distance : backtrack();
                if (next < 0) {
                    return NO_MATCH;
                }
            }
            long[] found = new long[bounds];
            for (int index = 0; index < bounds; index++) {
                found[index] = places[index & ~1] < 0 || places[index | 1] < 0 ? -1 : places[index];
            }
            found[0] = start;
            found[1] = position;
            return found;
        }

        /** Gives the distance to the next step, or 0 for a failure. */
        private int perform(Step step, int index) {
            return switch (step.action) {
                case ONE_OF, NONE_OF ->
                    position == text.length()
                            ? atEnd()
                            : pass(step.members.get(text.charAt(position++)) == (step.action == Action.ONE_OF));
                case LINE_START -> pass(position == 0 || text.charAt(position - 1) == '\n');
                case LINE_END -> pass(position == text.length() || text.charAt(position) == '\n');
                case WORD_BOUNDARY -> text.isEmpty() ? atEnd() : pass(isWord(position - 1) != isWord(position));
                case GROUP_AGAIN -> again(2 * step.operand);
                case BOUND -> note(step.operand, position);
                case MARK -> note(bounds + step.operand, position);
                case UNMARK -> note(bounds + step.operand, -1);
                case PROGRESS -> pass(places[bounds + step.operand] != position);
                case FORK -> push(index + step.operand, position);
                case JUMP -> step.operand;
            };
        }

        private int pass(boolean passed) {
            return passed ? 1 : 0;
        }

        private int atEnd() {
            return partial ? steps.length : 0;
        }

        /** Words are made of the letters of Latin-1, digits and the underscore. */
        private boolean isWord(int index) {
            char c = index < 0 || index >= text.length() ? ' ' : text.charAt(index);
            return c == '_' || ((c < 0x80 || (c >= 0xC0 && c <= 0xFF)) && Character.isLetterOrDigit(c));
        }

        private int again(int bound) {
            if (bound >= bounds || places[bound] < 0 || places[bound + 1] < 0) {
                return 0;
            }
            for (int index = places[bound]; index < places[bound + 1]; index++) {
                if (position == text.length()) {
                    return atEnd();
                }
                if (text.charAt(position++) != text.charAt(index)) {
                    return 0;
                }
            }
            return 1;
        }

        private int note(int place, int value) {
            push(~place, places[place]);
            places[place] = value;
            return 1;
        }

        private int push(int what, int value) {
            if (depth == trail.length) {
                trail = Arrays.copyOf(trail, 2 * depth);
            }
            trail[depth++] = what;
            trail[depth++] = value;
            return 1;
        }

        /** Undoes all since the latest fork, and gives its other step; or -1 if there is none. */
        private int backtrack() {
            while (depth > 0) {
                int value = trail[--depth];
                int what = trail[--depth];
                if (what >= 0) {
                    position = value;
                    return what;
                }
                places[~what] = value;
            }
            return -1;
        }
    }
}
