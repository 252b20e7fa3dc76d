package org.fishlifecycle.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
    private static Row readBack(CsvWriter csv) {
        InputFile file = InputFile.of("a.csv", csv.text().getBytes(StandardCharsets.UTF_8));
        return InputTable.read(file, Columns.of("name", "value"), new Findings())
                .rows()
                .get(0);
    }

    @Test
    void numbersHaveSixFiguresAndFormulasStayText() {
        String text = new CsvWriter("a", "b", "c")
                .row(1234567.89, -0.000123456789, 1.5e-9)
                .row(Double.NaN, Double.NEGATIVE_INFINITY, Optional.empty())
                .row("=1+1", "a, \"b\"", -3)
                .text();
        assertThat(text).isEqualTo("a,b,c\n1234570,-0.000123457,1.5e-9\nNaN,-inf,\n'=1+1,\"a, \"\"b\"\"\",-3\n");
    }

    @Property(seed = "1", tries = 300)
    void textAndExactNumbersReadBack(
            @ForAll @Chars({'=', '+', '-', '@', '\'', '"', ',', ';', '#', ' ', 'é', '1'}) @StringLength(max = 5)
                    String start,
            @ForAll long bits) {
        String name = (start + "x").strip();
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L & ~(1L << 52));
        Row row = readBack(new CsvWriter("name", "value").exact().row(name, value));
        assertThat(row.text("name")).isEqualTo(name);
        assertThat(row.number("value")).isEqualTo(value);
    }
}
