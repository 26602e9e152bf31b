package matchc.frontend.coverage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import matchc.frontend.coverage.Trie.Rows;
import org.jspecify.annotations.Nullable;

/** The heads in the first column of a matrix: whether they cover their type, and if not, one that is absent. */
final class Column {
    /** Characters are proposed from here on, so that an example is a letter where it can be. */
    private static final char FIRST_PROPOSED = 'a';

    private final List<Trie> tries = new ArrayList<>();
    private final Set<Head> heads = new HashSet<>();
    private @Nullable Head some;
    private int steps;

    Column(List<Rows> matrix) {
        for (Rows rows : matrix) {
            if (!rows.prefix().isEmpty()) {
                collect(rows.prefix().first);
            } else if (rows.trie().someHead() != null) {
                some = rows.trie().someHead();
                tries.add(rows.trie());
            }
        }
    }

    private void collect(Shape shape) {
        if (shape.head != null) {
            some = shape.head;
            heads.add(shape.head);
        } else {
            steps += shape.parts.size();
            for (Shape alternative : shape.parts) {
                collect(alternative);
            }
        }
    }

    boolean isJava() {
        return some != null && some.isJava();
    }

    /** The work done so far, beyond one step for each set of rows. */
    int steps() {
        return steps;
    }

    /** The heads that cover the type if all of them are here, or else null. */
    @Nullable
    List<Head> completeSignature() {
        List<Head> signature = some == null ? null : some.signature();
        if (signature == null) {
            return null;
        }
        int atMost = heads.size();
        for (Trie trie : tries) {
            if (trie.hasAll(signature)) {
                return signature;
            }
            atMost += trie.afterHead().size();
        }
        if (atMost < signature.size()) {
            return null;
        }
        for (Head head : signature) {
            if (!has(head)) {
                return null;
            }
        }
        return signature;
    }

    private boolean has(Head head) {
        for (Trie trie : tries) {
            steps++;
            if (trie.afterHead().containsKey(head)) {
                return true;
            }
        }
        return heads.contains(head);
    }

    /** A shape whose head is not here. For exceptions and open variant types there is none to name, and it is a wildcard. */
    Shape absentShape() {
        Head like = some;
        if (like == null
                || ((like.kind() == Head.Kind.CONSTRUCTOR || like.kind() == Head.Kind.TAG)
                        && like.signature() == null)) {
            return Shape.ANY;
        }
        int attempt = 0;
        while (has(proposal(like, attempt))) {
            attempt++;
        }
        return Shape.of(proposal(like, attempt));
    }

    private static Head proposal(Head like, int attempt) {
        List<Head> signature = like.signature();
        if (signature != null) {
            return signature.get((attempt + (like.kind() == Head.Kind.CHAR ? FIRST_PROPOSED : 0)) % signature.size());
        }
        return switch (like.kind()) {
            case ARRAY -> new Head(Head.Kind.ARRAY, attempt, attempt, null);
            case FLOAT -> new Head(Head.Kind.FLOAT, (double) attempt, 0, null);
            case STRING -> new Head(Head.Kind.STRING, "*".repeat(attempt), 0, null);
            default -> new Head(like.kind(), (long) attempt, 0, null);
        };
    }
}
