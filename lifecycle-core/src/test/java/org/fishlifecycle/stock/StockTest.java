package org.fishlifecycle.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fishlifecycle.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

class StockTest {
    private final Map<String, String> files = SmallStocks.folder();

    @TempDir
    Path temporary;

    private Stock read() {
        return Stock.read(SmallStocks.write(temporary, files));
    }

    @Test
    void zerosAreKeptAndMissingValuesAreAbsent() {
        Stock stock = read();
        assertThat(stock.areas()).containsExactly("South", "North");
        assertThat(stock.catches()).hasSize(15).contains(new CatchAtAge(2002, 2, Optional.empty(), 0));
        assertThat(stock.juveniles()).containsExactly(new JuvenileIndex(2002, "Bay", 0, 50));
        assertThat(stock.indices())
                .contains(new AdultIndex(2002, "Trawl", Optional.empty(), Optional.of(new Span(2, 4)), 9, 0.5));
        assertThat(stock.biology(2003, 2)).isEqualTo(Biology.of(0.2, 0.2, 0.5));
        assertThat(stock.inputHashes()).containsOnlyKeys(files.keySet());
        assertThat(stock.notes())
                .contains(
                        "Zeros in catches, taken as below half the least value above 0 at their age: 1.",
                        "Catches missing: 1 (catch.csv, line 4).",
                        "Juvenile indices outside the catch years, left out: 1 (juveniles.csv, line 3).");
    }

    @Test
    void sharesAreScaledAndAYearWithoutDriftTakesTheMean() {
        Stock stock = read();
        assertThat(stock.catchShares()).extracting(CatchShare::year).containsExactly(2001, 2001);
        assertThat(stock.catchShares().get(0).share()).isCloseTo(2.0 / 3, within(1e-15));
        assertThat(stock.catchShares().get(0).share()
                        + stock.catchShares().get(1).share())
                .isEqualTo(1);
        assertThat(stock.drift(2002, "North", "Bay")).isZero();
        assertThat(stock.drift(2004, "North", "Firth")).isCloseTo(0.004, within(1e-15));
    }

    @Test
    void rowOrderChangesNothing() {
        Stock ordered = read();
        for (String table : List.of("catch.csv", "biology.csv", "indices.csv", "drift.csv", "catch_shares.csv")) {
            List<String> lines = new ArrayList<>(files.get(table).lines().toList());
            Collections.reverse(lines.subList(1, lines.size()));
            files.put(table, String.join("\n", lines));
        }
        assertThat(read()).isEqualTo(ordered);
    }

    @Test
    void problemsOfAllFilesAreListedAtOnce() {
        SmallStocks.replace(files, "catch.csv", "2002,11", "2002,-11");
        SmallStocks.replace(files, "biology.csv", "0.2,0.5", "0.2,50");
        SmallStocks.replace(files, "indices.csv", "Beam,South", "Beam,Suoth");
        SmallStocks.replace(files, "juveniles.csv", "1999,Bay,1", "2002,Bay,0");
        SmallStocks.replace(files, "drift.csv", "0.006", "high");
        SmallStocks.replace(files, "assessment.toml", "fbar_ages", "fbar_age");
        assertThatThrownBy(this::read)
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(problem -> problem.file() + ":" + problem.line() + ":" + problem.column())
                                .containsExactlyInAnyOrder(
                                        "catch.csv:3:number",
                                        "biology.csv:3:maturity",
                                        "indices.csv:6:area",
                                        "juveniles.csv:3:",
                                        "drift.csv:6:probability",
                                        "assessment.toml:2:"))
                .hasMessageContainingAll("Did you mean \"South\"", "Did you mean fbar_ages", "of line 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "biology.csv|1,0.1,0.3|1,100,0.3|looks like grams",
                "biology.csv|1,0.1,0.3|1,0.1,0|column natural_mortality",
                "biology.csv|4,0.8|5,0.8|no value at age 4",
                "catch.csv|2001,10|1901,10|line 2, column year",
                "catch.csv|year,1,2,3|year,1,2,3+|is not the last age",
                "indices.csv|2001,Trawl,,2,|2001,Trawl,,2+,|may be a plus group",
                "indices.csv|2001,Trawl,,2,|2001,Trawl,,,|the age is missing",
                "indices.csv|2,5,0.5|2,5,6|not a month",
                "indices.csv|2,5,0.5|2,5,|the timing is missing",
                "indices.csv|2002,Trawl|2002,TRAWL|letter case",
                "nurseries.csv|Firth,North|Firth,All|kept for the whole stock",
                "nurseries.csv|100|1e8|not in m²",
                "drift.csv|2002,North,Firth,0.006|2002,North,Firth,0|no larvae reach Firth in 2002",
                "drift.csv|2002,North|,North|some rows have a year",
                "catch_shares.csv|0.66|0.4|sum to 0.73",
                "assessment.toml|[2, 3]|[2, 9]|line 2: the Fbar ages 2-9",
                "assessment.toml|fbar_ages = [2, 3]|recruitment_years = [1990, 2002]|line 2: recruitment_years 1990-2002",
                "assessment.toml|North =|East =|one share for each of South, North"
            })
    void impossibleInputIsRefused(String file, String old, String replacement, String message) {
        SmallStocks.replace(files, file, old, replacement);
        assertThatThrownBy(this::read).isInstanceOf(InputException.class).hasMessageContainingAll(file, message);
    }

    @ParameterizedTest
    @CsvSource({"0.002,0.005,0.009,0.012", "5,40,180,420"})
    void sandeelAndTunaAreBothAccepted(double first, double second, double third, double fourth) {
        Stock stock = read().toBuilder()
                .biology(1, new double[] {first, second, third, fourth}, new double[] {2.5, 1, 1, 1}, new double[] {
                    0, 1, 1, 1
                })
                .build();
        assertThat(stock.biology(2001, 4).weightKg()).isEqualTo(fourth);
        assertThat(stock.notes().stream().anyMatch(note -> note.contains("grams")))
                .isEqualTo(fourth > 1);
    }

    @Test
    void poolingWeightsDriftByEggShares() {
        Stock pooled = read().pooled();
        assertThat(pooled.areas()).containsExactly("all");
        assertThat(pooled.drift(2001, "all", "Bay")).isCloseTo(0.75 * 0.004 + 0.25 * 0.001, within(1e-15));
        assertThat(pooled.fleets()).containsExactly("Trawl");
        assertThat(pooled.catchShares()).isEmpty();
        assertThat(pooled.pooled()).isSameAs(pooled);
    }

    @Test
    void poolingSumsCatchesOnlyWhereEveryAreaHasOne() {
        List<CatchAtAge> catches = new ArrayList<>();
        for (CatchAtAge row : read().catches()) {
            catches.add(new CatchAtAge(row.year(), row.age(), Optional.of("North"), row.number()));
            catches.add(new CatchAtAge(row.year(), row.age(), Optional.of("South"), 100));
        }
        catches.remove(0);
        Stock pooled = read().toBuilder().catches(catches).build().pooled();
        assertThat(pooled.catches()).hasSize(14).first().isEqualTo(new CatchAtAge(2001, 2, Optional.empty(), 120));
    }

    @Test
    void aPlusGroupSumsObservationsAndWeightsBiologyByTheCatch() {
        Stock stock = read().withPlusGroup(3);
        assertThat(stock.catches().stream().filter(row -> row.age() == 3))
                .extracting(CatchAtAge::year)
                .containsExactly(2001, 2002, 2004);
        assertThat(stock.catches()).contains(new CatchAtAge(2001, 3, Optional.empty(), 40));
        assertThat(stock.biology(2001, 3).weightKg()).isCloseTo((30 * 0.4 + 10 * 0.8) / 40, within(1e-15));
        assertThat(stock.indices().stream().filter(index -> index.fleet().equals("Trawl")))
                .extracting(index -> index.ages().orElseThrow() + " " + index.value())
                .containsExactly("2-2 5.0", "3-3 4.0", "2-3 9.0");
        assertThatThrownBy(() -> stock.withPlusGroup(2)).isInstanceOf(InputException.class);
    }

    @Test
    void subsetsDropWhatTheyLeaveEmptyAndCheckTheirArguments() {
        Stock stock = read();
        assertThat(stock.inYears(new Span(2001, 2003)).fleets()).containsExactly("Trawl");
        assertThat(stock.withFleets(List.of("beam")).fleets()).containsExactly("Beam");
        assertThat(stock.withoutAreaIndices().fleets()).containsExactly("Trawl");
        assertThat(stock.withoutCatchShares().catchShares()).isEmpty();
        assertThat(stock.withFleets(List.of()).notes()).anyMatch(note -> note.startsWith("There is no survey"));
        assertThatThrownBy(() -> stock.inYears(new Span(2000, 2003))).hasMessageContaining("within 2001-2004");
        assertThatThrownBy(() -> stock.withFleets(List.of("Trawls"))).hasMessageContaining("Did you mean \"Trawl\"");
    }

    @Test
    void aPeelKeepsTheDefaultFbarAgesOfTheWhole() {
        files.remove("assessment.toml");
        files.put("catch.csv", "year,1,2,3,4\n2001,1,900,1,1\n2002,1,900,1,1\n2003,1,900,1,1\n2004,1,1,90000,1\n");
        assertThat(read().fbarAges()).isEqualTo(new Span(3, 3));
        assertThat(read().inYears(new Span(2001, 2003)).fbarAges()).isEqualTo(new Span(3, 3));
    }

    @Test
    void aWrittenStockReadsBackEqualAndIsNeverOverwritten() {
        files.replaceAll((name, text) ->
                name.endsWith(".csv") ? text.replace("Bay", "=1+1").replace("bay", "=1+1") : text);
        Stock small = read();
        int count = 0;
        for (Stock stock :
                List.of(small, small.pooled(), small.with(small.settings().withSpawningTime(0.3)), Stock.example())) {
            Path folder = temporary.resolve("copy" + count++);
            stock.write(folder);
            assertThatThrownBy(() -> small.withoutCatchShares().write(folder)).hasMessageContaining("exists already");
            assertThat(Stock.read(folder)).isEqualTo(stock);
        }
    }

    @Test
    void arraysAndTablesBuildTheSameStockWithTheSameChecks() {
        double[][] numbers = {{1, 2, 3}, {4, Double.NaN, 6}, {7, 8, 0.1 + 0.2}};
        StockBuilder builder = Stock.builder()
                .catches(2001, 0, numbers)
                .biology(0, new double[] {0.1, 0.2, 0.3}, new double[] {0.2, 0.2, 0.2}, new double[] {0, 1, 1})
                .addSurvey("Trawl", 0.5, 2002, 1, new double[][] {{5, 6}});
        Stock stock = builder.build();
        assertThat(stock.ages()).isEqualTo(new Span(0, 2));
        assertThat(stock.indices()).hasSize(2);
        Table table = Table.create(
                IntColumn.create("Year", 2001, 2002, 2003),
                DoubleColumn.create("0", 1.0, 4, 7),
                DoubleColumn.create("1", 2, Double.NaN, 8),
                DoubleColumn.create("2", 3, 6, 0.1 + 0.2));
        assertThat(builder.catches(table).build()).isEqualTo(stock);
        assertThatThrownBy(() -> stock.with(Settings.defaults().withModel(ModelKind.ARCHAMBAULT2016)))
                .hasMessageContaining("needs nurseries");
        numbers[0][1] = Double.POSITIVE_INFINITY;
        assertThatThrownBy(() -> builder.catches(2001, 0, numbers).build()).hasMessageContaining("catches entry 2");
    }
}
