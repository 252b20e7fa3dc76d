/** The values of parameters, their prior densities, and the maps onto the ranges that priors allow. */
@NullMarked
package org.fishlifecycle.internal.parameter;

import org.jspecify.annotations.NullMarked;
