/** Uncertain quantities, held as draws. */
@NullMarked
package org.fishlifecycle.estimate;

import org.jspecify.annotations.NullMarked;
