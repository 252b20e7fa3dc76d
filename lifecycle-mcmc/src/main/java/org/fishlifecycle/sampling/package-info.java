/** Markov chain Monte Carlo over any log density. */
@NullMarked
package org.fishlifecycle.sampling;

import org.jspecify.annotations.NullMarked;
