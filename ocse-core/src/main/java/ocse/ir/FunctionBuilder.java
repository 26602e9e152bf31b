package ocse.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands out fresh labels and variables and collects conts, in any order. */
public final class FunctionBuilder {
    private final Header header;
    private final Label entry;
    private final Label tail;
    private ContTable.Builder conts = new ContTable.Builder();
    /** The function being edited, until something is defined. */
    private @Nullable Function unchanged;

    private int labels;
    private int vars;

    public FunctionBuilder(Header header) {
        this(header, new Label(0, ""), new Label(1, ""), 2, 0);
    }

    private FunctionBuilder(Header header, Label entry, Label tail, int labels, int vars) {
        this.header = header;
        this.entry = entry;
        this.tail = tail;
        this.labels = labels;
        this.vars = vars;
    }

    /** Starts with no conts but with the header, entry and tail of a function, whose names it will not hand out. */
    public static FunctionBuilder replacing(Function function) {
        return new FunctionBuilder(
                function.header(), function.entry(), function.tail(), function.labelLimit(), function.varLimit());
    }

    /** Starts with all of a function. */
    public static FunctionBuilder editing(Function function) {
        FunctionBuilder builder = replacing(function);
        builder.conts = new ContTable.Builder(ContTable.copyOf(function.conts()));
        builder.unchanged = function;
        return builder;
    }

    public Label entry() {
        return entry;
    }

    public Label tail() {
        return tail;
    }

    public Label label() {
        return label("");
    }

    public Label label(String name) {
        return new Label(labels++, name);
    }

    public Var variable(String name, Type type) {
        return new Var(vars++, name, type);
    }

    /** A fresh variable with the name and type of another. */
    public Var copy(Var original) {
        return variable(original.name(), original.type());
    }

    /** Gives a label its cont, in place of any it had. */
    public void define(Label label, Cont cont) {
        conts.put(label, cont);
        unchanged = null;
    }

    public void define(Label label, List<Var> parameters, Term term) {
        define(label, new Cont(parameters, term, Position.NONE));
    }

    /** Defines a cont under a fresh label. */
    public Label add(Cont cont) {
        Label label = label();
        define(label, cont);
        return label;
    }

    public Label add(List<Var> parameters, Term term) {
        return add(new Cont(parameters, term, Position.NONE));
    }

    public Cont cont(Label label) {
        Cont cont = conts.get(label);
        if (cont == null) {
            throw new IllegalArgumentException(header.name() + " has no cont " + label);
        }
        return cont;
    }

    /** The function, without the conts that its entry does not reach. */
    public Function build() {
        if (unchanged != null && ContTable.copyOf(unchanged.conts()).isAllReachedFrom(entry)) {
            return unchanged;
        }
        ContTable reached = conts.build(entry);
        return unchanged != null && reached.size() == unchanged.conts().size()
                ? unchanged
                : new Function(header, entry, tail, reached);
    }
}
