/** Fitting a stock: the entry point of the library. */
@NullMarked
package org.fishlifecycle.assessment;

import org.jspecify.annotations.NullMarked;
