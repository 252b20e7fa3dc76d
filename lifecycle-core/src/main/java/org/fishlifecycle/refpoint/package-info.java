/** Maximum sustainable yield, equilibrium curves and stock status. */
@NullMarked
package org.fishlifecycle.refpoint;

import org.jspecify.annotations.NullMarked;
