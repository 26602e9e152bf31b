package ocse.ir;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import ocse.cancel.CancellableThread;
import ocse.collections.EdgeTable;
import ocse.collections.Memo;
import org.jspecify.annotations.Nullable;

/**
 * The immutable map from labels to conts that every {@link Function} holds: arrays indexed by the label's id, which
 * iterate in the order of definition. Its memo holds the function's flow graph, so the passes that leave a function as
 * it is share one. Walking hash maps and numbering conts again would take most of the optimizer's time.
 */
final class ContTable extends AbstractMap<Label, Cont> implements EdgeTable.Holder {
    private final Label[] labels;
    private final @Nullable Cont[] byId;
    private final int varLimit;
    private final EdgeTable edges;
    /** A label that is known to lead to every cont. */
    private final @Nullable Label root;

    private final Memo memo = new Memo();

    private ContTable(Label[] labels, @Nullable Cont[] byId, int varLimit, EdgeTable edges, @Nullable Label root) {
        this.labels = labels;
        this.byId = byId;
        this.varLimit = varLimit;
        this.edges = edges;
        this.root = root;
    }

    static ContTable copyOf(Map<Label, Cont> conts) {
        if (conts instanceof ContTable table) {
            return table;
        }
        Builder builder = new Builder();
        conts.forEach(builder::put);
        return builder.build(null);
    }

    /** One more than the largest id of a label that has a cont. */
    int labelLimit() {
        return byId.length;
    }

    /** One more than the largest id of a parameter. */
    int varLimit() {
        return varLimit;
    }

    /** Whether a label is known to lead to every cont. */
    boolean isAllReachedFrom(Label label) {
        return label.equals(root);
    }

    /** The successors of each cont, by the ids of their labels. */
    @Override
    public EdgeTable edges() {
        return edges;
    }

    @Override
    public Memo memo() {
        return memo;
    }

    @Override
    public int size() {
        return labels.length;
    }

    @Override
    public @Nullable Cont get(@Nullable Object key) {
        CancellableThread.checkpoint();
        return key instanceof Label label && label.id() < byId.length ? byId[label.id()] : null;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public void forEach(BiConsumer<? super Label, ? super Cont> action) {
        for (int index = 0; index < labels.length; index++) {
            action.accept(labels[index], cont(index));
        }
    }

    @Override
    public Collection<Cont> values() {
        return new View<>(this::cont);
    }

    @Override
    public Set<Map.Entry<Label, Cont>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return labels.length;
            }

            @Override
            public Iterator<Map.Entry<Label, Cont>> iterator() {
                return new View<>(index -> Map.entry(labels[index], cont(index))).iterator();
            }
        };
    }

    private Cont cont(int index) {
        CancellableThread.checkpoint();
        return requireNonNull(byId[labels[index].id()]);
    }

    private final class View<T> extends AbstractList<T> {
        private final IntFunction<T> element;

        View(IntFunction<T> element) {
            this.element = element;
        }

        @Override
        public T get(int index) {
            return element.apply(index);
        }

        @Override
        public int size() {
            return labels.length;
        }
    }

    /** A table that is being filled. */
    static final class Builder {
        private final List<Label> labels;
        private final EdgeTable.Builder edges;
        private @Nullable Cont[] byId;

        Builder() {
            labels = new ArrayList<>();
            edges = new EdgeTable.Builder();
            byId = new Cont[0];
        }

        Builder(ContTable start) {
            labels = new ArrayList<>(Arrays.asList(start.labels));
            edges = new EdgeTable.Builder(start.edges);
            byId = start.byId.clone();
        }

        @Nullable
        Cont get(Label label) {
            return label.id() < byId.length ? byId[label.id()] : null;
        }

        void put(Label label, Cont cont) {
            CancellableThread.checkpoint();
            if (label.id() >= byId.length) {
                byId = Arrays.copyOf(byId, Math.max(label.id() + 1, 2 * byId.length));
            }
            if (byId[label.id()] == null) {
                labels.add(label);
            }
            byId[label.id()] = cont;
            edges.define(label.id());
            List<Label> successors = cont.term().successors();
            for (int i = 0; i < successors.size(); i++) {
                edges.add(successors.get(i).id());
            }
        }

        /** The table of the conts that a root leads to or, without one, of all. */
        ContTable build(@Nullable Label root) {
            EdgeTable table = edges.build();
            BitSet reached = root == null ? null : table.reachedFrom(root.id());
            List<Label> order = new ArrayList<>(labels.size());
            @Nullable Cont[] conts = new Cont[byId.length];
            int labelLimit = 0;
            int varLimit = 0;
            for (Label label : labels) {
                if (reached == null || reached.get(label.id())) {
                    Cont cont = requireNonNull(byId[label.id()]);
                    order.add(label);
                    conts[label.id()] = cont;
                    labelLimit = Math.max(labelLimit, label.id() + 1);
                    for (int i = 0; i < cont.parameters().size(); i++) {
                        varLimit = Math.max(varLimit, cont.parameters().get(i).id() + 1);
                    }
                }
            }
            return new ContTable(order.toArray(new Label[0]), Arrays.copyOf(conts, labelLimit), varLimit, table, root);
        }
    }
}
