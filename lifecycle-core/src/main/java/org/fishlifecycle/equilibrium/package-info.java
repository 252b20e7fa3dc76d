/** Reference points from given parameters, with no fit. */
@NullMarked
package org.fishlifecycle.equilibrium;

import org.jspecify.annotations.NullMarked;
