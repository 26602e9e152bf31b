package matchc.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The constructor that stored classes call, with names that may have been left behind, and the tags of the other. */
class SelectorTest {
    private static final String HERE = SelectorTest.class.getName() + "$";

    private enum Suit {
        CLUBS,
        HEARTS
    }

    private record Dot() {}

    private record Line() {}

    @Test
    void aCaseThatWasRemovedMatchesNothing() {
        Selector selector = new Selector(getClass(), "@Gone @Suit#SPADES @Suit#HEARTS @Dot".replace("@", HERE));
        assertThat(Stream.of(Suit.HEARTS, new Dot(), Suit.CLUBS, new Line(), null)
                        .map(selector::positionOf))
                .containsExactly(2, 3, -1, -1, -1);
    }

    @Test
    void aCaseThatWasMovedIsAnError() {
        Selector selector = new Selector(getClass(), HERE + "Dot before.Line");
        assertThat(selector.positionOf(new Dot())).isZero();
        assertThatThrownBy(() -> selector.positionOf(new Line()))
                .isInstanceOf(NoClassDefFoundError.class)
                .hasMessageContaining("before.Line");
    }

    @Test
    void soAreCasesThatWereAllRenamed() {
        Selector selector = new Selector(getClass(), "@Rank#ACE @Rank#KING".replace("@", HERE));
        assertThatThrownBy(() -> selector.positionOf(Suit.CLUBS)).isInstanceOf(NoClassDefFoundError.class);
    }

    @Test
    void encodedNumbersCannotBeTakenForAPackage() {
        List<Long> numbers = LongStream.range(-5000, 5000).boxed().toList();
        String encoded = Tables.encode(numbers);
        assertThat(encoded).doesNotContainPattern("[a-z]");
        assertThat(LongStream.of(Tables.longs(encoded)).boxed()).isEqualTo(numbers);
    }
}
