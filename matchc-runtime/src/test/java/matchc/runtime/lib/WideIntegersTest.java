package matchc.runtime.lib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import matchc.runtime.MlException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The 64th bit, on which OCaml is no oracle. */
class WideIntegersTest {
    @Test
    void parsesTheExtremes() {
        assertThat(Numbers.intOfString("9223372036854775807")).isEqualTo(Long.MAX_VALUE);
        assertThat(Numbers.intOfString("-9223372036854775808")).isEqualTo(Long.MIN_VALUE);
        assertThat(Numbers.intOfString("0xFFFF_FFFF_FFFF_FFFF")).isEqualTo(-1);
        assertThat(Numbers.intOfString("0u18446744073709551615")).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9223372036854775808",
                "-9223372036854775809",
                "0u18446744073709551616",
                "0x10000000000000000",
                "١"
            })
    void refusesWhatDoesNotFit(String text) {
        assertThatThrownBy(() -> Numbers.intOfString(text)).isInstanceOf(MlException.Failure.class);
    }

    @Test
    void printsTheExtremes() {
        assertThat(Conversions.ofInt("", 0, Conversions.NO_PRECISION, 'd', Long.MIN_VALUE))
                .isEqualTo("-9223372036854775808");
        assertThat(Conversions.ofInt("", 0, Conversions.NO_PRECISION, 'x', -1)).isEqualTo("f".repeat(16));
        assertThat(Conversions.ofInt("", 0, Conversions.NO_PRECISION, 'u', -1)).isEqualTo("18446744073709551615");
    }

    @Test
    void drawsFromTheWholeRange() {
        Generator generator = Generator.make(new long[] {1});
        long[] draws = new long[64];
        Arrays.setAll(draws, index -> Generator.belowAny(generator, Long.MAX_VALUE));
        assertThat(Arrays.stream(draws).min().orElseThrow()).isBetween(0L, 1L << 62);
        assertThat(Arrays.stream(draws).max().orElseThrow()).isGreaterThan(1L << 62);
    }
}
