package ocse.analysis;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.Label;
import org.jspecify.annotations.Nullable;

/**
 * The immutable map from labels to conts that every {@link Function} holds: arrays indexed by the label's id, which
 * iterate in the order of definition. It also remembers its {@link FlowGraph}, so the passes that leave a function as
 * it is share one. Walking hash maps and numbering conts again would take most of the optimizer's time.
 */
public final class ContTable extends AbstractMap<Label, Cont> {
    private final Label[] labels;
    private final @Nullable Cont[] byId;
    private final int varLimit;
    /** Threads may race to set it, which does no harm: a graph is immutable, and any of them will do. */
    private @Nullable FlowGraph graph;

    private ContTable(Label[] labels, @Nullable Cont[] byId, int varLimit) {
        this.labels = labels;
        this.byId = byId;
        this.varLimit = varLimit;
    }

    public static ContTable copyOf(Map<Label, Cont> conts) {
        if (conts instanceof ContTable table) {
            return table;
        }
        Builder builder = new Builder();
        conts.forEach(builder::put);
        return builder.build(label -> true);
    }

    /** One more than the largest id of a label that has a cont. */
    public int labelLimit() {
        return byId.length;
    }

    /** One more than the largest id of a parameter. */
    public int varLimit() {
        return varLimit;
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two functions would cost as much as a new graph.
    FlowGraph graph(Function function) {
        FlowGraph known = graph;
        if (known == null || known.function() != function) {
            known = new FlowGraph(function);
            graph = known;
        }
        return known;
    }

    @Override
    public int size() {
        return labels.length;
    }

    @Override
    public @Nullable Cont get(@Nullable Object key) {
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
    public static final class Builder {
        private final List<Label> labels;
        private @Nullable Cont[] byId;

        public Builder() {
            labels = new ArrayList<>();
            byId = new Cont[0];
        }

        public Builder(ContTable start) {
            labels = new ArrayList<>(Arrays.asList(start.labels));
            byId = start.byId.clone();
        }

        public @Nullable Cont get(Label label) {
            return label.id() < byId.length ? byId[label.id()] : null;
        }

        public void put(Label label, Cont cont) {
            if (label.id() >= byId.length) {
                byId = Arrays.copyOf(byId, Math.max(label.id() + 1, 2 * byId.length));
            }
            if (byId[label.id()] == null) {
                labels.add(label);
            }
            byId[label.id()] = cont;
        }

        /** The table of those conts whose labels are to be kept. */
        public ContTable build(Predicate<Label> kept) {
            List<Label> order = new ArrayList<>(labels.size());
            @Nullable Cont[] conts = new Cont[byId.length];
            int labelLimit = 0;
            int varLimit = 0;
            for (Label label : labels) {
                if (kept.test(label)) {
                    Cont cont = requireNonNull(byId[label.id()]);
                    order.add(label);
                    conts[label.id()] = cont;
                    labelLimit = Math.max(labelLimit, label.id() + 1);
                    for (int i = 0; i < cont.parameters().size(); i++) {
                        varLimit = Math.max(varLimit, cont.parameters().get(i).id() + 1);
                    }
                }
            }
            return new ContTable(order.toArray(new Label[0]), Arrays.copyOf(conts, labelLimit), varLimit);
        }
    }
}
