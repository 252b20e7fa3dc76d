/** Simulated stocks of any size, for tests, benchmarks and calibration. */
@NullMarked
package org.fishlifecycle.internal.design;

import org.jspecify.annotations.NullMarked;
