package matchc.runtime.lib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import matchc.runtime.MlException;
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
