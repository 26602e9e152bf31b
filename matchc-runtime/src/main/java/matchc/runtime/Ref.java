package matchc.runtime;

/**
 * ML's {@code 'a ref}. An int, float, char or bool is held unboxed in {@link #bits}, so that code which knows the type
 * allocates nothing. Code that does not know it uses {@link #get} and {@link #set}.
 */
@SuppressWarnings("serial") // As in Data.
public final class Ref<T> extends Data {
    /** For compiled code: the contents, or a marker that says how to read {@link #bits}. */
    public Object object;

    /** For compiled code: the contents, if they are a scalar. */
    public long bits;

    private enum Scalar {
        INT,
        FLOAT,
        CHAR,
        BOOL
    }

    public Ref(T contents) {
        object = contents;
        set(contents);
    }

    private Ref(Object object, long bits) {
        this.object = object;
        this.bits = bits;
    }

    public static Ref<Long> of(long contents) {
        return new Ref<>(Scalar.INT, contents);
    }

    public static Ref<Double> of(double contents) {
        return new Ref<>(Scalar.FLOAT, Double.doubleToRawLongBits(contents));
    }

    public static Ref<Character> of(char contents) {
        return new Ref<>(Scalar.CHAR, contents);
    }

    public static Ref<Boolean> of(boolean contents) {
        return new Ref<>(Scalar.BOOL, contents ? 1 : 0);
    }

    @SuppressWarnings("unchecked") // Only a T was ever stored.
    public T get() {
        if (object instanceof Scalar scalar) {
            return (T) box(scalar);
        }
        return (T) (Primitives.isNarrowBox(object) ? current((Number) object) : object);
    }

    /** Java gets its own box back, unless code that knows the type has since written other bits. */
    private Object current(Number stored) {
        return bits == bitsOf(stored) ? stored : box(stored instanceof Float ? Scalar.FLOAT : Scalar.INT);
    }

    private static long bitsOf(Number box) {
        return box instanceof Float ? Double.doubleToRawLongBits(box.doubleValue()) : box.longValue();
    }

    private Object box(Scalar scalar) {
        if (scalar == Scalar.INT) {
            return bits;
        }
        if (scalar == Scalar.FLOAT) {
            return Double.longBitsToDouble(bits);
        }
        if (scalar == Scalar.CHAR) {
            return (char) bits;
        }
        return bits != 0;
    }

    public void set(T contents) {
        if (contents instanceof Long value) {
            object = Scalar.INT;
            bits = value;
        } else if (contents instanceof Double value) {
            object = Scalar.FLOAT;
            bits = Double.doubleToRawLongBits(value);
        } else if (contents instanceof Character value) {
            object = Scalar.CHAR;
            bits = value;
        } else if (contents instanceof Boolean value) {
            object = Scalar.BOOL;
            bits = value ? 1 : 0;
        } else {
            object = contents;
            if (Primitives.isNarrowBox(contents)) {
                bits = bitsOf((Number) contents);
            }
        }
    }

    @Override
    public int mlSize() {
        return 1;
    }

    @Override
    public Object mlField(int index) {
        return get();
    }

    @Override
    public String mlLabels() {
        return "contents";
    }
}
