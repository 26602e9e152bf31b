package ocse.cse;

import java.util.List;
import ocse.collections.IntMap;
import ocse.collections.KeySet;
import ocse.ir.Atom;

/**
 * What holds on an edge. Both maps are indexed by the numbers that {@link Equiv} hands out, and share structure from
 * edge to edge, so facts cost O(log n) a cont.
 *
 * @param avail the available expressions, each with the atoms that hold its values
 * @param bool the keys that each subject can still have. In the paper a subject is a whole test, and its keys are the
 *     two outcomes; with {@link Extension#CONSTANTS} it is a variable, and its keys are tags, ints, chars or strings.
 */
record Facts(IntMap<List<Atom>> avail, IntMap<KeySet> bool) {
    static final Facts NONE = new Facts(IntMap.empty(), IntMap.empty());

    Facts withValues(int expression, List<Atom> values) {
        return new Facts(avail.put(expression, values), bool);
    }

    Facts withKeys(int subject, KeySet keys) {
        return new Facts(avail, bool.put(subject, keys));
    }

    Facts without(IntMap<?> numbers) {
        return new Facts(avail.without(numbers), bool.without(numbers));
    }

    /** What holds whichever of two edges was taken. */
    Facts meet(Facts other) {
        return new Facts(
                avail.intersect(other.avail, (left, right) -> left.equals(right) ? left : null),
                bool.intersect(other.bool, KeySet::union));
    }
}
