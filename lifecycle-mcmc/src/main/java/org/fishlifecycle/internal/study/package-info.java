/** Simulation studies: replicates of simulated data, the estimators fitted to them, and their errors. */
@NullMarked
package org.fishlifecycle.internal.study;

import org.jspecify.annotations.NullMarked;
