package org.fishlifecycle.internal.page;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fishlifecycle.estimate.Estimate;
import org.fishlifecycle.internal.chart.Axis;
import org.fishlifecycle.internal.chart.Chart;
import org.fishlifecycle.internal.chart.Ink;
import org.fishlifecycle.internal.chart.Plots;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.ices.AreaPoints;
import org.fishlifecycle.internal.ices.PointNames;
import org.fishlifecycle.internal.ices.SolvedPoints;
import org.fishlifecycle.internal.management.AdviceScan;
import org.fishlifecycle.internal.text.Figures;
import org.fishlifecycle.refpoint.IcesPoint;
import org.fishlifecycle.stock.Span;

/** The page {@code refpoints.html}. */
public final class IcesPage {
    private static final int CURVE_POINTS = 60;

    private final SolvedPoints points;
    private final FittedStock fit;

    public IcesPage(SolvedPoints points) {
        this.points = points;
        fit = points.fit();
    }

    /** Returns a row for each point, and a column for each area. */
    public static TextTable<IcesPoint> table(SolvedPoints points, Function<String, String> heading) {
        return new TextTable<>(List.of(IcesPoint.values()), "Point", IcesPage::title)
                .columns(points.fit().areas(), heading, (point, area) -> Figures.of(points.value(area, point)));
    }

    private static String title(IcesPoint point) {
        return point == IcesPoint.F_P05
                ? "Fp.05 = Fpa"
                : PointNames.title(point) + (PointNames.isBiomass(point) ? " (t)" : "");
    }

    public Page page() {
        Page page = ConvergenceNotice.open("ICES reference points from the assessment", fit);
        Wording.wholeFirst(fit).forEach(area -> new IcesStatus(fit, points.area(area)).addTo(page));
        page.cautions("Notes on these points", points.notes());
        ConvergenceNotice.confirm(page, List.of(fit));
        page.section("Points")
                .table(
                        "F is the mean over ages " + Wording.span(fit.stock().fbarAges()) + ".",
                        table(points, Wording::area));
        page.list(points.assumptions());
        for (String name : Wording.wholeFirst(fit)) {
            AreaPoints area = points.area(name);
            page.section(Wording.area(name));
            page.figure(Figure.of(
                    Wording.area(name) + ": the year classes and SSB, as medians."
                            + (area.curves().isEmpty()
                                    ? ""
                                    : " The line is the median of the mix of curves, with its 95% interval."),
                    yearClasses(area),
                    history(area)));
            page.figure(Figure.of(
                    Wording.area(name)
                            + ": the long run against the target F, with advice error. Bands hold 90% of years."
                            + " Risk is the share of years with SSB below Blim.",
                    landings(area),
                    ssb(area),
                    risk(area)));
        }
        SettingsSection.add(page, fit);
        return page;
    }

    private static Ink ink(IcesPoint point) {
        Ink colour =
                switch (point) {
                    case BLIM, F_LIM -> Ink.RED;
                    case MSY_BTRIGGER, F_P05 -> Ink.ORANGE;
                    default -> Ink.GREEN;
                };
        return colour.dashed().weight(1.7).named(PointNames.title(point));
    }

    private Chart yearClasses(AreaPoints area) {
        double[] ssb = area.yearClasses().ssb().values();
        double[] recruits = area.yearClasses().recruits().values();
        Chart chart = new Chart(
                "Stock and recruitment",
                Axis.fromZero("SSB (t)").including(area.get(IcesPoint.MSY_BTRIGGER)),
                Axis.fromZero("Recruits at age " + fit.stock().ages().first() + " (thousands)"));
        if (!area.curves().isEmpty()) {
            double[] grid = Vec.constant(CURVE_POINTS + 1, k -> 1.1 * Bands.highest(ssb) * k / CURVE_POINTS)
                    .values();
            List<Estimate> young = Arrays.stream(grid)
                    .mapToObj(parents -> Estimate.of(Plots.column(area.curves(), curve -> curve.young(parents))))
                    .toList();
            Bands.band(chart, grid, young, Ink.BLUE);
        }
        return chart.points(ssb, recruits, Ink.BLACK.weight(1.7))
                .vertical(area.get(IcesPoint.BLIM), ink(IcesPoint.BLIM))
                .vertical(area.get(IcesPoint.MSY_BTRIGGER), ink(IcesPoint.MSY_BTRIGGER));
    }

    private Chart history(AreaPoints area) {
        Span years = fit.stock().years();
        Chart chart = new Chart(
                "Spawning stock biomass",
                Axis.years(),
                Axis.fromZero("SSB (t)").including(area.get(IcesPoint.MSY_BTRIGGER)));
        return withLimits(Bands.band(chart, Bands.years(years), Bands.of(fit.ssb(area.area())), Ink.BLUE), area);
    }

    private static Chart withLimits(Chart chart, AreaPoints area) {
        return chart.horizontal(area.get(IcesPoint.BLIM), ink(IcesPoint.BLIM))
                .horizontal(area.get(IcesPoint.MSY_BTRIGGER), ink(IcesPoint.MSY_BTRIGGER));
    }

    private static Chart landings(AreaPoints area) {
        return band(againstF("Landings", Axis.fromZero("Landings (t)"), area), area.landings());
    }

    private static Chart ssb(AreaPoints area) {
        double top = Math.max(
                1.5 * area.get(IcesPoint.MSY_BTRIGGER), area.ssb().high().at(area.get(IcesPoint.F_MSY_LOWER) / 2));
        return withLimits(band(againstF("SSB", Axis.fromZero("SSB (t)").between(0, top), area), area.ssb()), area);
    }

    private static Chart risk(AreaPoints area) {
        return againstF("Risk", Axis.linear("Risk (%)").between(0, 100), area)
                .horizontal(5, Ink.GREY.dashed())
                .line(AdviceScan.targets(), area.risk().values().times(100).values(), Ink.BLUE.named("Constant F"))
                .line(
                        AdviceScan.targets(),
                        area.riskWithRule().values().times(100).values(),
                        Ink.BLACK.named("With the advice rule"));
    }

    private static Chart againstF(String title, Axis up, AreaPoints area) {
        double widest = Math.min(
                2, Math.max(0.1, 1.3 * Math.max(area.get(IcesPoint.F_LIM), area.get(IcesPoint.F_MSY_UNCONSTRAINED))));
        double edge = Double.POSITIVE_INFINITY;
        Chart chart = new Chart(title, Axis.fromZero("Target F (per year)").between(0, widest), up)
                .box(
                        area.get(IcesPoint.F_MSY_LOWER),
                        -edge,
                        area.get(IcesPoint.F_MSY_UPPER),
                        edge,
                        Ink.GREEN.opacity(0.12).named("Range of F_MSY"));
        Stream.of(IcesPoint.F_LIM, IcesPoint.F_P05, IcesPoint.F_MSY)
                .forEach(point -> chart.vertical(
                        area.get(point), ink(point).dash(Ink.Dash.DOTTED).weight(2.4)));
        return chart;
    }

    private static Chart band(Chart chart, AdviceScan.Spread spread) {
        return chart.band(
                AdviceScan.targets(),
                spread.low().values().values(),
                spread.median().values().values(),
                spread.high().values().values(),
                Ink.BLUE);
    }
}
