package ocse.split;

import java.util.List;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Label;
import ocse.ir.Var;

/**
 * A node of a decision diagram: the tests that are still to come, and the places they can lead to. {@link Diagram}
 * makes equal nodes one object, which is how equal copies come to be shared.
 */
abstract sealed class Node {
    /** The rank of an exit that is a back edge or a return. */
    static final int LAST = Integer.MAX_VALUE;

    final int id;
    /** The number of the earliest cont that it can lead to. A node never has a lower one than those above it. */
    final int rank;
    /** The most questions on a way down. */
    final int height;
    /** The parameters of copied joins that occur in it or below. */
    final IntMap<Var> joinParameters;
    /** The number of the cont that it was first made from. */
    final int origin;
    /** With {@link #subjectBits}, a summary that often shows a subject not to occur. */
    final int lastSubject;

    final long subjectBits;

    private Node(int id, int rank, int height, IntMap<Var> joinParameters, int origin, int lastSubject, long bits) {
        this.id = id;
        this.rank = rank;
        this.height = height;
        this.joinParameters = joinParameters;
        this.origin = origin;
        this.lastSubject = lastSubject;
        subjectBits = bits;
    }

    final boolean mayAsk(Subject subject) {
        return subject.id <= lastSubject && (subjectBits & (1L << subject.id)) != 0;
    }

    /** Leaves the diagram for a cont that is not copied. */
    static final class Exit extends Node {
        final Label target;
        final List<Atom> arguments;
        /** The parameters of copied joins that are used beyond the exit. */
        final List<Var> bound;
        /** What those parameters stand for on the way to this exit. */
        final List<Atom> bindings;

        Exit(int id, Diagram.ExitKey key, IntMap<Var> joinParameters, int origin) {
            super(id, key.rank(), 0, joinParameters, origin, -1, 0);
            target = key.target();
            arguments = key.arguments();
            bound = key.bound();
            bindings = key.bindings();
        }
    }

    /**
     * Asks whether a subject's key lies in an interval. If the subject has no scale, it evaluates the value instead
     * and goes on to {@code yes}; then {@code no} is the exit to the handler, or {@code yes} again if there is none.
     */
    static final class Ask extends Node {
        final Subject subject;
        final long low;
        final long high;
        final Node yes;
        final Node no;

        Ask(int id, Diagram.AskKey key, IntMap<Var> ownParameters, int origin) {
            super(
                    id,
                    Math.min(key.yes().rank, key.no().rank),
                    1 + Math.max(key.yes().height, key.no().height),
                    key.yes().joinParameters.union(key.no().joinParameters).union(ownParameters),
                    origin,
                    Math.max(key.subject().id, Math.max(key.yes().lastSubject, key.no().lastSubject)),
                    (1L << key.subject().id) | key.yes().subjectBits | key.no().subjectBits);
            subject = key.subject();
            low = key.low();
            high = key.high();
            yes = key.yes();
            no = key.no();
        }

        boolean evaluates() {
            return subject.scale == null;
        }

        boolean hasHandler() {
            return evaluates() && no != yes;
        }
    }
}
