package ocse.ir;

import java.util.List;
import java.util.Map;

/**
 * A first-order function: the paper's {@code Prog}. Its labels and variables are its own.
 *
 * @param entry the cont that binds the arguments; nothing jumps to it
 * @param tail the label that stands for returning one value; it has no cont
 */
public record Function(Header header, Label entry, Label tail, Map<Label, Cont> conts) {
    public Function {
        conts = ContTable.copyOf(conts);
    }

    public String name() {
        return header.name();
    }

    public List<Var> parameters() {
        return cont(entry).parameters();
    }

    public Cont cont(Label label) {
        Cont cont = conts.get(label);
        if (cont == null) {
            throw new IllegalArgumentException(name() + " has no cont " + label);
        }
        return cont;
    }

    public Function withConts(Map<Label, Cont> others) {
        return new Function(header, entry, tail, others);
    }

    /** One more than the largest id of a label. */
    public int labelLimit() {
        return Math.max(tail.id() + 1, ContTable.copyOf(conts).labelLimit());
    }

    /** One more than the largest id of a variable. */
    public int varLimit() {
        return ContTable.copyOf(conts).varLimit();
    }
}
