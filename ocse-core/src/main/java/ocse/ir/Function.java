package ocse.ir;

import java.util.Collections;
import java.util.LinkedHashMap;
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
        conts = Collections.unmodifiableMap(new LinkedHashMap<>(conts));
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

    /** One more than the largest id of a label. It walks the function. */
    public int labelLimit() {
        int largest = tail.id();
        for (Label label : conts.keySet()) {
            largest = Math.max(largest, label.id());
        }
        return largest + 1;
    }

    /** One more than the largest id of a variable. It walks the function. */
    public int varLimit() {
        int largest = -1;
        for (Cont cont : conts.values()) {
            for (Var parameter : cont.parameters()) {
                largest = Math.max(largest, parameter.id());
            }
        }
        return largest + 1;
    }
}
