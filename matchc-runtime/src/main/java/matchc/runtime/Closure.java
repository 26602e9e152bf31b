package matchc.runtime;

import java.util.Arrays;

/**
 * A function value. A subclass overrides the one method that takes as many arguments as its arity, which beyond
 * {@link #MAX_DIRECT} is {@link #invoke}. The other methods apply it partially, or apply its result to the rest.
 *
 * <p>The methods named {@code mlTail} are for compiled code. They do the same as part of a chain of tail calls, whose
 * length so far they take last, and may return a bounce or a failure in place of a value.
 */
public abstract class Closure {
    /** The most arguments that are passed without an array. */
    public static final int MAX_DIRECT = 5;

    private final int arity;

    protected Closure(int arity) {
        this.arity = arity;
    }

    public Object apply1(Object a) {
        return new Partial(this, a);
    }

    public Object apply2(Object a, Object b) {
        return switch (arity) {
            case 1 -> ((Closure) apply1(a)).apply1(b);
            default -> new Partial(new Partial(this, a), b);
        };
    }

    public Object apply3(Object a, Object b, Object c) {
        return switch (arity) {
            case 1 -> ((Closure) apply1(a)).apply2(b, c);
            case 2 -> ((Closure) apply2(a, b)).apply1(c);
            default -> partial(a, b, c);
        };
    }

    public Object apply4(Object a, Object b, Object c, Object d) {
        return switch (arity) {
            case 1 -> ((Closure) apply1(a)).apply3(b, c, d);
            case 2 -> ((Closure) apply2(a, b)).apply2(c, d);
            case 3 -> ((Closure) apply3(a, b, c)).apply1(d);
            default -> partial(a, b, c, d);
        };
    }

    public Object apply5(Object a, Object b, Object c, Object d, Object e) {
        return switch (arity) {
            case 1 -> ((Closure) apply1(a)).apply4(b, c, d, e);
            case 2 -> ((Closure) apply2(a, b)).apply3(c, d, e);
            case 3 -> ((Closure) apply3(a, b, c)).apply2(d, e);
            case 4 -> ((Closure) apply4(a, b, c, d)).apply1(e);
            default -> partial(a, b, c, d, e);
        };
    }

    /** Applies the function to any number of arguments. */
    public final Object apply(Object... arguments) {
        if (arguments.length < arity) {
            return partial(arguments);
        }
        Object result = invoke(arguments);
        return arguments.length == arity
                ? result
                : ((Closure) result).apply(Arrays.copyOfRange(arguments, arity, arguments.length));
    }

    public static Object applyAll(Closure function, Object[] arguments) {
        return function.apply(arguments);
    }

    /** The function of many arguments that passes them, in one array, to a function of one. */
    public static Closure spread(Closure onArray, int arity) {
        return new Closure(arity) {
            @Override
            protected Object invoke(Object[] arguments) {
                return onArray.apply1(arguments);
            }
        };
    }

    /** Runs the function on as many of the first arguments as its arity. */
    protected Object invoke(Object[] arguments) {
        return switch (arity) {
            case 1 -> apply1(arguments[0]);
            case 2 -> apply2(arguments[0], arguments[1]);
            case 3 -> apply3(arguments[0], arguments[1], arguments[2]);
            case 4 -> apply4(arguments[0], arguments[1], arguments[2], arguments[3]);
            default -> apply5(arguments[0], arguments[1], arguments[2], arguments[3], arguments[4]);
        };
    }

    public Object mlTail1(Object a, long depth) {
        return apply1(a);
    }

    public Object mlTail2(Object a, Object b, long depth) {
        return arity == 1 ? ((Closure) apply1(a)).mlTail1(b, depth) : apply2(a, b);
    }

    public Object mlTail3(Object a, Object b, Object c, long depth) {
        return switch (arity) {
            case 1 -> ((Closure) apply1(a)).mlTail2(b, c, depth);
            case 2 -> ((Closure) apply2(a, b)).mlTail1(c, depth);
            default -> apply3(a, b, c);
        };
    }

    public Object mlTail4(Object a, Object b, Object c, Object d, long depth) {
        return arity < 4 ? mlTailAll(new Object[] {a, b, c, d}, depth) : apply4(a, b, c, d);
    }

    public Object mlTail5(Object a, Object b, Object c, Object d, Object e, long depth) {
        return arity < 5 ? mlTailAll(new Object[] {a, b, c, d, e}, depth) : apply5(a, b, c, d, e);
    }

    public final Object mlTailAll(Object[] arguments, long depth) {
        if (arguments.length < arity) {
            return partial(arguments);
        }
        return arguments.length == arity
                ? mlTailInvoke(arguments, depth)
                : ((Closure) invoke(arguments))
                        .mlTailAll(Arrays.copyOfRange(arguments, arity, arguments.length), depth);
    }

    /** Takes exactly as many arguments as its arity. */
    protected Object mlTailInvoke(Object[] arguments, long depth) {
        return switch (arity) {
            case 1 -> mlTail1(arguments[0], depth);
            case 2 -> mlTail2(arguments[0], arguments[1], depth);
            case 3 -> mlTail3(arguments[0], arguments[1], arguments[2], depth);
            case 4 -> mlTail4(arguments[0], arguments[1], arguments[2], arguments[3], depth);
            case 5 -> mlTail5(arguments[0], arguments[1], arguments[2], arguments[3], arguments[4], depth);
            default -> invoke(arguments);
        };
    }

    private Closure partial(Object... arguments) {
        Closure function = this;
        for (Object argument : arguments) {
            function = new Partial(function, argument);
        }
        return function;
    }

    @Override
    public String toString() {
        return "<fun>";
    }

    /** A function with its first argument fixed. */
    private static final class Partial extends Closure {
        private final Closure function;
        private final Object first;

        Partial(Closure function, Object first) {
            super(function.arity - 1);
            this.function = function;
            this.first = first;
        }

        @Override
        public Object apply1(Object a) {
            return function.apply2(first, a);
        }

        @Override
        public Object apply2(Object a, Object b) {
            return function.apply3(first, a, b);
        }

        @Override
        public Object apply3(Object a, Object b, Object c) {
            return function.apply4(first, a, b, c);
        }

        @Override
        public Object apply4(Object a, Object b, Object c, Object d) {
            return function.apply5(first, a, b, c, d);
        }

        @Override
        public Object apply5(Object a, Object b, Object c, Object d, Object e) {
            return function.apply(first, a, b, c, d, e);
        }

        @Override
        protected Object invoke(Object[] arguments) {
            return function.invoke(withFirst(arguments));
        }

        @Override
        public Object mlTail1(Object a, long depth) {
            return function.mlTail2(first, a, depth + 1);
        }

        @Override
        public Object mlTail2(Object a, Object b, long depth) {
            return function.mlTail3(first, a, b, depth + 1);
        }

        @Override
        public Object mlTail3(Object a, Object b, Object c, long depth) {
            return function.mlTail4(first, a, b, c, depth + 1);
        }

        @Override
        public Object mlTail4(Object a, Object b, Object c, Object d, long depth) {
            return function.mlTail5(first, a, b, c, d, depth + 1);
        }

        @Override
        public Object mlTail5(Object a, Object b, Object c, Object d, Object e, long depth) {
            return function.mlTailAll(new Object[] {first, a, b, c, d, e}, depth + 1);
        }

        @Override
        protected Object mlTailInvoke(Object[] arguments, long depth) {
            return function.mlTailInvoke(withFirst(arguments), depth + 1);
        }

        private Object[] withFirst(Object[] arguments) {
            Object[] all = new Object[function.arity];
            all[0] = first;
            System.arraycopy(arguments, 0, all, 1, all.length - 1);
            return all;
        }
    }
}
