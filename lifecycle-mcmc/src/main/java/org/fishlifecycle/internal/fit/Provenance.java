package org.fishlifecycle.internal.fit;

import java.util.List;
import java.util.Map;
import org.fishlifecycle.internal.run.RunPlan;
import org.fishlifecycle.internal.text.Version;
import org.fishlifecycle.stock.Stock;

/**
 * Where a fit came from.
 *
 * @param source the folder or index file read; empty for a stock built in Java
 * @param inputHashes the SHA-256 of each file read
 * @param notes what was assumed in reading and preparing the stock
 * @param version of the program that began the run
 */
public record Provenance(
        RunPlan plan, String source, Map<String, String> inputHashes, List<String> notes, String version) {

    public static Provenance of(Stock stock, RunPlan plan) {
        String source = stock.source()
                .map(path -> path.toAbsolutePath().normalize().toString())
                .orElse("");
        return new Provenance(plan, source, stock.inputHashes(), stock.notes(), Version.current());
    }

    public Provenance with(RunPlan changed) {
        return new Provenance(changed, source, inputHashes, notes, version);
    }
}
