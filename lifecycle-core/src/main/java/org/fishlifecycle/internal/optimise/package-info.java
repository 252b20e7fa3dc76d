/** Finding the peak of a log density. */
@NullMarked
package org.fishlifecycle.internal.optimise;

import org.jspecify.annotations.NullMarked;
