package matchc.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValuesTest {
    /** Takes its arguments some at a time, and gives all of them once it has the total. */
    private static Closure collector(int arity, int total, String before) {
        return new Closure(arity) {
            private Object collect(Object... arguments) {
                StringBuilder text = new StringBuilder(before);
                Arrays.stream(arguments, 0, arity).forEach(text::append);
                return text.length() == total
                        ? text.toString()
                        : collector(Math.min(arity, total - text.length()), total, text.toString());
            }

            @Override
            public Object apply1(Object a) {
                return arity == 1 ? collect(a) : super.apply1(a);
            }

            @Override
            public Object apply2(Object a, Object b) {
                return arity == 2 ? collect(a, b) : super.apply2(a, b);
            }

            @Override
            public Object apply3(Object a, Object b, Object c) {
                return arity == 3 ? collect(a, b, c) : super.apply3(a, b, c);
            }

            @Override
            public Object apply4(Object a, Object b, Object c, Object d) {
                return arity == 4 ? collect(a, b, c, d) : super.apply4(a, b, c, d);
            }

            @Override
            public Object apply5(Object a, Object b, Object c, Object d, Object e) {
                return arity == 5 ? collect(a, b, c, d, e) : super.apply5(a, b, c, d, e);
            }

            @Override
            protected Object invoke(Object[] arguments) {
                return arity > 5 ? collect(arguments) : super.invoke(arguments);
            }
        };
    }

    private static Object apply(Closure function, Object[] a) {
        return switch (a.length) {
            case 1 -> function.apply1(a[0]);
            case 2 -> function.apply2(a[0], a[1]);
            case 3 -> function.apply3(a[0], a[1], a[2]);
            case 4 -> function.apply4(a[0], a[1], a[2], a[3]);
            case 5 -> function.apply5(a[0], a[1], a[2], a[3], a[4]);
            default -> function.apply(a);
        };
    }

    @Test
    void everyArityTakesArgumentsInEveryGrouping() {
        for (int arity = 1; arity <= 9; arity++) {
            for (int breaks = 0; breaks < 256; breaks++) {
                Object value = collector(arity, 9, "");
                for (int start = 0, end = 1; end <= 9; end++) {
                    if (end == 9 || (breaks >> (end - 1) & 1) == 1) {
                        value = apply(
                                (Closure) value,
                                IntStream.range(start, end).boxed().toArray());
                        start = end;
                    }
                }
                assertThat(value).isEqualTo("012345678");
            }
        }
    }

    @Test
    void typedAndPolymorphicCodeSeeOneRef() {
        Ref<Long> polymorphic = new Ref<>(5L);
        polymorphic.bits++;
        assertThat(polymorphic.get()).isEqualTo(6L);
        Ref<Double> typed = Ref.of(0.5);
        typed.set(-0.0);
        assertThat(typed.bits).isEqualTo(Long.MIN_VALUE);
        assertThat(List.of(Ref.of('x').get(), Ref.of(true).get(), new Ref<>("s").get()))
                .isEqualTo(List.of('x', true, "s"));
    }

    @Test
    void anArraysClassFollowsItsElements() {
        assertThat(MlArrays.make(2, 7L)).isEqualTo(new long[] {7, 7});
        assertThat(MlArrays.of(new Object[] {1.5, 2.5})).isEqualTo(new double[] {1.5, 2.5});
        assertThat(MlArrays.asChars(new Object[0])).isEmpty();
    }

    @Test
    void anIndexIsNeverTruncated() {
        assertThatThrownBy(() -> MlArrays.get(new long[1], 1L << 32))
                .hasMessage("Invalid_argument (\"index out of bounds\")");
    }

    @Test
    void longListsCompareAndPrintWithoutStack() {
        List<Long> elements = Collections.nCopies(200_000, 1L);
        assertThat((Object) MlList.copyOf(elements))
                .isEqualTo(MlList.copyOf(elements))
                .hasSameHashCodeAs(MlList.copyOf(elements));
        assertThat(MlList.copyOf(elements).toString()).startsWith("[1; 1; ").endsWith("; 1]");
    }

    @Test
    void cyclicValuesPrintAndHash() {
        MlList.Cons<String> ring = new MlList.Cons<>("x", MlList.empty());
        ring.tail = ring;
        assertThat(ring.toString()).startsWith("[\"x\"; \"x\"").endsWith("...");
        assertThat((Object) ring).hasSameHashCodeAs(new MlList.Cons<>("x", ring));
    }

    @Test
    void exceptionsHaveNoTraceAndHandlersSeeOcamls() {
        assertThat(new MlException.Failure("x").getStackTrace()).isEmpty();
        assertThat(MlException.caught(new StackOverflowError())).isSameAs(MlException.StackOverflow.INSTANCE);
        assertThat(MlException.caught(new OutOfMemoryError())).isSameAs(MlException.OutOfMemory.INSTANCE);
    }
}
