package ocse.ir;

import java.util.List;
import java.util.function.UnaryOperator;

/** Renames lists of operands. */
final class Atoms {
    private Atoms() {}

    static List<Atom> map(List<Atom> atoms, UnaryOperator<Atom> rename) {
        Atom[] renamed = new Atom[atoms.size()];
        for (int i = 0; i < renamed.length; i++) {
            renamed[i] = rename.apply(atoms.get(i));
        }
        return List.of(renamed);
    }
}
