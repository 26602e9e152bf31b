package matchc.runtime.lib;

import java.util.Arrays;
import matchc.runtime.Data;
import matchc.runtime.Option;

/**
 * {@code Hashtbl.t}. The number of buckets and the order within each are OCaml's, since programs show them whenever they
 * iterate. To {@code compare} it is its size and its buckets.
 */
@SuppressWarnings("serial") // As in Data.
public final class Table extends Data {
    private static final int MIN_BUCKETS = 16;
    private static final int MAX_BUCKETS = 1 << 30;

    /** The table doubles when it has more bindings than this to a bucket. */
    private static final long MAX_LOAD = 2;

    private final int initialBuckets;

    /** Whether a {@code char[]} in a key is hashed as {@link CharArrays} says, and not always as {@code bytes}. */
    private final boolean charArrays;

    private Binding[] buckets;
    private long size;

    private Table(int initialBuckets, boolean charArrays, Binding[] buckets) {
        this.charArrays = charArrays;
        this.initialBuckets = initialBuckets;
        this.buckets = buckets;
    }

    public static Table create(long expected) {
        return create(expected, false);
    }

    /** No table is seeded at random, so the request for that is ignored. */
    public static Table create(Option<Boolean> random, long expected) {
        return create(expected, false);
    }

    /** A table whose user brings the hashes, to {@link #chain} and {@link #insert}. */
    public static Table unhashed(long expected) {
        return create(expected, false);
    }

    public static Binding chain(Table table, long hash) {
        return table.buckets[(int) hash & (table.buckets.length - 1)];
    }

    public static void insert(Table table, long hash, Object key, Object value) {
        table.insert((int) hash & (MAX_BUCKETS - 1), key, value);
    }

    static Table create(long expected, boolean charArrays) {
        int count = MIN_BUCKETS;
        while (count < expected && count < MAX_BUCKETS) {
            count *= 2;
        }
        return new Table(count, charArrays, emptyBuckets(count));
    }

    private static Binding[] emptyBuckets(int count) {
        Binding[] buckets = new Binding[count];
        Arrays.fill(buckets, Binding.END);
        return buckets;
    }

    public static void clear(Table table) {
        if (table.size > 0) {
            Arrays.fill(table.buckets, Binding.END);
            table.size = 0;
        }
    }

    public static void reset(Table table) {
        table.buckets = emptyBuckets(table.initialBuckets);
        table.size = 0;
    }

    public static Table copy(Table table) {
        Table copy = new Table(table.initialBuckets, table.charArrays, table.spreadOver(table.buckets.length));
        copy.size = table.size;
        return copy;
    }

    public static long length(Table table) {
        return table.size;
    }

    public static Object[] buckets(Table table) {
        return table.buckets;
    }

    /** The latest binding of the key, or the end of a chain. */
    public static Binding lookup(Table table, Object key) {
        return table.find(table.hash(key), key);
    }

    private int hash(Object key) {
        return (int) Hashing.hash(key, charArrays);
    }

    private Binding find(int hash, Object key) {
        Binding binding = buckets[hash & (buckets.length - 1)];
        while (Binding.isReal(binding) && !(binding.hash == hash && Structure.sameKey(binding.key, key))) {
            binding = binding.next;
        }
        return binding;
    }

    public static void add(Table table, Object key, Object value) {
        table.insert(table.hash(key), key, value);
    }

    private void insert(int hash, Object key, Object value) {
        int index = hash & (buckets.length - 1);
        buckets[index] = new Binding(hash, key, value, buckets[index]);
        if (++size > MAX_LOAD * buckets.length && buckets.length < MAX_BUCKETS) {
            buckets = spreadOver(2 * buckets.length);
        }
    }

    public static void replace(Table table, Object key, Object value) {
        int hash = table.hash(key);
        Binding binding = table.find(hash, key);
        if (Binding.isReal(binding)) {
            binding.key = key;
            binding.value = value;
        } else {
            table.insert(hash, key, value);
        }
    }

    public static void remove(Table table, Object key) {
        unlink(table, lookup(table, key));
    }

    /** Takes a binding out of the table, if it is there. */
    @SuppressWarnings("ReferenceEquality") // Equal bindings may stand side by side.
    public static void unlink(Table table, Binding binding) {
        int index = binding.hash & (table.buckets.length - 1);
        Binding before = Binding.END;
        for (Binding link = table.buckets[index]; Binding.isReal(link); link = link.next) {
            if (link == binding) {
                attach(table.buckets, index, before, link.next);
                table.size--;
                return;
            }
            before = link;
        }
    }

    /** Copies the bindings in order. The old chains stay whole, since an iteration may be walking them. */
    private Binding[] spreadOver(int count) {
        Binding[] firsts = emptyBuckets(count);
        Binding[] lasts = emptyBuckets(count);
        for (Binding first : buckets) {
            for (Binding link = first; Binding.isReal(link); link = link.next) {
                int index = link.hash & (count - 1);
                Binding copy = new Binding(link.hash, link.key, link.value, Binding.END);
                attach(firsts, index, lasts[index], copy);
                lasts[index] = copy;
            }
        }
        return firsts;
    }

    /** Puts a chain after a binding or, if that is not real, at the front of the bucket. */
    private static void attach(Binding[] buckets, int index, Binding before, Binding chain) {
        if (Binding.isReal(before)) {
            before.next = chain;
        } else {
            buckets[index] = chain;
        }
    }

    @Override
    public String mlName() {
        return "Hashtbl";
    }

    @Override
    public int mlSize() {
        return 2;
    }

    @Override
    public Object mlField(int index) {
        return index == 0 ? (Object) size : buckets;
    }
}
