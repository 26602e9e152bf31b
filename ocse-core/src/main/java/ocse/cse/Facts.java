package ocse.cse;

import java.util.List;
import ocse.collections.IntMap;
import ocse.collections.KeySet;
import ocse.ir.Atom;

/**
 * What holds on an edge. The maps share structure from edge to edge, so facts cost O(log n) a cont.
 *
 * @param available the paper's {@code avail} and {@code equiv} in one: the values of each expression, by its number
 * @param possible the paper's {@code bool}, widened: the keys that each subject can have, by its number
 */
record Facts(IntMap<List<Atom>> available, IntMap<KeySet> possible, Memory memory) {
    static final Facts NONE = new Facts(IntMap.empty(), IntMap.empty(), Memory.UNTOUCHED);

    Facts withValues(int expression, List<Atom> values) {
        return new Facts(available.put(expression, values), possible, memory);
    }

    Facts withKeys(int subject, KeySet keys) {
        return new Facts(available, possible.put(subject, keys), memory);
    }

    Facts withMemory(Memory other) {
        return new Facts(available, possible, other);
    }

    /** What holds whichever of two edges was taken. */
    Facts meet(Facts other) {
        return new Facts(
                available.intersect(other.available, (left, right) -> left.equals(right) ? left : null),
                possible.intersect(other.possible, KeySet::union),
                memory.meet(other.memory));
    }
}
