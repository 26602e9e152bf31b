package ocse.split;

import java.util.List;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Label;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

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

    /**
     * The subjects of the questions that lead to a free {@link Hole}, which the summary leaves out. A long clause asks
     * about too many for a summary to tell them apart.
     */
    final IntMap<Subject> openSubjects;

    /** A leaf. */
    private Node(int id, int rank, IntMap<Var> joinParameters, int origin) {
        this.id = id;
        this.rank = rank;
        height = 0;
        this.joinParameters = joinParameters;
        this.origin = origin;
        lastSubject = -1;
        subjectBits = 0;
        openSubjects = IntMap.empty();
    }

    private Node(int id, Subject subject, Node yes, Node no, IntMap<Var> ownParameters, int origin) {
        this.id = id;
        rank = Math.min(yes.rank, no.rank);
        height = 1 + Math.max(yes.height, no.height);
        joinParameters = yes.joinParameters.union(no.joinParameters).union(ownParameters);
        this.origin = origin;
        boolean isOpen = yes.isOpen() || no.isOpen();
        lastSubject = Math.max(isOpen ? -1 : subject.id, Math.max(yes.lastSubject, no.lastSubject));
        subjectBits = (isOpen ? 0 : 1L << subject.id) | yes.subjectBits | no.subjectBits;
        openSubjects = isOpen ? yes.openSubjects.union(no.openSubjects).put(subject.id, subject) : IntMap.empty();
    }

    private Node(int id, Ask body, Node fallback) {
        this.id = id;
        rank = Math.min(body.rank, fallback.rank);
        height = body.height + fallback.height;
        joinParameters = body.joinParameters.union(fallback.joinParameters);
        origin = body.origin;
        lastSubject = Math.max(body.openSubjects.lastKey(), Math.max(body.lastSubject, fallback.lastSubject));
        subjectBits = -1;
        openSubjects = IntMap.empty();
    }

    final boolean mayAsk(Subject subject) {
        return (subject.id <= lastSubject && (subjectBits & (1L << subject.id)) != 0)
                || openSubjects.contains(subject.id);
    }

    final boolean mentionsAny(List<Var> parameters) {
        return parameters.stream().anyMatch(parameter -> joinParameters.contains(parameter.id()));
    }

    /** Whether it can lead to a {@link Hole} that no {@link Try} fills. */
    final boolean isOpen() {
        return this instanceof Hole || !openSubjects.isEmpty();
    }

    /** The question that comes first, or null for a leaf. */
    abstract @Nullable Ask first();

    abstract List<Node> children();

    /** Leaves the diagram for a cont that is not copied. */
    static final class Exit extends Node {
        final Label target;
        final List<Atom> arguments;
        /** The parameters of copied joins that are used beyond the exit. */
        final List<Var> bound;
        /** What those parameters stand for on the way to this exit. */
        final List<Atom> bindings;

        Exit(int id, Diagram.ExitKey key, IntMap<Var> joinParameters, int origin) {
            super(id, key.rank(), joinParameters, origin);
            target = key.target();
            arguments = key.arguments();
            bound = key.bound();
            bindings = key.bindings();
        }

        @Override
        @Nullable
        Ask first() {
            return null;
        }

        @Override
        List<Node> children() {
            return List.of();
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
            super(id, key.subject(), key.yes(), key.no(), ownParameters, origin);
            subject = key.subject();
            low = key.low();
            high = key.high();
            yes = key.yes();
            no = key.no();
        }

        @Override
        Ask first() {
            return this;
        }

        @Override
        List<Node> children() {
            return List.of(yes, no);
        }

        boolean evaluates() {
            return subject.scale == null;
        }

        boolean hasHandler() {
            return evaluates() && no != yes;
        }
    }

    /**
     * A long clause and the clauses after it: the body, with the fallback in its {@link Hole}. If each test of the clause
     * named the fallback itself, all of them would have to be made anew whenever the fallback is specialized.
     */
    static final class Try extends Node {
        final Ask body;
        final Node fallback;

        Try(int id, Ask body, Node fallback) {
            super(id, body, fallback);
            this.body = body;
            this.fallback = fallback;
        }

        @Override
        Ask first() {
            return body;
        }

        @Override
        List<Node> children() {
            return List.of(body, fallback);
        }
    }

    /** Goes on with the fallback of the nearest {@link Try} above it. */
    static final class Hole extends Node {
        Hole(int id) {
            super(id, LAST, IntMap.empty(), 0);
        }

        @Override
        @Nullable
        Ask first() {
            return null;
        }

        @Override
        List<Node> children() {
            return List.of();
        }
    }
}
