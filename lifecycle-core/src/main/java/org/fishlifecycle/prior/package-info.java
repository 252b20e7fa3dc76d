/** The names of the life-cycle model's parameters, and the priors that can be put on them. */
@NullMarked
package org.fishlifecycle.prior;

import org.jspecify.annotations.NullMarked;
