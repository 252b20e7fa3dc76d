/** A run's folder: its result files, and the state from which it is loaded or resumed. */
@NullMarked
package org.fishlifecycle.internal.saved;

import org.jspecify.annotations.NullMarked;
