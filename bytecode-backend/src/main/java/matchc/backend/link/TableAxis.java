package matchc.backend.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import ocse.ir.Case;
import ocse.ir.Constant;

/**
 * One dimension of a {@link Table}. A key gives a slot with no jump: its distance from the lowest key of any case, or
 * one slot past the highest for every other key. Where the cases are spread too widely for that, the slot is found by
 * binary search.
 *
 * @param low the key of slot 0
 * @param bounds if the axis is searched, the least key of each slot but the first
 * @param positions for each slot, the position among the cases that it stands for
 * @param total whether every key has a slot of its own, so that nothing need be checked
 */
public record TableAxis(long low, List<Long> bounds, List<Long> positions, boolean total) {
    /** The most slots of an axis that is not searched. It covers every char. */
    private static final int MAX_SLOTS = 1 << 16;

    /** A short axis may waste slots freely; a longer one has at most this many for each case. */
    private static final int SLOTS_PER_CASE = 64;

    private static final int SHORT_AXIS = 1024;

    static TableAxis of(List<Case> cases) {
        long outside = cases.size();
        if (cases.isEmpty()) {
            return new TableAxis(0, List.of(), List.of(outside), true);
        }
        Map<Long, Integer> byLow = new TreeMap<>();
        long high = Long.MIN_VALUE;
        for (int position = 0; position < cases.size(); position++) {
            byLow.put(lowOf(cases.get(position)), position);
            high = Math.max(high, highOf(cases.get(position)));
        }
        long low = byLow.keySet().iterator().next();
        int span = cases.get(0) instanceof Case.Tag tag
                ? tag.constructor().span()
                : ((Case.Range) cases.get(0)).kind() == Constant.Ordinal.Kind.BOOL ? 2 : 0;
        long limit = Math.min(MAX_SLOTS, Math.max(SHORT_AXIS, SLOTS_PER_CASE * outside));
        if (span == 0 && Long.compareUnsigned(high - low, limit) >= 0) {
            return searched(cases, byLow.values());
        }
        low = span > 0 ? 0 : low;
        List<Long> positions = new ArrayList<>(Collections.nCopies(span > 0 ? span : (int) (high - low) + 2, outside));
        for (int position = 0; position < cases.size(); position++) {
            for (long slot = lowOf(cases.get(position)) - low; slot <= highOf(cases.get(position)) - low; slot++) {
                positions.set((int) slot, (long) position);
            }
        }
        return new TableAxis(low, List.of(), positions, span > 0);
    }

    private static TableAxis searched(List<Case> cases, Collection<Integer> ascending) {
        List<Long> bounds = new ArrayList<>();
        List<Long> positions = new ArrayList<>(List.of((long) cases.size()));
        for (int position : ascending) {
            bounds.add(lowOf(cases.get(position)));
            positions.add((long) position);
            if (highOf(cases.get(position)) < Long.MAX_VALUE) {
                bounds.add(highOf(cases.get(position)) + 1);
                positions.add((long) cases.size());
            }
        }
        return new TableAxis(0, bounds, positions, false);
    }

    private static long lowOf(Case which) {
        return which instanceof Case.Tag tag ? tag.constructor().tag() : ((Case.Range) which).low();
    }

    private static long highOf(Case which) {
        return which instanceof Case.Tag tag ? tag.constructor().tag() : ((Case.Range) which).high();
    }
}
