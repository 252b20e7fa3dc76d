package org.fishlifecycle.stock;

import java.util.List;

/** Everything that a validated stock holds, in a fixed order. Two stocks are equal when this is. */
record StockData(
        Settings settings,
        List<Nursery> nurseries,
        BiologyGrid biology,
        DriftKeys drift,
        List<CatchAtAge> catches,
        List<AdultIndex> indices,
        List<JuvenileIndex> juveniles,
        List<CatchShare> catchShares) {

    /** The name of the whole stock as an area. */
    static final String ALL = "all";

    static List<String> areasOf(List<Nursery> nurseries) {
        return nurseries.isEmpty()
                ? List.of(ALL)
                : nurseries.stream().map(Nursery::area).distinct().toList();
    }
}
