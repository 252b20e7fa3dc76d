/** Stocks simulated from the life-cycle model, with the truth behind them. */
@NullMarked
package org.fishlifecycle.simulation;

import org.jspecify.annotations.NullMarked;
