package ocse.split;

import java.util.ArrayList;
import java.util.List;
import ocse.collections.IntMap;
import ocse.collections.KeySet;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * What every path to a point of the new code has computed and learnt. What depends on memory is kept apart, so that a
 * write can drop it at once.
 */
record Knowledge(Part lasting, Part fleeting) {
    static final Knowledge NONE = new Knowledge(Part.NONE, Part.NONE);

    /**
     * @param computed the values that are bound, by id
     * @param possible the keys that each subject can have, by {@link #index}
     */
    record Part(IntMap<Var> computed, IntMap<KeySet> possible) {
        static final Part NONE = new Part(IntMap.empty(), IntMap.empty());

        Part meet(Part other) {
            return new Part(
                    computed.intersect(other.computed, (left, right) -> left),
                    possible.intersect(other.possible, KeySet::union));
        }
    }

    Knowledge meet(Knowledge other) {
        return new Knowledge(lasting.meet(other.lasting), fleeting.meet(other.fleeting));
    }

    Knowledge afterWrite() {
        return new Knowledge(lasting, Part.NONE);
    }

    boolean has(Var value) {
        return lasting.computed.contains(value.id()) || fleeting.computed.contains(value.id());
    }

    IntMap<Var> computed() {
        return lasting.computed.union(fleeting.computed);
    }

    Knowledge with(Var value, boolean readsMemory) {
        Part part = readsMemory ? fleeting : lasting;
        return with(new Part(part.computed.put(value.id(), value), part.possible), readsMemory);
    }

    /** The keys that a subject can have, or null if nothing has been learnt of it. */
    @Nullable
    KeySet keys(Subject subject) {
        KeySet keys = lasting.possible.get(index(subject.id));
        return keys == null ? fleeting.possible.get(index(subject.id)) : keys;
    }

    Knowledge with(Subject subject, KeySet keys, boolean readsMemory) {
        Part part = readsMemory ? fleeting : lasting;
        return with(new Part(part.computed, part.possible.put(index(subject.id), keys)), readsMemory);
    }

    /** The ids of the subjects, up to a last one, that something is known of. */
    List<Integer> subjectsUpTo(int last) {
        List<Integer> ids = new ArrayList<>();
        if (last >= 0) {
            lasting.possible.forEachFrom(index(last), (index, keys) -> ids.add(index(index)));
            fleeting.possible.forEachFrom(index(last), (index, keys) -> ids.add(index(index)));
        }
        return ids;
    }

    private Knowledge with(Part part, boolean readsMemory) {
        return readsMemory ? new Knowledge(lasting, part) : new Knowledge(part, fleeting);
    }

    /** Reverses the order of ids, so that a map can be walked from a given subject down. */
    private static int index(int id) {
        return Integer.MAX_VALUE - id;
    }
}
