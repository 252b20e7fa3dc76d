/** The data sources: each gives its log likelihood, its expected values and a simulated replicate. */
@NullMarked
package org.fishlifecycle.internal.observation;

import org.jspecify.annotations.NullMarked;
