package matchc.runtime.lib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import matchc.runtime.MlArrays;
import matchc.runtime.MlException;
import matchc.runtime.Option;
import matchc.runtime.Primitives;
import matchc.runtime.Ref;
import matchc.runtime.Tuple2;
import org.junit.jupiter.api.Test;

/** Comparison, hashing and printing of values that come from Java. */
class JavaValuesTest {
    private enum Sign {
        PLUS,
        MINUS {}
    }

    private record Term(Sign sign, int size, String name) {}

    @Test
    void recordsGoByTheirComponents() {
        Term term = new Term(Sign.PLUS, 2, "x");
        assertThat(Structure.equal(term, new Term(Sign.PLUS, 2, "x"))).isTrue();
        assertThat(Hashing.hash(term)).isEqualTo(Hashing.hash(new Term(Sign.PLUS, 2, "x")));
        assertThat(Structure.compare(term, new Term(Sign.MINUS, 1, "a"))).isEqualTo(-1);
        assertThat(Structure.compare(term, new Term(Sign.PLUS, 1, "z"))).isEqualTo(1);
    }

    private record Pair<A, B>(A left, B right) {}

    private record Caseless<T>(String text, T ignored) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Caseless<?> that && text.equalsIgnoreCase(that.text);
        }

        @Override
        public int hashCode() {
            return text.length();
        }
    }

    @Test
    void theClassOfABoxDoesNotCount() {
        List<UnaryOperator<Object>> containers = List.of(
                box -> box,
                box -> new Option.Some<>(box),
                box -> new Pair<>(box, "x"),
                box -> new Pair<>(null, new Tuple2<>(box, box)),
                box -> Optional.of(List.of(box)),
                box -> Set.of(box, "x"),
                box -> Map.of(box, new Pair<>(box, box)));
        for (UnaryOperator<Object> hold : containers) {
            for (Object narrow : List.<Object>of(-3, (short) -3, (byte) -3, -3f)) {
                Object wide = narrow instanceof Float ? Double.valueOf(-3) : (Object) Long.valueOf(-3);
                Object other = narrow instanceof Float ? (Object) 3.0 : (Object) 3L;
                assertThat(Structure.equal(hold.apply(narrow), hold.apply(wide)))
                        .isTrue();
                assertThat(Structure.compare(hold.apply(wide), hold.apply(narrow)))
                        .isZero();
                assertThat(Hashing.hash(hold.apply(narrow))).isEqualTo(Hashing.hash(hold.apply(wide)));
                assertThat(Structure.equal(hold.apply(narrow), hold.apply(other)))
                        .isFalse();
            }
        }
        assertThat(Structure.compare(new Pair<>(10, 0), new Pair<>(9L, 0))).isEqualTo(1);
        assertThat(Structure.equal(Float.NaN, Float.NaN)).isFalse();
        assertThat(Primitives.same(1000, 1000L)).isTrue();
    }

    @Test
    void aRecordsOwnEqualsDecides() {
        assertThat(Structure.equal(new Caseless<>("a", 1), new Caseless<>("A", 2)))
                .isTrue();
        assertThat(Hashing.hash(new Caseless<>("a", 1))).isEqualTo(Hashing.hash(new Caseless<>("A", 2)));
    }

    @Test
    void refsAndArraysTakeNarrowBoxes() {
        Ref<Object> cell = new Ref<>(7);
        assertThat(cell.bits).isEqualTo(7);
        assertThat(cell.get()).isEqualTo(7);
        cell.bits = 8;
        assertThat(cell.get()).isEqualTo(8L);
        assertThat(MlArrays.of(new Object[] {1, 2L, (byte) 3})).isEqualTo(new long[] {1, 2, 3});
        assertThat(MlArrays.make(1, 0.5f)).isEqualTo(new double[] {0.5});
    }

    @Test
    void markedCharsAreBytes() {
        assertThat(CharArrays.compare(new char[] {'b'}, new char[] {'a', 'a'})).isEqualTo(-1);
        char[] bytes = CharArrays.mark(new char[] {'b'});
        assertThat(CharArrays.compare(bytes, CharArrays.mark(new char[] {'a', 'a'})))
                .isEqualTo(1);
        assertThat(CharArrays.hash(bytes)).isEqualTo(Hashing.hash("b"));
    }

    @Test
    void nullComesFirst() {
        assertThat(Structure.equal(null, null)).isTrue();
        assertThat(Structure.compare(new Term(Sign.PLUS, 1, null), new Term(Sign.PLUS, 1, "")))
                .isEqualTo(-1);
    }

    @Test
    void otherObjectsHaveEqualityButNoOrder() {
        assertThat(Structure.sameKey(new Object(), new Object())).isFalse();
        assertThatThrownBy(() -> Structure.compare(new Object(), new Object()))
                .isInstanceOf(MlException.InvalidArgument.class);
    }

    @Test
    void exceptionsPrintInJavasWords() {
        assertThat(Exceptions.toText(new IllegalStateException("no"))).isEqualTo("java.lang.IllegalStateException: no");
    }
}
