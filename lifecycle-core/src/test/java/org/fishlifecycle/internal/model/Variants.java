package org.fishlifecycle.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.Prior;
import org.fishlifecycle.stock.AdultIndex;
import org.fishlifecycle.stock.Biology;
import org.fishlifecycle.stock.CatchAtAge;
import org.fishlifecycle.stock.ModelKind;
import org.fishlifecycle.stock.ModelOption;
import org.fishlifecycle.stock.MovementSettings;
import org.fishlifecycle.stock.Settings;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.stock.Stock;
import org.fishlifecycle.stock.StockBuilder;
import org.fishlifecycle.stock.StockRecruit;
import org.junit.jupiter.api.Named;

/** Small simulated stocks that between them take every path through the model. */
public final class Variants {
    private Variants() {}

    public static Stream<Named<Stock>> all() {
        return Stream.of(withOneFleet(), otherCurves(), FleetVariants.all()).flatMap(variants -> variants);
    }

    private static Stream<Named<Stock>> otherCurves() {
        return Stream.of(StockRecruit.values())
                .skip(1)
                .map(curve -> Named.of(
                        "two areas, " + curve,
                        stock(StockDesign.areas(5, new Span(1, 3), 2)
                                .with(settings -> settings.withStockRecruit(curve)))));
    }

    private static Stream<Named<Stock>> withOneFleet() {
        StockDesign spatial = StockDesign.spatial(5, 4, 3, 5);
        StockDesign standard =
                spatial.with(settings -> settings.withModel(ModelKind.STANDARD).withPlusGroup(true));
        StockDesign areas = StockDesign.areas(5, new Span(1, 4), 3);
        return Stream.of(
                Named.of("spatial", stock(spatial)),
                Named.of("spatial, twenty years", stock(StockDesign.spatial(20, 3, 2, 3))),
                Named.of("pooled", stock(spatial).pooled()),
                Named.of(
                        "plus group, gaps and zeros",
                        awkward(stock(spatial.with(settings -> settings.withPlusGroup(true))))),
                Named.of("catch by area", catchByArea(stock(standard))),
                Named.of(
                        "every option, spatial",
                        awkward(stock(standard.with(settings -> settings.withSpawningTime(0.3))))),
                Named.of("closures, shared catch", closures(stock(spatial))),
                Named.of("closures, catch by area", closures(catchByArea(stock(standard)))),
                Named.of("moving, shared catch", untagged(spatial.moving())),
                Named.of("moving, closures", closures(untagged(standard.moving()))),
                Named.of("moving by age group, correlated", untagged(standard.with(Variants::byAgeGroup))),
                Named.of("areas, own biology", ownBiology(stock(areas))),
                Named.of("areas, moving", ownBiology(awkward(untagged(areas.moving())))),
                Named.of(
                        "areas, moving, pooled",
                        ownBiology(untagged(areas.moving().with(settings -> settings.withPooledRecruitment(true))))),
                Named.of(
                        "the first standard model",
                        awkward(stock(standard.with(settings -> settings.withModel(ModelKind.STANDARD_1))))),
                Named.of(
                        "survey effects, catch factor",
                        awkward(stock(StockDesign.standard(6, new Span(1, 4)).with(Variants::everyError)))),
                Named.of("own priors", stock(spatial.with(Variants::ownPriors))),
                Named.of(
                        "from age 0",
                        awkward(stock(StockDesign.standard(6, new Span(0, 4))
                                .with(settings -> settings.withSpawningTime(0.6))))),
                Named.of(
                        "from age 1, no plus group",
                        stock(StockDesign.standard(6, new Span(1, 3)).with(settings -> settings.withPlusGroup(false)))),
                Named.of(
                        "from age 3, no drift",
                        stock(StockDesign.standard(6, new Span(3, 7))
                                .with(settings -> settings.withOption(ModelOption.SELECTIVITY_DRIFT, false)
                                        .withPrior(Parameter.STEEPNESS.whole(), Prior.uniform(0.5, 0.9))))));
    }

    private static Settings everyError(Settings settings) {
        return settings.withOption(ModelOption.SURVEY_YEAR_EFFECTS, true)
                .withOption(ModelOption.CATCHABILITY_DRIFT, true)
                .withPrior(Parameter.PHI_YEAR_EFFECT.whole(), Prior.beta(0.3, 0.2, -1, 1))
                .withPrior(Parameter.PHI_SURVIVAL.whole(), Prior.beta(0.3, 0.2, -1, 1))
                .withCatchFactorYears(List.of(new Span(StockDesign.FIRST_YEAR + 3, StockDesign.FIRST_YEAR + 4)));
    }

    private static Settings byAgeGroup(Settings settings) {
        return settings.withOption(ModelOption.CORRELATED_NURSERIES, true)
                .withMovement(MovementSettings.defaults()
                        .withAgeGroups(List.of(new Span(2, 2), new Span(4, 4)))
                        .withForbiddenMove("Area 1", "Area 3"));
    }

    /** The tags' likelihood has an independent test of its own. */
    private static Stock untagged(StockDesign design) {
        return stock(design).toBuilder().tags(List.of()).build();
    }

    /** Gives the second area heavier fish that die sooner. */
    static Stock ownBiology(Stock stock) {
        StockBuilder builder = stock.toBuilder();
        for (int year = stock.years().first(); year <= stock.years().last(); year++) {
            for (int age = stock.ages().first(); age <= stock.ages().last(); age++) {
                Biology usual = stock.biology(year, age);
                builder.addBiology(
                        "Area 2",
                        year,
                        age,
                        Biology.of(1.5 * usual.weightKg(), usual.naturalMortality() + 0.1, usual.maturity()));
            }
        }
        return builder.build();
    }

    private static Settings ownPriors(Settings settings) {
        return settings.withPrior(Parameter.CV_F.whole(), Prior.fixed(0.2))
                .withPrior(Parameter.ALPHA.of("Nursery 2"), Prior.beta(0.2, 0.1, 0, 1))
                .withPrior(Parameter.K.of("Nursery 4"), Prior.fixed(90))
                .withPrior(Parameter.VAR_CATCH.whole(), Prior.logUniform(0.001, 0.5))
                .withPrior(Parameter.Q.of("age0"), Prior.normal(0.002, 0.001));
    }

    private static Stock stock(StockDesign design) {
        return design.simulate(1).stock();
    }

    /** Drops a year of catch, zeroes a cell, and adds a timed biomass index and a survey with its own plus group. */
    private static Stock awkward(Stock stock) {
        int first = stock.years().first();
        List<CatchAtAge> catches = new ArrayList<>(stock.catches());
        catches.removeIf(row -> row.year() == first + 2);
        catches.set(0, new CatchAtAge(first, stock.ages().first(), Optional.empty(), 0));
        List<AdultIndex> indices = new ArrayList<>(stock.indices());
        Span older = new Span(stock.ages().first() + 2, stock.ages().last());
        for (int year = first; year < first + 4; year++) {
            indices.add(new AdultIndex(year, "Biomass", Optional.empty(), Optional.empty(), 30 + year - first, 0.5));
            indices.add(
                    new AdultIndex(year, "Old", Optional.empty(), Optional.of(older), year == first ? 0 : 20, 0.25));
        }
        return stock.toBuilder().catches(catches).indices(indices).build();
    }

    /** Closes the last year, and the first age. */
    private static Stock closures(Stock stock) {
        int last = stock.years().last();
        return stock.toBuilder()
                .catches(stock.catches().stream()
                        .map(row -> row.year() == last || row.age() == 1
                                ? new CatchAtAge(row.year(), row.age(), row.area(), 0)
                                : row)
                        .toList())
                .catchShares(stock.catchShares().stream()
                        .filter(row -> row.year() < last)
                        .toList())
                .build();
    }

    private static Stock catchByArea(Stock stock) {
        return stock.toBuilder()
                .catches(stock.catches().stream()
                        .flatMap(row -> stock.areas().stream()
                                .map(area ->
                                        new CatchAtAge(row.year(), row.age(), Optional.of(area), row.number() / 3)))
                        .skip(1)
                        .toList())
                .build();
    }
}
