package org.motionlaw.internal.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void aCountHasThousandsSeparators() {
        assertThat(Stream.of(0, 999, 1000, -999, -123_456, 20_000_001).map(Numbers::count))
                .containsExactly("0", "999", "1,000", "-999", "-123,456", "20,000,001");
    }
}
