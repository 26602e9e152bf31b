package ocse.split;

import ocse.cases.Scale;
import ocse.collections.KeySet;
import ocse.ir.Atom;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be asked: which key an atom has on a scale. Without a scale, the question is whether an ordered
 * value has been evaluated, and its one key is 0.
 */
final class Subject {
    private static final KeySet EVALUATED = KeySet.between(0, 0);

    final int id;
    final Atom atom;
    final @Nullable Scale scale;

    Subject(int id, Atom atom, @Nullable Scale scale) {
        this.id = id;
        this.atom = atom;
        this.scale = scale;
    }

    KeySet domain() {
        return scale == null ? EVALUATED : scale.domain();
    }
}
