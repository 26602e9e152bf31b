package ocse.cse;

import ocse.collections.IntMap;

/**
 * When each region may last have been written. An expression that reads memory is filed under the time of the last
 * write that it can see, so a write kills it by moving that time on, without looking for it.
 *
 * <p>Times only grow along a path. So at a join the later of two times will do: nothing that is available on both
 * edges can be filed under a time that one of them has not reached.
 *
 * @param everything the time of the last write that may have touched any region
 * @param regions by the number of the region
 * @param latest the time of the last write of all
 */
record Memory(int everything, IntMap<Integer> regions, int latest) {
    static final Memory UNTOUCHED = new Memory(0, IntMap.empty(), 0);

    static Memory overwritten(int time) {
        return new Memory(time, IntMap.empty(), time);
    }

    int lastWrite(int region) {
        Integer time = regions.get(region);
        return time == null ? everything : Math.max(everything, time);
    }

    Memory write(int region, int time) {
        return new Memory(everything, regions.put(region, time), time);
    }

    Memory meet(Memory other) {
        if (everything == other.everything && regions == other.regions) {
            return this;
        }
        return new Memory(
                Math.max(everything, other.everything),
                regions.union(other.regions, (left, right) -> left >= right ? left : right),
                Math.max(latest, other.latest));
    }
}
