package matchc.runtime;

/** ML's {@code ('a, 'e) result}. */
@SuppressWarnings("serial") // As in Data.
public abstract sealed class Result<T, E> extends Data {
    /** The constructor's position in the type's declaration. It never changes; see {@link MlList#tag}. */
    public int tag;

    private Result(int tag) {
        this.tag = tag;
    }

    /** Success. */
    public static final class Ok<T, E> extends Result<T, E> {
        public T value;

        public Ok(T value) {
            super(0);
            this.value = value;
        }

        public T value() {
            return value;
        }

        @Override
        public String mlName() {
            return "Ok";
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

    /** Failure. */
    @SuppressWarnings("JavaLangClash") // ML's name.
    public static final class Error<T, E> extends Result<T, E> {
        public E value;

        public Error(E value) {
            super(1);
            this.value = value;
        }

        public E value() {
            return value;
        }

        @Override
        public String mlName() {
            return "Error";
        }

        @Override
        public int mlTag() {
            return 1;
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
