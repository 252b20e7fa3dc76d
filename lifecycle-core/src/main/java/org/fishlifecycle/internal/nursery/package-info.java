/** Density dependence in the first year of life. */
@NullMarked
package org.fishlifecycle.internal.nursery;

import org.jspecify.annotations.NullMarked;
