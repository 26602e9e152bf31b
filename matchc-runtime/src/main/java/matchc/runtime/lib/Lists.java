package matchc.runtime.lib;

import matchc.runtime.MlList;

/** Builds a list from its front, which spares the library a reversal. */
public final class Lists {
    private Lists() {}

    /** Gives a new last cell, which follows {@code last} unless that is the empty list. No other code may have it yet. */
    public static <T> MlList<T> extend(MlList<T> last, T element) {
        MlList<T> cell = new MlList.Cons<>(element, MlList.empty());
        if (last instanceof MlList.Cons<T> before) {
            before.tail = cell;
        }
        return cell;
    }

    /** A copy of one list's cells, in front of the other. */
    public static <T> MlList<T> append(MlList<T> front, MlList<T> back) {
        if (!(front instanceof MlList.Cons<T> head)) {
            return back;
        }
        MlList.Cons<T> first = new MlList.Cons<>(head.head, back);
        MlList.Cons<T> last = first;
        for (MlList<T> rest = head.tail; rest instanceof MlList.Cons<T> cell; rest = cell.tail) {
            MlList.Cons<T> copy = new MlList.Cons<>(cell.head, back);
            last.tail = copy;
            last = copy;
        }
        return first;
    }
}
