package org.fishlifecycle.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fishlifecycle.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputTableTest {
    private static final Columns COLUMNS =
            Columns.of("year", "age", "number").withOptional("area").orMatrixOf("number");
    private static final String CLEAN = "year,age,number\n2001,1,1234.5\n2001,2,0.25\n2002,1,7\n2002,2,\n";
    private static final List<String> VALUES = List.of("2001 1 1234.5", "2001 2 0.25", "2002 1 7.0", "2002 2 NaN");

    private static InputFile file(String text) {
        return InputFile.of("catch.csv", text.getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> values(InputFile file) {
        Findings findings = new Findings();
        List<String> rows = InputTable.read(file, COLUMNS, findings)
                .map(row -> row.integer("year") + " " + row.integerBeforePlus("age") + " "
                        + row.optionalNumber("number").orElse(Double.NaN));
        findings.throwIfAny();
        return rows;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "year;age;number\r\n2001;1;1234,5\r\n2001;2;0,25\r\n2002;1;7\r\n2002;2;NA",
                "sep=;\nyear;age;number\n2001;1;1.234,5\n2001;2;0,25\n2002;1;7\n2002;2;\n;;\n",
                "Number\tAGE\t Year \r1 234.5\t1\t2001\r0.25\t2\t2001\r\r7\t1\t2002\r#N/A\t2\t2002\r",
                "Catch, by year\n\n# a remark\nyear,age,number,,\n2001,1,\"1,234.5\"\n2001,2,2.5E-1\n2002.0,1,7\n2002,2,n/a\n",
                "\"\",\"year\",\"age\",\"number\"\n\"1\",2001,1,1234.5\n\"2\",2001,2,0.25\n\"3\",2002,1,7\n\"4\",2002,2,NA\n",
                "\"year\" \"age\" \"number\"\n\"1\" 2001 1 1234.5\n\"2\" 2001 2 0.25\n\"3\" 2002 1 7\n\"4\" 2002 2 NA\n",
                "year,1,2+\n2001,1234.5,0.25\n2002,7,\n",
                "\"\",\"X1\",\"X2\"\n2001,1234.5,0.25\n2002,7,NA\n",
                "\"1\" \"2\"\n\"2001\" 1234.5 0.25\n\"2002\" 7 NA\n",
                "age,2001,2002\n1,1234.5,7\n2,0.25,NA\n"
            })
    void everyWayOfSavingGivesTheSameValues(String text) {
        assertThat(values(file(text))).containsExactlyInAnyOrderElementsOf(VALUES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void accentsSurviveEveryEncoding(String encoding) {
        byte[] bytes = "area,size\nCôte d’Opale,1\n".getBytes(Charset.forName(encoding));
        InputTable table = InputTable.read(InputFile.of("a.csv", bytes), Columns.of("area"), new Findings());
        assertThat(table.rows().get(0).text("area")).isEqualTo("Côte d’Opale");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "year;age;number/2001;1;1,234|line 2, column number: \"1,234\" is ambiguous",
                "year;age;number/2001;1;0,5/2001;2;0.5/2001;3;1.234|line 4, column number: \"1.234\" is ambiguous",
                "year,age,number/2001,1,12,5/2001,2,3,5|line 3: the row has 4 cells",
                "year,age,number//# remark/2001,1.5,3|line 4, column age: \"1.5\" is not a whole number",
                "year,age,number/2001,1,1e999|is not a number",
                "year,age,number/2001,1,5d|is not a number",
                "year,age,numbre/2001,1,3|line 1, column number: there is no such column, but there is \"numbre\"",
                "year,age,number,Areas/2001,1,3,UK|column area: there is no such column",
                "year,age,number,AGE/2001,1,3,2|the column appears twice",
                "year,age,number/2001,1,3/2001,\"2,3/2001,3,3|line 3: a quotation mark is never closed"
            })
    void whatIsUnclearIsRefusedWithItsCause(String text, String message) {
        assertThatThrownBy(() -> values(file(text.replace('/', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aWorkbookIsReadFromTheSheetThatHoldsTheTable() throws IOException {
        byte[] bytes = Workbooks.of(Map.of("About", "Landings", "Data", "Title\n\n" + CLEAN));
        assertThat(values(InputFile.of("catch.xlsx", bytes))).isEqualTo(VALUES);
        byte[] rivals = Workbooks.of(Map.of("New", CLEAN, "Old", CLEAN));
        assertThatThrownBy(() -> values(InputFile.of("catch.xlsx", rivals))).hasMessageContaining("New, Old");
    }

    @Test
    void spreadsheetDatesComeAsIsoDates() throws IOException {
        InputFile file = InputFile.of("tags.xlsx", Workbooks.of(Map.of("Tags", "date,length\n2004-03-09,38055")));
        Row row = InputTable.read(file, Columns.of("date", "length"), new Findings())
                .rows()
                .get(0);
        assertThat(List.of(row.raw("date"), row.raw("length"))).containsExactly("2004-03-09", "38055");
    }

    @Test
    void oversizedInputIsRefused() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte < 130; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> values(InputFile.of("catch.xlsx", bomb.toByteArray())))
                .hasMessageContaining("128 MB");
        assertThatThrownBy(() -> values(file(CLEAN + "\n".repeat(2_000_000)))).hasMessageContaining("limit");
        assertThatThrownBy(() -> values(file(CLEAN + "1,".repeat(3000)))).hasMessageContaining("2,000 columns");
    }

    @Test
    void aTableIsFoundInAnyCaseAndTwoAreRefused(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("Catch.TSV"), CLEAN);
        assertThat(InputFile.findTable(folder, "catch").map(InputFile::name)).contains("Catch.TSV");
        assertThat(InputFile.findTable(folder, "drift")).isEmpty();
        Files.writeString(folder.resolve("catch.csv"), CLEAN);
        assertThatThrownBy(() -> InputFile.findTable(folder, "catch")).hasMessageContaining("unclear which");
    }

    @Test
    void theHashIsTheStandardOne() {
        // The "abc" example of FIPS 180.
        assertThat(file("abc").sha256()).isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }
}
