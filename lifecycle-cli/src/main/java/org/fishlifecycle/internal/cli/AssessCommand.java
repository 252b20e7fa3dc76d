package org.fishlifecycle.internal.cli;

import java.nio.file.Path;
import org.fishlifecycle.stock.Stock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "assess", description = "Fit a stock, and write its results and report.")
final class AssessCommand extends NewRunTask {
    @Parameters(paramLabel = "STOCK", description = StockOptions.DESCRIPTION)
    private Path stock;

    @Override
    Stock read() {
        return Stock.read(stock);
    }
}
