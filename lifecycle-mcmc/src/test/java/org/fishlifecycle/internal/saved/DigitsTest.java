package org.fishlifecycle.internal.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DigitsTest {

    private static String text(double value) {
        StringBuilder text = new StringBuilder();
        Digits.append(text, value);
        return text.toString();
    }

    @Property(seed = "1", tries = 2000)
    void numbersReadBackToNineFigures(@ForAll @DoubleRange(min = -60, max = 60) double log, @ForAll boolean negative) {
        double value = (negative ? -1 : 1) * Math.exp(log);
        assertThat(Double.parseDouble(text(value))).isCloseTo(value, within(5e-9 * Math.abs(value)));
    }

    @Test
    void specialValuesAreWrittenAsStanWritesThem() {
        assertThat(DoubleStream.of(0, 31, -0.00125, 0.9999999999, Double.NaN, Double.POSITIVE_INFINITY)
                        .mapToObj(DigitsTest::text))
                .containsExactly("0", "31", "-0.00125", "1", "NaN", "inf");
    }
}
