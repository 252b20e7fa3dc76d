package org.fishlifecycle.internal.cli;

import picocli.CommandLine.Mixin;

/** The options of every command that fits a stock afresh. */
final class FitOptions {
    @Mixin
    OutputOptions output;

    @Mixin
    StockOptions changes;

    @Mixin
    SamplerOptions sampler;
}
