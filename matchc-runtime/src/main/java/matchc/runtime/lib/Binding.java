package matchc.runtime.lib;

import matchc.runtime.Data;
import matchc.runtime.Unit;

/** A link in the chain of one bucket of a {@link Table}. To {@code compare} it is its key, its value and the rest. */
@SuppressWarnings("serial") // As in Data.
public final class Binding extends Data {
    /** What ends every chain. */
    static final Binding END = new Binding();

    final int hash;
    Object key;
    Object value;
    Binding next;

    private Binding() {
        hash = -1;
        key = Unit.VALUE;
        value = Unit.VALUE;
        next = this;
    }

    Binding(int hash, Object key, Object value, Binding next) {
        this.hash = hash;
        this.key = key;
        this.value = value;
        this.next = next;
    }

    @Override
    protected Object readResolve() {
        return isReal(this) ? this : END;
    }

    public static boolean isReal(Binding binding) {
        return binding.hash >= 0;
    }

    public static Object key(Binding binding) {
        return binding.key;
    }

    public static Object value(Binding binding) {
        return binding.value;
    }

    public static Binding next(Binding binding) {
        return binding.next;
    }

    public static void setKey(Binding binding, Object key) {
        binding.key = key;
    }

    public static void setValue(Binding binding, Object value) {
        binding.value = value;
    }

    @Override
    public int mlSize() {
        return isReal(this) ? 3 : 0;
    }

    @Override
    public Object mlField(int index) {
        return index == 0 ? key : index == 1 ? value : next;
    }
}
