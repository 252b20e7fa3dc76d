/** Long-run SSB and catch under constant fishing, and the peaks of that catch. */
@NullMarked
package org.fishlifecycle.internal.equilibrium;

import org.jspecify.annotations.NullMarked;
