package org.fishlifecycle.internal.cli;

import org.fishlifecycle.stock.Stock;
import picocli.CommandLine.Command;

@Command(name = "example", description = "Assess the bundled simulated stock.")
final class ExampleCommand extends NewRunTask {
    @Override
    Stock read() {
        return Stock.example();
    }
}
