package matchc.runtime;

/** ML's {@code 'a option}. */
@SuppressWarnings("serial") // As in Data.
public abstract sealed class Option<T> extends Data {
    /** The constructor's position in the type's declaration. It never changes; see {@link MlList#tag}. */
    public int tag;

    private Option(int tag) {
        this.tag = tag;
    }

    @SuppressWarnings("unchecked") // It holds no T.
    public static <T> Option<T> none() {
        return (Option<T>) None.INSTANCE;
    }

    /** No value. */
    public static final class None<T> extends Option<T> {
        public static final None<?> INSTANCE = new None<>();

        private None() {
            super(0);
        }

        @Override
        public String mlName() {
            return "None";
        }
    }

    /** One value. */
    public static final class Some<T> extends Option<T> {
        public T value;

        public Some(T value) {
            super(1);
            this.value = value;
        }

        public T value() {
            return value;
        }

        @Override
        public String mlName() {
            return "Some";
        }

        @Override
        public int mlSize() {
            return 1;
        }

        @Override
        public Object mlField(int index) {
            return value;
        }
    }
}
